using Vigil.Kernel;
using Vigil.Modelling;

namespace Vigil.Compiling;

/// <summary>Hands each function and global constraint to its family, which chooses the algorithm and the negation.</summary>
internal static class Families
{
    /// <summary>f(arguments) is defined, and equals the result.</summary>
    public static Formula Function(Compiler compiler, Function function, int[] arguments, int result) => function switch
    {
        Occurrences => Counts.Occurrences(compiler, arguments[..^1], arguments[^1], result),
        DistinctCount distinct => Counts.DistinctValues(compiler, distinct, arguments, result),
        Lookup => Elements.Equal(compiler, arguments[..^1], arguments[^1], 0, result),
        Extremum extremum => Extrema.Equal(compiler, extremum, arguments, result),
        Product product => Calculations.Product(compiler, product, arguments[0], arguments[1], result),
        AbsoluteValue => Calculations.Distance(compiler, arguments[0], Domains.Zero, result),
        Division division => Calculations.Division(compiler, division, arguments[0], arguments[1], result),
        Power power => Calculations.Power(compiler, power, arguments[0], arguments[1], result),
        _ => CheckedFunction(compiler, function, arguments, result),
    };

    public static Formula Global(Compiler compiler, GlobalConstraint constraint, int[] arguments) => constraint switch
    {
        ResourceLimit limit => Resources.Cumulative(compiler, limit, arguments),
        Disjointness disjointness => Separation.NoOverlap(compiler, disjointness, arguments),
        Tour tour => Tours.Circuit(compiler, tour, arguments),
        Inversion inversion => Tours.Inverse(compiler, inversion, arguments),
        AcceptedWord word => Words.Regular(compiler, word, arguments),
        Distinct distinct => Distincts.Of(compiler, arguments, distinct.Consistency),
        Extension table => compiler.Tables.Of(arguments, table.Rows),
        ShortExtension table => compiler.Tables.OfShort(arguments, table.Rows),
        ValueCounts counts => Counts.Cardinalities(compiler, counts, arguments),
        OncePerLine matrix => Counts.OncePerLine(compiler, arguments, matrix.Size, matrix.Value),
        LexOrder order => Orderings.Of(compiler, order, arguments),
        UserRelation { Algorithms: CustomConstraint custom } => UserPropagator.Compile(compiler, custom, arguments),
        _ => compiler.Logic.Checked(arguments, constraint.Accepts),
    };

    /// <summary>The same as <see cref="Function"/>, by the function's meaning alone.</summary>
    public static Formula CheckedFunction(Compiler compiler, Function function, int[] arguments, int result) =>
        compiler.Logic.Checked([.. arguments, result], values => function.Apply(values[..^1]) == values[^1]);
}
