using System.Numerics;
using System.Runtime.CompilerServices;
using Vigil.Kernel;
using Vigil.Propagators.Booleans;

namespace Vigil.Propagators.Comparisons;

/// <summary>control ⇒ x + offset ≤ y, where the control's variable has two values or is fixed.</summary>
internal readonly record struct Precedence(Bit Control, LessOrEqual Order);

/// <summary>
/// All the root's conditional precedences. Domain consistent on each, with one scan of a variable's arcs for each new bound.
/// It also refutes a cycle of positive length, which the bounds alone would follow round through the whole domain.
/// </summary>
internal sealed class Precedences : RootPropagator
{
    private const int Sides = 4, Raises = 0, Lowers = 1, Controls = 2, NoArc = -1, FewestRaisesBetweenWalks = 32;

    private readonly Domains _domains;
    private readonly Precedence[] _all;

    /// <summary>
    /// The arcs of tag <c>t</c> are those from <c>_starts[t]</c> to <c>_starts[t + 1]</c>. A tag is a variable and a side.
    /// </summary>
    private readonly int[] _starts;
    private readonly Arc[] _arcs;

    /// <summary>For each variable, the precedence that last raised it. It is not restored, and so only a guess.</summary>
    private readonly int[] _raisedBy;
    private readonly long[] _visits;
    private readonly int[] _culprits = new int[2];
    private long _walks;
    private int _raisesBeforeWalk, _inCycle;

    public Precedences(Store store, Precedence[] all) : base(store)
    {
        (_domains, _all) = (store, all);
        _starts = new int[(Sides * store.VariableCount) + 1];
        _arcs = new Arc[3 * all.Length];
        _visits = new long[store.VariableCount];
        Array.Fill(_raisedBy = new int[store.VariableCount], NoArc);
        foreach ((Bit control, LessOrEqual order) in all)
        {
            _starts[(Sides * order.X) + Raises]++;
            _starts[(Sides * order.Y) + Lowers]++;
            _starts[TagOf(control)]++;
        }
        for (int i = 1; i < _starts.Length; i++) _starts[i] += _starts[i - 1];
        for (int i = all.Length - 1; i >= 0; i--)
        {
            (Bit control, LessOrEqual order) = all[i];
            _arcs[--_starts[(Sides * order.X) + Raises]] = new Arc(order.Offset, order.Y, control, i);
            _arcs[--_starts[(Sides * order.Y) + Lowers]] = new Arc(order.Offset, order.X, control, i);
            _arcs[--_starts[TagOf(control)]] = new Arc(0, 0, control, i);
        }
    }

    public override IEnumerable<int> Variables =>
        _all.SelectMany(arc => new[] { arc.Control.Variable, arc.Order.X, arc.Order.Y });

    public override IEnumerable<int> Occurrences => Variables;

    public override ReadOnlySpan<int> CulpritScope => _culprits;

    public override bool Activate(Store store)
    {
        for (int tag = 0; tag < _starts.Length - 1; tag++)
        {
            if (_starts[tag] == _starts[tag + 1]) continue;
            int side = tag % Sides;
            if (side >= Controls) store.Subscribe(this, !_arcs[_starts[tag]].Control.ToAtom(store), tag);
            else store.Subscribe(this, tag / Sides, side == Raises ? Change.Min : Change.Max, tag);
        }
        for (int x = 0; x < _visits.Length; x++)
        {
            if (!Wake(store, (Sides * x) + Raises) || !Wake(store, (Sides * x) + Lowers)) return false;
        }
        return true;
    }

    public override bool Wake(Store store, int tag)
    {
        ReadOnlySpan<Arc> arcs = _arcs.AsSpan(_starts.At(tag).._starts.At(tag + 1));
        return (tag & (Sides - 1)) switch
        {
            Raises => FollowMin(store, store.Min(tag >> 2), arcs),
            Lowers => FollowMax(store, store.Max(tag >> 2), arcs),
            _ => Enforce(store, arcs),
        };
    }

    /// <remarks>The hint is the precedence; complemented if its control was ruled out.</remarks>
    public override void Explain(Explanation why, Atom atom, int hint)
    {
        if (hint < 0)
        {
            _all[~hint].Order.ExplainRefutation(why);
            return;
        }
        why.Add(_all[hint].Control.ToAtom(_domains));
        _all[hint].Order.Explain(why, atom);
    }

