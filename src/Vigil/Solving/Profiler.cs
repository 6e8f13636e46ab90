using Vigil.Kernel;
using Vigil.Search;

namespace Vigil.Solving;

/// <summary>
/// Knows which propagators each constraint became, and counts their failures. It hears of those as a selector does.
/// </summary>
internal sealed class Profiler(Store compiled) : VariableSelector
{
    /// <summary>The number of propagators before the first constraint, and then after each.</summary>
    private readonly List<int> _ends = [compiled.Propagators.Length];
    private long[]? _failures;

    public void EndConstraint() => _ends.Add(compiled.Propagators.Length);

    public override int Select(Domains domains, ReadOnlySpan<int> candidates) => 0;

    public override void NoteFailure(Store store)
    {
        _failures ??= new long[_ends[^1] + 1];
        if (store.Culprit is { Id: int id } && id < _failures.Length) _failures[id]++;
    }

    public void AddTo(ConstraintProfile[] profile)
    {
        for (int i = 0; i < _ends.Count - 1; i++)
        {
            foreach (Propagator propagator in compiled.Propagators[_ends[i].._ends[i + 1]])
                profile[i] = new(profile[i].Wakes + propagator.Wakes, profile[i].Failures + (_failures?[propagator.Id] ?? 0));
        }
    }
}
