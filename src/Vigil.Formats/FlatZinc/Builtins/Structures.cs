using static Vigil.Constraints;

namespace Vigil.Formats.FlatZinc.Builtins;

/// <summary>The globals over tasks, graphs and automata, which the library has under other names.</summary>
internal static class Structures
{
    /// <summary><c>(starts, durations, demands, capacity)</c></summary>
    public static Constraint Resource(CallArguments a) => Cumulative(Intervals(a.SameLength(0, 2), 0, 1), a.Ints(2), a.Int(3));

    /// <summary><c>(starts, durations, strict)</c></summary>
    public static Constraint Disjunctive(CallArguments a) => NoOverlap(Intervals(a, 0, 1), strict: a.Number(2) != 0);

    /// <summary><c>(xs, ys, widths, heights, strict)</c></summary>
    public static Constraint Boxes(CallArguments a)
    {
        (Interval[] xs, Interval[] ys, bool strict) =
            ([.. Intervals(a.SameLength(0, 1), 0, 2)], [.. Intervals(a, 1, 3)], a.Number(4) != 0);
        if (a.Domains(2).Concat(a.Domains(3)).All(size => size.Min >= 0)) return NoOverlap2D(xs, ys, strict);

        // MiniZinc's definition also allows negative sizes.
        return And(from i in a.Interruptible(Enumerable.Range(0, xs.Length))
                   from j in Enumerable.Range(0, i)
                   select Apart(xs[i], xs[j]) | Apart(ys[i], ys[j]));

        Constraint Apart(Interval p, Interval q) =>
            Or(p.End <= q.Start, q.End <= p.Start, strict ? false : p.Length == 0 | q.Length == 0);
    }

    /// <summary>
    /// <c>(first node, successors)</c>. In MiniZinc no node of a circuit is its own successor, not even a lone one.
    /// </summary>
    public static Constraint WholeCircuit(CallArguments a) => a.Length(1) == 1 ? false : Circuit(a.Ints(1), Small(a.Number(0)));

    /// <summary><c>(first node, successors)</c></summary>
    public static Constraint PartialCircuit(CallArguments a) => Subcircuit(a.Ints(1), Small(a.Number(0)));

    /// <summary><c>(first index, items)</c>, for each of the two arrays.</summary>
    public static Constraint Inverses(CallArguments a) =>
        a.Length(1) != a.Length(3) ? false : Inverse(a.Ints(1), a.Ints(3), Small(a.Number(0)), Small(a.Number(2)));

    /// <summary>
    /// <c>(items, symbols, next states, start, accepting)</c>. States count from 1, and the next state 0 refuses.
    /// </summary>
    public static Constraint Word(CallArguments a)
    {
        (long[] symbols, long[] next) = (a.Numbers(1), a.Numbers(2));
        if (symbols.Length == 0 || next.Length % symbols.Length != 0)
            throw new ArgumentException($"{next.Length} next states do not make rows of {symbols.Length}.");
        ValueSet accepting = a.Set(4);
        return Regular(a.Ints(0), new Automaton(
            Small(a.Number(3)),
            Enumerable.Range(1, next.Length / symbols.Length).Where(state => accepting.Contains(state)),
            next.Select((to, i) => (1 + (i / symbols.Length), symbols[i % symbols.Length], To: Small(to)))
                .Where(step => step.To != 0)));
    }

    private static IEnumerable<Interval> Intervals(CallArguments a, int starts, int lengths) =>
        a.SameLength(starts, lengths).Ints(starts).Zip(a.Ints(lengths), (start, length) => new Interval(start, length));

    private static int Small(long number) =>
        number == (int)number ? (int)number
            : throw new ArgumentException($"The index or state {number} does not fit in 32 bits.");
}