    public override void ExplainFailure(Explanation why, int hint)
    {
        int x = _inCycle;
        do why.Add(_all[_raisedBy[x]].Control.ToAtom(_domains));
        while ((x = _all[_raisedBy[x]].Order.X) != _inCycle);
    }

    private int TagOf(Bit control) =>
        (Sides * control.Variable) + Controls + (control.ToAtom(_domains).Value == _domains.Min(control.Variable) ? 0 : 1);

    private bool FollowMin(Store store, long min, ReadOnlySpan<Arc> arcs)
    {
        ReadOnlyDomains domains = store.View;
        foreach (ref readonly Arc arc in arcs)
        {
            long least = min + arc.Offset;
            (bool isOn, bool mayBeOn) = State(domains, arc.Control);

            // One test that seldom passes, in place of several that the processor cannot foresee.
            if (!((isOn & (least > domains[arc.Other].Min)) | (mayBeOn & (least > domains[arc.Other].Max)))) continue;
            if (!(isOn ? Raise(store, arc.Other, least, arc.Index) : RuleOut(store, arc))) return false;
        }
        return true;
    }

    private bool FollowMax(Store store, long max, ReadOnlySpan<Arc> arcs)
    {
        ReadOnlyDomains domains = store.View;
        foreach (ref readonly Arc arc in arcs)
        {
            long most = max - arc.Offset;
            (bool isOn, bool mayBeOn) = State(domains, arc.Control);
            if (!((isOn & (most < domains[arc.Other].Max)) | (mayBeOn & (most < domains[arc.Other].Min)))) continue;
            if (!(isOn ? store.SetMax(arc.Other, most, arc.Index) || Blame(arc.Index) : RuleOut(store, arc))) return false;
        }
        return true;
    }

    private bool Enforce(Store store, ReadOnlySpan<Arc> arcs)
    {
        foreach (ref readonly Arc arc in arcs)
        {
            (int x, long offset, int y) = _all.At(arc.Index).Order;
            if (store.Min(x) + offset > store.Min(y) && !Raise(store, y, store.Min(x) + offset, arc.Index)) return false;
            if (!store.SetMax(x, store.Max(y) - offset, arc.Index)) return Blame(arc.Index);
        }
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (bool IsOn, bool MayBeOn) State(ReadOnlyDomains domains, Bit control)
    {
        ulong bits = BitOperations.RotateRight(domains[control.Variable].Bits, control.Code);
        return (bits == 1, (bits & 1) != 0);
    }

    private static bool RuleOut(Store store, in Arc arc) =>
        store.Remove(arc.Control.Variable, arc.Control.ToAtom(store).Value, ~arc.Index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Raise(Store store, int y, long min, int precedence)
    {
        _raisedBy.At(y) = precedence;
        if (--_raisesBeforeWalk < 0 && LeadsToCycle(y)) return store.Fail() || Blame(precedence);
        return store.SetMin(y, min, precedence) || Blame(precedence);
    }

    /// <summary>Walks back along what raised a variable. Walks are rare enough to cost a fraction of the raising.</summary>
    private bool LeadsToCycle(int x)
    {
        _walks++;
        for (_raisesBeforeWalk = FewestRaisesBetweenWalks; _visits[x] != _walks; _raisesBeforeWalk += 4)
        {
            _visits[x] = _walks;
            if (_raisedBy[x] == NoArc || !_domains.IsTrue(_all[_raisedBy[x]].Control.ToAtom(_domains))) return false;
            x = _all[_raisedBy[x]].Order.X;
        }

        _inCycle = x;
        Int128 length = 0;
        do length += _all[_raisedBy[x]].Order.Offset;
        while ((x = _all[_raisedBy[x]].Order.X) != _inCycle);
        return length > 0;
    }

    private bool Blame(int precedence)
    {
        (_culprits[0], _culprits[1]) = (_all[precedence].Order.X, _all[precedence].Order.Y);
        return false;
    }

    private readonly record struct Arc(long Offset, int Other, Bit Control, int Index);
}
