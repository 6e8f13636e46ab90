using System.Numerics;
using System.Runtime.CompilerServices;
using Vigil.Kernel;

namespace Vigil.Propagators.Lanes;

/// <summary>A word as a constraint sees it: turned, so that all its literals are in the same lane.</summary>
internal readonly record struct TurnedWord(int Word, int Turn)
{
    /// <summary>The word of a place, turned to bring that place into this lane.</summary>
    public static TurnedWord Of(Place place, int lane) =>
        new(place.Word, place.Word == LaneLayout.False ? 0 : (place.Lane - lane) & 63);
}

/// <summary>Which literals are true, and which of those have not been followed up.</summary>
internal sealed class LaneTruth(int words)
{
    private readonly ulong[] _trues = new ulong[words];
    private MaskQueue _fresh = new(words);

    public bool IsSettled => _fresh.IsEmpty;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Falses(int word) => _trues.At(word ^ 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Falses(TurnedWord view) => BitOperations.RotateRight(Falses(view.Word), view.Turn);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Trues(TurnedWord view) => BitOperations.RotateRight(_trues.At(view.Word), view.Turn);

    /// <summary>A literal may be made true although it is false. That is noticed when it is taken.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MakeTrue(int word, ulong lanes)
    {
        ref ulong trues = ref _trues.At(word);
        if ((lanes & ~trues) == 0) return;
        _fresh.Add(word, lanes & ~trues);
        trues |= lanes;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MakeTrue(TurnedWord view, ulong lanes) => MakeTrue(view.Word, BitOperations.RotateLeft(lanes, view.Turn));

    /// <summary>The literals of one word that have become true since it was last taken.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Word, ulong Lanes) Take() => _fresh.Take();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Retract((int Word, ulong Lanes) taken) => _trues.At(taken.Word) &= ~taken.Lanes;
}
