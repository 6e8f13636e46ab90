using Vigil.Kernel;

namespace Vigil.Connectives;

/// <summary>
/// An odd number of two or more operands hold. It watches two open operands, each by a satisfying set of it and one of its
/// negation, and activates the side of the last open one that makes the number odd.
/// Domain consistent on the terms of <see cref="WatchedOr"/>.
/// </summary>
/// <param name="store">The store.</param>
/// <param name="sides">For operand <c>i</c>, its negation at <c>2 * i</c> and itself at <c>2 * i + 1</c>.</param>
internal sealed class WatchedXor(Store store, Propagator[] sides) : Connective(store, sides)
{
    private const int Open = -1, NoOperand = -1;

    private readonly WatchedSet[] _sets = [new(0), new(0), new(1), new(1)];
    private readonly int[] _watched = new int[2];

    /// <summary>Each operand's truth, 0 or 1, when it was last looked at; or <see cref="Open"/>.</summary>
    private readonly int[] _truths = new int[sides.Length / 2];

    public override bool Activate(Store store) =>
        Rewatch(store, 0, NoOperand) ? Wake(store, 1) : ParityBesides(NoOperand) == 1 || store.Fail();

    public override bool Wake(Store store, int tag)
    {
        int other = _watched[1 - tag];
        return Rewatch(store, tag, other) || (store.Sleep(this) && store.Activate(Side(other, 1 - ParityBesides(other))));
    }

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set)
    {
        // One open operand is left for last, to mend the parity.
        int free = NoOperand;
        for (int i = 0; i < _truths.Length; i++)
        {
            int count = set.Count;
            _truths[i] = set.TryAdd(domains, Side(i, 1)) ? 1 : 0;
            if (_truths[i] == 0)
            {
                set.TryAdd(domains, Side(i, 0));
            }
            else if (free == NoOperand && set.TryAdd(domains, Side(i, 0)))
            {
                set.Count = count;
                free = i;
            }
        }
        return free == NoOperand ? ParityBesides(free) == 1 : set.TryAdd(domains, Side(free, 1 - ParityBesides(free)));
    }

    public override void ExplainActivation(Explanation why, Propagator child)
    {
        for (int i = 0; i < _truths.Length; i++)
        {
            if (Side(i, 0) != child && Side(i, 1) != child) Side(i, 1 - _truths[i]).ExplainFailure(why, Refuted);
        }
    }

    public override void ExplainFailure(Explanation why, int hint) => ExplainActivation(why, this);

    private bool Rewatch(Store store, int watch, int other)
    {
        for (int left = _truths.Length, i = _watched[watch]; left > 0; left--, i = (i + 1) % _truths.Length)
        {
            if (i == other) continue;

            // Both sides are asked before a watch moves, because the old sets must stay if no operand is open.
            _truths[i] = store.FindSatisfyingSet(Side(i, 0)) is null ? 1
                : _sets[(2 * watch) + 1].TryMoveTo(store, this, Side(i, 1)) ? Open : 0;
            if (_truths[i] != Open) continue;
            _sets[2 * watch].TryMoveTo(store, this, Side(i, 0));
            _watched[watch] = i;
            return true;
        }
        return false;
    }

    private Propagator Side(int operand, int truth) => Children[(2 * operand) + truth];

    private int ParityBesides(int operand)
    {
        int parity = 0;
        for (int i = 0; i < _truths.Length; i++) parity ^= i == operand ? 0 : _truths[i];
        return parity;
    }
}
