using System.Runtime.CompilerServices;
using Vigil.Kernel;

namespace Vigil.Propagators.Lanes;

/// <summary>A literal's place: a word for 64 literals, and its lane there. Word <c>w ^ 1</c> has their negations.</summary>
internal readonly record struct Place(int Word, int Lane);

/// <summary>
/// Gives two-valued variables their lanes. A long count starts a word of its own, so that parallel rows of a matrix line up.
/// </summary>
/// <remarks>Literal 2x says that x has its lower value, and 2x + 1 its upper one.</remarks>
internal sealed class LaneLayout
{
    /// <summary>The literals of the constant 0, and the words that have them in all lanes.</summary>
    public const int True = 0, False = 1;

    private const int Lanes = 64, ShortestRow = 32, Nowhere = 0;

    private readonly int[] _positions;
    private readonly List<int> _variables = [.. new int[Lanes]];

    /// <param name="degrees">For each variable, its number of constraints. One with none gets no lane.</param>
    /// <param name="counts">The literals of each count.</param>
    public LaneLayout(int[] degrees, IEnumerable<int[]> counts)
    {
        _positions = new int[degrees.Length];
        foreach (int[] row in counts.Where(count => count.Length >= ShortestRow).OrderByDescending(count => count.Length))
        {
            if (Array.Exists(row, literal => Has(literal >> 1))) continue;
            foreach (int literal in row) Append(literal >> 1);
            EndWord();
        }
        for (int x = 1; x < degrees.Length; x++)
        {
            if (degrees[x] > 0 && !Has(x)) Append(x);
        }
        EndWord();
    }

    public int Words => 2 * (_variables.Count / Lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Has(int x) => x < _positions.Length && _positions.At(x) != Nowhere;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Place PlaceOf(int literal) =>
        new((2 * (_positions.At(literal >> 1) >> 6)) + (literal & 1), _positions.At(literal >> 1) & 63);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LiteralAt(int word, int lane) => (2 * _variables[(Lanes * (word >> 1)) + lane]) + (word & 1);

    /// <summary>A constant leaves a gap, which keeps the rest of its row in line.</summary>
    private void Append(int x)
    {
        if (x != Domains.Zero) _positions[x] = _variables.Count;
        _variables.Add(x);
    }

    private void EndWord() => _variables.AddRange(new int[-_variables.Count & (Lanes - 1)]);
}
