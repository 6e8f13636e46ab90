using System.Runtime.CompilerServices;
using Vigil.Kernel;

namespace Vigil.Search;

/// <summary>The model's order: all phases in one row, where a position names a variable and its way of branching.</summary>
internal sealed class Brancher(Store store, List<Phase> phases, int seed, VariableSelector? listener = null)
{
    private readonly ValueChoice[] _values = [.. phases.SelectMany(phase => phase.Values)];
    private readonly (int End, VariableSelector? Selector)[] _phases = Ends(phases);
    private readonly VariableSelector[] _selectors =
        [.. phases.Select(phase => phase.Selector).Append(listener).OfType<VariableSelector>()];
    private readonly Random _random = new(seed);

    /// <summary>The chance of the largest value against the smallest, if that overrides the phases' values.</summary>
    private double? _chanceOfMax;

    /// <summary>The value to try first, for the variables that have one.</summary>
    private Dictionary<int, long>? _hints;

    /// <summary>Whether every decision is that of the position's value choice.</summary>
    private bool _isPlain = true;

    public int[] Variables { get; } = [.. phases.SelectMany(phase => phase.Variables)];

    /// <summary>The first position of an auxiliary phase.</summary>
    public int FirstAuxiliary { get; } = phases.Where(phase => !phase.IsAuxiliary).Sum(phase => phase.Variables.Length);

    /// <summary>Whether a restart may lead to other decisions.</summary>
    public bool CanVary => _selectors.Any(selector => selector.FollowsFailures)
        || _values.Any(choice => choice is ValueChoice.Random or ValueChoice.RandomHalf or ValueChoice.NotRandom);

    /// <summary>Call it once compiling is over.</summary>
    public void Start()
    {
        foreach (VariableSelector selector in _selectors) selector.Start(store);
    }

    /// <summary>The first position from <paramref name="start"/> with an unfixed variable, or the end of the row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FirstUnfixed(int start)
    {
        int[] variables = Variables;
        if (store.UnfixedCount == 0) return variables.Length;
        while (start < variables.Length && store.IsFixed(variables.At(start))) start++;
        return start;
    }

    /// <summary>The position to branch on, given the first with an unfixed variable.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Select(int firstUnfixed) => _selectors.Length == 0 ? firstUnfixed : SelectInPhase(firstUnfixed);

    /// <summary>The decision of the left branch. The right one is its negation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Atom Decision(int position)
    {
        int x = Variables.At(position);
        return _values.At(position) == ValueChoice.Min && _isPlain ? Atom.Equal(x, store.Min(x)) : OtherDecision(position, x);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void NoteFailure()
    {
        foreach (VariableSelector selector in _selectors) selector.NoteFailure(store);
    }

    public void NoteSolution()
    {
        foreach (VariableSelector selector in _selectors) selector.NoteAllFixed();
    }

    /// <summary>From now on, a variable first takes the value of its atom, whenever its domain has that.</summary>
    public void Hint(Atom[] hints)
    {
        if (hints.Length > 0) (_hints, _isPlain) = (hints.ToDictionary(hint => hint.Variable, hint => hint.Value), false);
    }

    /// <summary>From now on takes either end of a domain at random, evenly or with a new random bias.</summary>
    public void Randomise(bool biased) => (_chanceOfMax, _isPlain) = (biased ? _random.NextDouble() : 0.5, false);

    private Atom OtherDecision(int position, int x) =>
        _hints?.TryGetValue(x, out long hint) == true && !store.IsFalse(Atom.Equal(x, hint)) ? Atom.Equal(x, hint)
        : _chanceOfMax is double chance ? Atom.Equal(x, _random.NextDouble() < chance ? store.Max(x) : store.Min(x))
        : ValueChoices.Decision(_values[position], store, x, _random);

    private int SelectInPhase(int firstUnfixed)
    {
        int phase = 0;
        while (_phases[phase].End <= firstUnfixed) _phases[phase++].Selector?.NoteAllFixed();
        (int end, VariableSelector? selector) = _phases[phase];
        return firstUnfixed + (selector?.Select(store, Variables.AsSpan(firstUnfixed..end)) ?? 0);
    }

    private static (int, VariableSelector?)[] Ends(List<Phase> phases)
    {
        int end = 0;
        return [.. phases.Select(phase => (end += phase.Variables.Length, phase.Selector))];
    }
}
