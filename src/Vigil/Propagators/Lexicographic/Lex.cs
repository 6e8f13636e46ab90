using System.Runtime.CompilerServices;
using Vigil.Kernel;
using Vigil.Propagators.Comparisons;

namespace Vigil.Propagators.Lexicographic;

/// <summary>
/// xs ≤ ys in dictionary order, or xs &lt; ys if strict. Domain consistent over different variables, in linear time for a whole
/// branch (Frisch, Hnich, Kiziltan, Miguel and Walsh 2002).
/// </summary>
/// <remarks>
/// A position is tied if min(x) = max(y). Alpha is the first position that is not tied, and beta is the next one.
/// Only alpha is pruned, and only changes up to beta matter.
/// </remarks>
internal sealed class Lex(Store store, int[] xs, int[] ys, bool isStrict) : Propagator(store), IDisentailable
{
    /// <summary>Alpha in the low half, and beta in the high half.</summary>
    private readonly int _pointers = store.NewCell(0);

    public override IEnumerable<int> Variables => [.. xs, .. ys];

    public override bool Activate(Store store)
    {
        for (int i = 0; i < xs.Length; i++)
        {
            store.Subscribe(this, xs[i], Change.Min, i);
            store.Subscribe(this, ys[i], Change.Max, i);
        }
        return Advance(store, 0, 0);
    }

    public override bool Wake(Store store, int tag)
    {
        long pointers = store.Cell(_pointers);
        int alpha = (int)pointers, beta = (int)(pointers >> 32);
        return tag > beta || tag < alpha || Advance(store, alpha, tag > alpha ? tag : beta);
    }

    public bool IsDisentailed(Domains domains) => IsLost(domains, FirstUntied(domains, 0));

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set)
    {
        int alpha = FirstUntied(domains, 0);
        if (IsLost(domains, alpha)) return false;
        for (int i = 0; i < alpha; i++) set.Add(Atom.AtMost(xs[i], domains.Min(xs[i])), Atom.AtLeast(ys[i], domains.Min(xs[i])));
        return alpha == xs.Length || Order(alpha, 1).AddSatisfyingSet(domains, set);
    }

    /// <remarks>The hint is twice the position, plus 1 if the later positions make it strict.</remarks>
    public override void Explain(Explanation why, Atom atom, int hint)
    {
        (int alpha, int gap) = (hint >> 1, hint & 1);
        for (int i = 0; i < alpha; i++) Order(i, 1).ExplainRefutation(why);
        Order(alpha, gap).Explain(why, atom);
        if (gap == 1) ExplainLoss(why, alpha + 1);
    }

    public override void ExplainFailure(Explanation why, int hint) => ExplainLoss(why, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private LessOrEqual Order(int position, int gap) => new(xs.At(position), gap, ys.At(position));

    private bool Advance(Store store, int alpha, int beta)
    {
        for (; alpha < xs.Length && Order(alpha, 1).IsRefuted(store); alpha++)
        {
            if (!Order(alpha, 0).Enforce(store, 2 * alpha)) return false;
        }
        if (alpha == xs.Length) return isStrict ? store.Fail() : store.Sleep(this);

        beta = FirstUntied(store, Math.Max(beta, alpha + 1));
        int gap = IsLost(store, beta) ? 1 : 0;
        if (!Order(alpha, gap).Enforce(store, (2 * alpha) + gap)) return false;
        if (store.Max(xs.At(alpha)) < store.Min(ys.At(alpha))) return store.Sleep(this);

        long pointers = ((long)beta << 32) + alpha;
        if (pointers != store.Cell(_pointers)) store.SetCell(_pointers, pointers);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FirstUntied(Domains domains, int position)
    {
        while (position < xs.Length && domains.Min(xs.At(position)) == domains.Max(ys.At(position))) position++;
        return position;
    }

    /// <summary>Whether the constraint fails if all before this untied position are equal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsLost(Domains domains, int position) =>
        position == xs.Length ? isStrict : Order(position, 0).IsRefuted(domains);

    private void ExplainLoss(Explanation why, int from)
    {
        for (int i = from; i < xs.Length; i++)
        {
            bool isGreater = why.Min(xs[i]) > why.Max(ys[i]);
            Order(i, isGreater ? 0 : 1).ExplainRefutation(why);
            if (isGreater) return;
        }
    }
}
