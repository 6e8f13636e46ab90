using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Vigil.Kernel;

namespace Vigil.Propagators.Booleans;

/// <summary>What follows from a true literal: a counter is lowered, a literal holds, or one of a pair does.</summary>
internal enum Consequence { Counter, Literal, Rest }

/// <summary>
/// The constraints of a <see cref="BooleanNetwork"/>, as one run of numbers for each literal and kind of consequence.
/// </summary>
internal sealed class Consequences
{
    /// <summary>The literals of the constant 0.</summary>
    public const int True = 0, False = 1;

    /// <summary>A copy moves whole vectors, so it may touch this many numbers past the end of a run.</summary>
    public const int Overrun = 8;

    private const int Kinds = 3;

    private readonly Runs<int> _runs;

    /// <param name="variables">The number of variables.</param>
    /// <param name="clauses">Clauses of three literals. One of two ends with <see cref="False"/>.</param>
    /// <param name="counts">Literals of which fewer than all must hold.</param>
    public Consequences(int variables, List<(int, int, int)> clauses, List<(int AtLeast, int[] Literals)> counts)
    {
        Slacks = [.. counts.Select(count => count.Literals.Length - count.AtLeast)];
        Counted = Runs<int>.Gather(counts.Count, runs => EachCounted(runs.Add));
        _runs = Runs<int>.Gather((2 * Kinds * variables) + 1, runs =>
        {
            EachCounted((counter, literal) => runs.Add(RunOf(literal ^ 1, Consequence.Counter), counter));
            foreach ((int a, int b, int c) in clauses)
            {
                AddRest(runs, a, b, c);
                AddRest(runs, b, a, c);
                if (c != False) AddRest(runs, c, a, b);
            }
            for (int i = 0; i < Overrun; i++) runs.Add(2 * Kinds * variables, 0);
        });
        for (int run = 0; run < _runs.Count; run++) LongestRun = Math.Max(LongestRun, _runs[run].Length);

        void EachCounted(Action<int, int> visit)
        {
            for (int counter = 0; counter < counts.Count; counter++)
            {
                foreach (int literal in counts[counter].Literals) visit(counter, literal);
            }
        }
    }

    /// <summary>For each count, how many of its literals may be false.</summary>
    public int[] Slacks { get; }

    /// <summary>For each count, its literals.</summary>
    public Runs<int> Counted { get; }

    public int LongestRun { get; }

    /// <summary>About how many constraints a variable is in; 0 only if it is in none.</summary>
    public int DegreeOf(int x) => _runs.StartOf(RunOf(2 * (x + 1), 0)) - _runs.StartOf(RunOf(2 * x, 0));

    public Reader Read() => new(_runs.Starts, _runs.Items);

    private static int RunOf(int literal, Consequence kind) => (Kinds * literal) + (int)kind;

    private static void AddRest(Runs<int>.Builder runs, int falsified, int first, int second)
    {
        int run = RunOf(falsified ^ 1, second == False ? Consequence.Literal : Consequence.Rest);
        runs.Add(run, first);
        if (second != False) runs.Add(run, second);
    }

    internal readonly ref struct Reader(ReadOnlySpan<int> starts, ReadOnlySpan<int> items)
    {
        private readonly ReadOnlySpan<int> _starts = starts, _items = items;

        /// <summary>Copies a run, and returns its length. Most take one move, so the loop's branch is easy to foresee.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Copy(int literal, Consequence kind, Span<int> to, int at)
        {
            int start = _starts.At(RunOf(literal, kind)), length = _starts.At(RunOf(literal, kind) + 1) - start, done = 0;
            do
            {
                to.StoreVector(at + done, _items.LoadVector(start + done));
                done += Vector256<int>.Count;
            }
            while (done < length);
            return length;
        }
    }
}
