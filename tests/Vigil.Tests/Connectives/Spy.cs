using Vigil.Kernel;
using Vigil.Propagators.Comparisons;

namespace Vigil.Tests.Connectives;

/// <summary>x + gap ≤ y as a child that counts every call that it gets.</summary>
internal sealed class Spy(Store store, int x, int y, int gap = 1) : Propagator(store), IDisentailable
{
    private readonly LessOrEqual _less = new(x, gap, y);

    public int Calls { get; set; }

    public int Activations { get; private set; }

    public override IEnumerable<int> Variables => [x, y];

    public int X => x;

    public int Y => y;

    public static Spy[] OnFreshVariables(Store store, int count) =>
        [.. Enumerable.Range(0, count).Select(_ => new Spy(store, store.NewVariable(0, 9), store.NewVariable(0, 9)))];

    public Spy Negation(Store store) => new(store, y, x, 1 - gap);

    public bool IsDisentailed(Domains domains) => _less.IsRefuted(domains);

    public override bool Activate(Store store)
    {
        Activations++;
        _less.Subscribe(store, this, 0);
        return Propagate(store);
    }

    public override bool Propagate(Store store)
    {
        Calls++;
        return _less.Enforce(store, 0);
    }

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set)
    {
        Calls++;
        return !_less.IsRefuted(domains) && _less.AddSatisfyingSet(domains, set);
    }

    public override void Explain(Explanation why, Atom atom, int hint) => _less.Explain(why, atom);

    public override void ExplainFailure(Explanation why, int hint) => _less.ExplainRefutation(why);
}
