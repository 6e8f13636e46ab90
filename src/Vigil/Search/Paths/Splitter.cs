using Vigil.Kernel;

namespace Vigil.Search;

/// <summary>
/// Cuts a search into many pieces, always the largest next, and deals them out (after Régin, Rezgui and Malapert 2013).
/// </summary>
/// <remarks>
/// The size of a piece is the product of its domains, which is a poor guess. Many pieces to a part even that out.
/// </remarks>
internal sealed class Splitter(Store store, Brancher brancher, bool[] isShared)
{
    private const int PiecesPerPart = 30, MostPieces = 100_000, CutsPerPiece = 20;

    private readonly PriorityQueue<(Step[] Path, Atom Decision), (double Smallness, long Age)> _pieces = new();
    private readonly List<Step[]> _uncut = [];
    private long _age;

    /// <summary>Needs a store at its fixed point. If that is interrupted, the result means nothing.</summary>
    public List<Step[]>[] Split(IEnumerable<Step[]> paths, int parts)
    {
        foreach (Step[] path in paths) Add(path);
        long wanted = Math.Max(parts, Math.Min((long)parts * PiecesPerPart, MostPieces));
        for (long cuts = 0; cuts < wanted * CutsPerPiece && _pieces.Count > 0 && _pieces.Count + _uncut.Count < wanted; cuts++)
        {
            if (store.IsInterrupted) break;
            Cut(_pieces.Dequeue());
        }

        List<Step[]>[] dealt = [.. Enumerable.Range(0, parts).Select(_ => new List<Step[]>())];
        IEnumerable<Step[]> largestFirst =
            _pieces.UnorderedItems.OrderBy(item => item.Priority).Select(item => item.Element.Path);
        foreach ((int index, Step[] path) in largestFirst.Concat(_uncut).Index()) dealt[index % parts].Add(path);
        return dealt;
    }

    private void Cut((Step[] Path, Atom Decision) piece)
    {
        Step[] path = Array.Exists(piece.Path, step => step.IsOpen)
            ? piece.Path
            : [.. piece.Path, new Step(piece.Decision, true)];
        Step[] other = Step.FirstAlternative(path)!;
        path[other.Length - 1] = path[other.Length - 1] with { IsOpen = false };
        Add(path);
        Add(other);
    }

    /// <summary>Keeps a piece, unless propagation refutes it.</summary>
    private void Add(Step[] path)
    {
        store.PushLevel();
        if (path.TakeWhile(step => !step.IsOpen).All(step => store.Decide(step.Atom)) && store.Propagate())
        {
            int position = brancher.FirstUnfixed(0);
            Atom decision = position < brancher.Variables.Length ? brancher.Decision(brancher.Select(position)) : Atom.True;
            bool canBeCut = Array.Exists(path, step => step.IsOpen) || (decision != Atom.True && isShared[decision.Variable]);
            if (canBeCut) _pieces.Enqueue((path, decision), (-LogSize(position), _age++));
            else _uncut.Add(path);
        }
        store.BacktrackTo(store.Level - 1);
    }

    private double LogSize(int firstUnfixed)
    {
        double size = 0;
        foreach (int x in brancher.Variables.AsSpan(firstUnfixed))
        {
            if (isShared[x] && !store.IsFixed(x)) size += Math.Log2(store.Count(x));
        }
        return size;
    }
}
