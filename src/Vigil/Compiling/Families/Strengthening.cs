using Vigil.Kernel;
using Vigil.Modelling;

namespace Vigil.Compiling;

/// <summary>Helps families whose constraints are enforced by several propagators together, but negated as a whole.</summary>
internal static class Strengthening
{
    /// <summary>A propagator that is one of the parts given to <see cref="Whole"/>, and so is never negated.</summary>
    public static Formula Part(Func<Propagator> build) =>
        new Leaf(build, () => throw new InvalidOperationException("A part of a constraint has no negation of its own."));

    /// <summary>The conjunction of the parts, with the given negation.</summary>
    public static Formula Whole(Compiler compiler, IEnumerable<Formula> parts, Func<Formula> negate)
    {
        Formula all = compiler.Logic.And([.. parts]);
        return compiler.IsPosting || all.IsTrue || all.IsFalse ? all : new Leaf(() => compiler.Assembler.Build(all), negate);
    }

    /// <summary>The negation of a constraint by its check alone.</summary>
    public static Formula Violated(Compiler compiler, GlobalConstraint constraint, int[] arguments) =>
        !compiler.Logic.Checked(arguments, constraint.Accepts);
}
