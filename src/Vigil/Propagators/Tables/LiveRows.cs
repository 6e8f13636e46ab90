using System.Numerics;
using System.Runtime.CompilerServices;
using Vigil.Kernel;

namespace Vigil.Propagators.Tables;

/// <summary>
/// The rows that the domains still allow: the reversible sparse bitset of Compact-Table (Demeulenaere et al. 2016).
/// Its words are trailed cells, and operations visit only those that are not 0.
/// </summary>
internal sealed class LiveRows
{
    private readonly int _firstWord, _activeCount;

    /// <summary>The numbers of the words, those that are not 0 first.</summary>
    private readonly int[] _words;
    private readonly ulong[] _marked;

    public LiveRows(Store store, int rows)
    {
        _words = [.. Enumerable.Range(0, Bitset.WordsFor(rows))];
        _marked = new ulong[_words.Length];
        _activeCount = store.NewCell(_words.Length);
        _firstWord = store.NewCell(-1, _words.Length);
        store.SetCell(_firstWord + _words.Length - 1, (long)Bitset.Between(0, (rows - 1) & 63));
    }

    public bool IsEmpty(Domains domains) => domains.Cell(_activeCount) == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Word(Domains domains, int word) => (ulong)domains.Cell(_firstWord + word);

    public void CopyTo(Domains domains, ulong[] rows)
    {
        for (int word = 0; word < rows.Length; word++) rows[word] = Word(domains, word);
    }

    public int Count(Domains domains)
    {
        int count = 0;
        foreach (int word in Active(domains)) count += BitOperations.PopCount(Word(domains, word));
        return count;
    }

    /// <summary>Looks for a word of the set that has a live row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Meets(Domains domains, in RowSet rows, ref Residue found)
    {
        ulong[] bits = rows.Bits;
        bool isDense = rows.Places is null;
        ReadOnlySpan<int> words = isDense ? Active(domains) : rows.Places;
        for (int i = 0; i < words.Length; i++)
        {
            ulong members = bits.At(isDense ? words[i] : i);
            if ((members & Word(domains, words[i])) == 0) continue;
            found = new Residue(words[i], members);
            return true;
        }
        return false;
    }

    /// <summary>Marks rows for the next <see cref="Keep"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Mark(Domains domains, in RowSet rows)
    {
        ulong[] marked = _marked, bits = rows.Bits;
        if (rows.Places is int[] places)
        {
            for (int i = 0; i < places.Length; i++) marked.At(places[i]) |= bits.At(i) & Word(domains, places[i]);
        }
        else
        {
            foreach (int word in Active(domains)) marked.At(word) |= bits.At(word);
        }
    }

    /// <summary>Keeps only the marked rows, or only the others, and clears the marks. It tells whether a row went.</summary>
    public bool Keep(Store store, bool marked)
    {
        Span<int> active = Active(store);
        ulong flip = marked ? 0 : ~0UL;
        int count = active.Length;
        bool hasShrunk = false;
        for (int i = count - 1; i >= 0; i--)
        {
            int word = active[i];
            ulong old = Word(store, word), kept = old & (_marked.At(word) ^ flip);
            _marked.At(word) = 0;
            if (kept == old) continue;
            hasShrunk = true;
            store.SetCell(_firstWord + word, (long)kept);
            if (kept == 0) (active[i], active[--count]) = (active[count], word);
        }
        if (count < active.Length) store.SetCell(_activeCount, count);
        return hasShrunk;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<int> Active(Domains domains) => _words.AsSpan(0, (int)domains.Cell(_activeCount));
}

/// <summary>The word of a set of rows in which a live one was last found.</summary>
internal readonly record struct Residue(int Word, ulong Rows);
