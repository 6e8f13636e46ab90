namespace Vigil.Search;

/// <summary>What decides during one run of free search.</summary>
internal enum RunKind
{
    /// <summary>Activity, but not of integers whose relations have Booleans.</summary>
    Active,

    /// <summary>Activity of all variables, with integers bisected.</summary>
    ActiveIntegers,
    Ordered,
    Neighbourhood,
    Cores,
}

/// <summary>Divides work between the kinds of run by their weights, and gives each kind its series of lengths.</summary>
internal sealed class RunSchedule
{
    /// <summary>A clock shows a kind's work divided by its weight, and the kind that is furthest behind runs next.</summary>
    private readonly (double Weight, double Clock, long Runs)[] _kinds = [(1, 0, 0), default, default, default, default];

    public void SetWeight(RunKind kind, double weight)
    {
        if (_kinds[(int)kind].Weight == 0) _kinds[(int)kind].Clock = _kinds[(int)RunKind.Active].Clock;
        _kinds[(int)kind].Weight = weight;
    }

    public void Charge(RunKind kind, long work)
    {
        if (_kinds[(int)kind].Weight > 0) _kinds[(int)kind].Clock += work / _kinds[(int)kind].Weight;
    }

    public RunKind Next()
    {
        int next = (int)RunKind.Active;
        for (int kind = 0; kind < _kinds.Length; kind++)
        {
            if (_kinds[kind].Weight > 0 && _kinds[kind].Clock < _kinds[next].Clock) next = kind;
        }
        return (RunKind)next;
    }

    public long NextLength(RunKind kind) => Luby(++_kinds[(int)kind].Runs);

    /// <summary>1, 1, 2, 1, 1, 2, 4, ... (Luby, Sinclair and Zuckerman 1993).</summary>
    public static long Luby(long index)
    {
        while (!long.IsPow2(index + 1)) index -= (1L << (int)long.Log2(index)) - 1;
        return (index + 1) / 2;
    }
}
