using System.Runtime.ExceptionServices;

namespace Vigil.Tests.Modelling;

/// <summary>Trees far deeper than the stack, each level over variables of its own so that nothing simplifies away.</summary>
public sealed class DeepTreeTests
{
    private const int Depth = 10_000, StackBytes = 256 << 10;

    public static TheoryData<SearchMode> Modes => [SearchMode.DepthFirst, SearchMode.Learning, SearchMode.Free];

    [Theory]
    [MemberData(nameof(Modes))]
    public void AlternatingConnectivesAreSolved(SearchMode mode) => OnSmallStack(() =>
    {
        var model = new Model();
        IntVar[] x = model.IntVars(Depth + 1, 0, 2, "x");
        Constraint tree = x[0] == 1;
        for (int level = 1; level <= Depth; level++)
        {
            Constraint leaf = x[level] != x[level - 1];
            tree = (level % 5) switch { 0 => tree | leaf, 1 => tree & leaf, 2 => !tree, 3 => tree.Iff(leaf), _ => tree ^ leaf };
        }
        model.Add(tree);
        Assert.Contains($"x[{Depth}]", tree.ToString(), StringComparison.Ordinal);
        Assert.True(model.Solve(new SolveOptions { Search = mode }).Solution![tree]);
    });

    [Theory]
    [MemberData(nameof(Modes))]
    public void AlternatingFunctionsAreSolved(SearchMode mode) => OnSmallStack(() =>
    {
        var model = new Model();
        IntVar[] x = model.IntVars(Depth + 1, 0, 2, "x");
        IntExpr tree = x[0];
        for (int level = 1; level <= Depth; level++)
        {
            IntVar leaf = x[level];
            tree = (level % 4) switch
            {
                0 => Max(tree, leaf),
                1 => Abs(tree - leaf),
                2 => Min(tree * leaf, 2),
                _ => IfThenElse(tree == 1, leaf, 2),
            };
        }
        model.Add(tree == 2);
        Assert.Contains($"x[{Depth}]", tree.ToString(), StringComparison.Ordinal);
        Assert.Equal(2, model.Solve(new SolveOptions { Search = mode }).Solution![tree]);
    });

    /// <summary>A small stack shows as much as a deeper tree would, and sooner: no frame fits in its share of a level.</summary>
    private static void OnSmallStack(Action test)
    {
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(() => failure = Record.Exception(test) is Exception e ? ExceptionDispatchInfo.Capture(e) : null,
            StackBytes);
        thread.Start();
        thread.Join();
        failure?.Throw();
    }
}
