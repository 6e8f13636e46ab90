using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Vigil.Kernel;

namespace Vigil.Learning;

/// <summary>What stands before a clause's literals.</summary>
internal struct ClauseHeader
{
    /// <summary>The <see cref="Glue"/> of a clause that is never forgotten.</summary>
    public const int Permanent = 0;

    /// <summary>Up to this <see cref="Glue"/>, a clause is kept however long it is idle.</summary>
    public const int CoreGlue = 2;

    public int Size;
    public float Activity;

    /// <summary>The number of decision levels among its literals, or LBD (Audemard and Simon 2009).</summary>
    public short Glue;

    /// <summary>The number of reductions since it last took part in a conflict.</summary>
    public byte Age;

    public bool IsReason;

    /// <summary>Where the last search for a new watch ended (Gent 2013).</summary>
    public int SearchFrom;
}

/// <summary>All clauses in one array. A clause is the index of its header.</summary>
internal struct ClauseArena()
{
    public const int HeaderWords = 4;

    private int[] _words = [];

    /// <summary>The index after the last clause.</summary>
    public int End { get; set; }

    public readonly ref ClauseHeader this[int clause]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.As<int, ClauseHeader>(ref _words.At(clause));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Span<int> LiteralsOf(int clause) =>
        MemoryMarshal.CreateSpan(ref _words.At(clause + HeaderWords), _words.At(clause));

    public readonly int After(int clause) => clause + HeaderWords + this[clause].Size;

    /// <summary>Appends a clause. Its literals may lie further on in this arena.</summary>
    public int Add(ClauseHeader header, ReadOnlySpan<int> literals)
    {
        int clause = End;
        End += HeaderWords + literals.Length;
        if (End > _words.Length) Array.Resize(ref _words, End + (End >> 1));
        this[clause] = header with { Size = literals.Length, SearchFrom = 2 };
        literals.CopyTo(LiteralsOf(clause));
        return clause;
    }
}
