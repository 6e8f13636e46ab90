using Vigil.Kernel;
using Term = (long Weight, int Variable);

namespace Vigil.Search;

/// <summary>The first objective as a sum to minimise, which cores rewrite so that its least value rises.</summary>
/// <remarks>
/// A core is a set of terms that cannot all be at their least. A new variable, of at least 1, takes over their excess
/// (Andres, Kaufmann, Matheis and Schaub 2012; for integers Gange, Berg, Demirović and Stuckey 2020). All this happens at the
/// root.
/// </remarks>
/// <param name="store">The store.</param>
/// <param name="total">The objective's variable, with the sign that makes it equal to the sum.</param>
/// <param name="terms">The terms, over different variables.</param>
/// <param name="offset">The constant.</param>
/// <param name="spare">Wide variables from 0 that nothing else uses, in rising order.</param>
internal sealed class CostSum(Store store, Term total, IEnumerable<Term> terms, long offset, int[] spare)
{
    /// <summary>Bounds the memory of all the sums that are posted.</summary>
    private const int MostPostedTerms = 1 << 20;

    private readonly Dictionary<int, long> _weights = terms.ToDictionary(term => term.Variable, term => term.Weight);
    private Propagator? _link;
    private int _used, _usedInLink, _postedTerms;

    /// <summary>Makes the propagator of Σ terms ≤ limit.</summary>
    public required Func<Term[], long, Propagator> AtMost { get; init; }

    /// <summary>The weight of each variable; never 0.</summary>
    public IReadOnlyDictionary<int, long> Weights => _weights;

    public bool IsSpent => _used == spare.Length || _postedTerms > MostPostedTerms || store.IsFixed(total.Variable);

    public long Least => offset + _weights.Sum(term => term.Value * Cheapest(term.Key));

    /// <summary>The greatest cost that would still be an improvement.</summary>
    public long Greatest => total.Weight > 0 ? store.Max(total.Variable) : -store.Min(total.Variable);

    public bool IsSpare(int x) => Array.BinarySearch(spare, x) >= 0;

    public Atom IsCheapest(int x) => _weights[x] > 0 ? Atom.AtMost(x, store.Min(x)) : Atom.AtLeast(x, store.Max(x));

    /// <summary>
    /// Rewrites the sum for <see cref="IsCheapest"/> atoms that cannot all hold. False if no better solution is left.
    /// </summary>
    public bool Absorb(ReadOnlySpan<Atom> core)
    {
        if (core is [Atom alone]) return store.Decide(!alone);
        long shared = long.MaxValue, least = 0, most = 0;
        foreach (Atom atom in core)
        {
            // The root has moved on, and the core says nothing new.
            if (store.IsFalse(atom)) return true;
            shared = Math.Min(shared, Math.Abs(_weights[atom.Variable]));
        }

        int excess = spare[_used++];
        var definition = new Term[core.Length + 1];
        for (int i = 0; i < core.Length; i++)
        {
            int x = core[i].Variable, sign = Math.Sign(_weights[x]);
            definition[i] = (sign, x);
            least += sign * core[i].Value;
            most += store.Max(x) - store.Min(x);
            if ((_weights[x] -= sign * shared) == 0) _weights.Remove(x);
        }
        definition[^1] = (-1, excess);
        _weights[excess] = shared;
        offset += shared * least;
        return store.Decide(Atom.AtLeast(excess, 1)) && store.Decide(Atom.AtMost(excess, most))
            && Post(definition, least) && Post([.. definition.Select(term => (-term.Weight, term.Variable))], -least)
            && store.Decide(total.Weight > 0 ? Atom.AtLeast(total.Variable, Least) : Atom.AtMost(total.Variable, -Least));
    }

    /// <summary>Lets the objective's bound prune the terms as they are now. False if no better solution is left.</summary>
    public bool Link()
    {
        if (_usedInLink == _used) return true;
        _usedInLink = _used;
        _postedTerms += _weights.Count;
        if (_link is not null) store.Sleep(_link);
        _link = AtMost([.. _weights.Select(term => (term.Value, term.Key)), (-total.Weight, total.Variable)], -offset);
        return store.Activate(_link);
    }

    private long Cheapest(int x) => _weights[x] > 0 ? store.Min(x) : store.Max(x);

    private bool Post(Term[] sum, long limit)
    {
        _postedTerms += sum.Length;
        return store.Activate(AtMost(sum, limit));
    }
}
