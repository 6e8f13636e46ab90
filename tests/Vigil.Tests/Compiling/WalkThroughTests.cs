using Vigil.Compiling;
using Vigil.Connectives;
using Vigil.Kernel;
using Vigil.Propagators.AllDifferent;
using Vigil.Propagators.Linear;

namespace Vigil.Tests.Compiling;

/// <summary>The constraint that docs/architecture.md follows to a pruning.</summary>
public sealed class WalkThroughTests
{
    [Fact]
    public void EachStepIsAsThePageHasIt()
    {
        var model = new Model();
        IntVar[] items = model.IntVars(3, 0, 9, "x");
        (int x, int y) = (Compiler.VariableOf(items[0]), Compiler.VariableOf(items[1]));
        var store = new Store();
        var compiler = new Compiler(model, store);
        compiler.Post(Or(Sum(items) <= 4, AllDifferent(items, Consistency.Value)));
        Assert.True(compiler.Finish() && store.Propagate());

        Propagator[] built = store.Propagators.ToArray();
        Assert.Equal([typeof(LinearLessOrEqual<long>), typeof(ValueDistinct), typeof(WatchedOr)], built.Select(p => p.GetType()));
        Assert.Equal(["x1 <= 4", "x2 <= 0", "x3 <= 0"], SetOf(built[0]));
        Assert.Equal(["x1 == 9", "x2 == 8", "x3 == 7"], SetOf(built[1]));

        store.PushLevel();
        Assert.True(store.Decide(Atom.Equal(x, 5)) && store.Propagate());
        Assert.True(store.IsAsleep(built[2]) && !store.Contains(y, 5));

        store.BacktrackTo(0);
        Assert.True(!store.IsAsleep(built[2]) && store.Contains(y, 5));

        string[] SetOf(Propagator child) => Array.ConvertAll(store.FindSatisfyingSet(child).Atoms.ToArray(), atom => $"{atom}");
    }
}
