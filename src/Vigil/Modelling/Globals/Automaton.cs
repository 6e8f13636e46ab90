using Vigil.Modelling;

namespace Vigil;

/// <summary>An immutable finite automaton, which any number of <see cref="Constraints.Regular"/> constraints can share.</summary>
/// <remarks>
/// States are any numbers. A symbol may have no transition from a state, and is then refused there, or it may have several.
/// </remarks>
public sealed class Automaton
{
    private const int StatesOnStack = 512;

    /// <summary>Copies the accepting states and the transitions.</summary>
    public Automaton(int start, IEnumerable<int> accepting, IEnumerable<(int From, long Symbol, int To)> transitions)
    {
        Dictionary<int, int> numbers = new() { [start] = 0 };
        int NumberOf(int state) => numbers.TryAdd(state, numbers.Count) ? numbers.Count - 1 : numbers[state];

        Transitions = [.. Require.NotNull(transitions)
            .Select(t => (NumberOf(t.From), Require.Value(t.Symbol, nameof(transitions)), NumberOf(t.To))).Distinct().Order()];
        IsAccepting = new bool[numbers.Count];
        foreach (int state in Require.NotNull(accepting))
        {
            if (numbers.TryGetValue(state, out int number)) IsAccepting[number] = true;
        }
    }

    /// <summary>Sorted, over states that are numbered anew from 0, the start.</summary>
    internal (int From, long Symbol, int To)[] Transitions { get; }

    internal bool[] IsAccepting { get; }

    /// <summary>Whether the symbols can lead from the start to an accepting state.</summary>
    public bool Accepts(ReadOnlySpan<long> word)
    {
        int count = IsAccepting.Length;
        Span<bool> both = count <= StatesOnStack ? stackalloc bool[2 * count] : new bool[2 * count];
        Span<bool> reached = both[..count], next = both[count..];
        reached[0] = true;
        foreach (long symbol in word)
        {
            foreach ((int from, long label, int to) in Transitions) next[to] |= label == symbol && reached[from];
            next.CopyTo(reached);
            next.Clear();
        }
        for (int state = 0; state < count; state++)
        {
            if (reached[state] && IsAccepting[state]) return true;
        }
        return false;
    }

    /// <summary>The size, as <c>[4 states]</c>.</summary>
    public override string ToString() => FormattableString.Invariant($"[{IsAccepting.Length} states]");
}
