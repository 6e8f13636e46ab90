using Vigil.Kernel;

namespace Vigil.Search;

/// <summary>
/// Large-neighbourhood search (Shaw 1998): keeps most of the best solution, as the first decisions of a short run.
/// </summary>
/// <remarks>
/// Of integers whose relations have Booleans it keeps those, so that a schedule keeps its order and can still shrink.
/// </remarks>
internal sealed class Neighbourhoods
{
    private const double Growth = 1.1;

    private readonly ModelShape _shape;
    private readonly Random _random;
    private readonly bool[] _isLinked, _isFreed;
    private readonly int[] _variables, _shuffled;
    private readonly long[] _values;

    /// <summary>For each way of choosing, the share of the variables that it frees.</summary>
    private readonly double[] _shares = [0.15, 0.15, 0.15];
    private Choice _choice;

    public Neighbourhoods(Store store, ModelShape shape, bool[] isLinked, ObjectiveBound objective, Random random)
    {
        (_shape, _isLinked, _random) = (shape, isLinked, random);
        _variables = [.. shape.Decisions.Except(objective.Goals.Select(goal => goal.Variable)).Where(x => !store.IsFixed(x))];
        _shuffled = new int[_variables.Length];
        _values = new long[_variables.Length];
        _isFreed = new bool[store.VariableCount];
    }

    private enum Choice { AtRandom, ByPosition, ByValue }

    public void Start(ReadOnlySpan<long> best, Suppositions kept)
    {
        _choice = (Choice)_random.Next(_shares.Length);
        _variables.CopyTo(_shuffled, 0);
        if (_choice != Choice.ByPosition) _random.Shuffle(_shuffled);
        if (_choice == Choice.ByValue)
        {
            for (int i = 0; i < _shuffled.Length; i++) _values[i] = best[_shuffled[i]];
            _values.AsSpan().Sort(_shuffled.AsSpan());
        }

        // Two stretches, so that there is something to exchange.
        Array.Clear(_isFreed);
        int length = (int)Math.Ceiling(_shares[(int)_choice] * _shuffled.Length / 2), start = _random.Next(_shuffled.Length);
        Free(start, length);
        Free(_random.Next(2) == 0 ? start + length : _random.Next(_shuffled.Length), length);
        Keep(best, kept);
    }

    /// <summary>
    /// Ends a run that found nothing. Neighbourhoods settle at the size where half of them can be searched to the end.
    /// </summary>
    public void Resize(bool wasTooSmall)
    {
        ref double share = ref _shares[(int)_choice];
        share = Math.Clamp(wasTooSmall ? share * Growth : share / Growth, 0.001, 1);
    }

    private void Free(int start, int length)
    {
        for (int i = 0; i < length; i++) _isFreed[_shuffled[(start + i) % _shuffled.Length]] = true;
    }

    private void Keep(ReadOnlySpan<long> best, Suppositions kept)
    {
        foreach (int x in _variables)
        {
            if (!_isFreed[x] && !_isLinked[x]) kept.Add(Atom.Equal(x, best[x]));
        }
        for (int i = 0; i < _shape.Links.Count; i++)
        {
            (Atom control, int x, int y) = _shape.Links[i];
            if (!_isFreed[x] && !_isFreed[y] && !_isFreed[control.Variable] && control.HoldsFor(best[control.Variable]))
                kept.Add(control);
        }
    }
}
