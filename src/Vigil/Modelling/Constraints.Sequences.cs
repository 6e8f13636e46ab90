using Vigil.Modelling;

namespace Vigil;

public static partial class Constraints
{
    /// <summary>
    /// Going from each node to its successor visits all the nodes in one cycle. A lone node is its own successor.
    /// </summary>
    /// <param name="successors">For each node, the number of the next.</param>
    /// <param name="first">The number of the first node.</param>
    public static Constraint Circuit(IEnumerable<IntExpr> successors, int first = 0) =>
        new Tour(Require.Expressions(successors), first, isPartial: false);

    /// <summary>The nodes that are not their own successors, if there are any, form one cycle.</summary>
    /// <inheritdoc cref="Circuit" path="/param"/>
    public static Constraint Subcircuit(IEnumerable<IntExpr> successors, int first = 0) =>
        new Tour(Require.Expressions(successors), first, isPartial: true);

    /// <summary>The arrays are inverse permutations: <c>left[i] == j</c> exactly when <c>right[j] == i</c>.</summary>
    /// <param name="left">Indices into <paramref name="right"/>.</param>
    /// <param name="right">As many indices into <paramref name="left"/>.</param>
    /// <param name="leftFirst">The index of the first item of <paramref name="left"/>.</param>
    /// <param name="rightFirst">The index of the first item of <paramref name="right"/>.</param>
    public static Constraint Inverse(IEnumerable<IntExpr> left, IEnumerable<IntExpr> right, int leftFirst = 0, int rightFirst = 0)
    {
        IntExpr[] forward = Require.Expressions(left), backward = Require.Beside(right, forward);
        Require.Length(backward.Length, forward.Length, nameof(right));
        return new Inversion(forward, backward, leftFirst, rightFirst);
    }

    /// <summary>The automaton accepts the items, read in order.</summary>
    public static Constraint Regular(IEnumerable<IntExpr> items, Automaton automaton) =>
        new AcceptedWord(Require.Expressions(items), Require.NotNull(automaton));
}
