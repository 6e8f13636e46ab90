using Vigil.Kernel;

namespace Vigil.Propagators.Generic;

/// <summary>
/// What a propagator must remember to explain an inference, when a hint is too small. Backtracking drops the notes.
/// </summary>
internal sealed class Notes<T>(Store store)
{
    private readonly int _kept = store.NewCell(0);
    private Pile<T> _items = new();
    private Pile<int> _ends = new();

    public ReadOnlySpan<T> this[int hint] => _items.Span[StartOf(hint).._ends[hint]];

    /// <summary>Copies a note if the store explains, and gives the hint that finds it.</summary>
    public int Keep(params ReadOnlySpan<T> note)
    {
        if (store.Log is null) return 0;
        _ends.Count = (int)store.Cell(_kept);
        _items.Count = StartOf(_ends.Count);
        foreach (T item in note) _items.Push(item);
        if (store.Level > 0) store.SetCell(_kept, _ends.Count + 1);
        return _ends.Push(_items.Count);
    }

    private int StartOf(int hint) => hint == 0 ? 0 : _ends[hint - 1];
}
