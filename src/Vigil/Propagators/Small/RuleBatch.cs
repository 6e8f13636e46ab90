using Vigil.Kernel;
using Vigil.Propagators.Extrema;

namespace Vigil.Propagators.Small;

/// <summary>Up to 64 rules of one kind, so that a word says which are due and one call applies them.</summary>
internal abstract class RuleBatch
{
    public const int NoFailure = -1;

    /// <summary>For each rule, its variables.</summary>
    public abstract int[][] Scopes { get; }

    /// <summary>Whether the rules can prune only when a variable becomes fixed.</summary>
    public bool WaitsForValues => this is Typed<DistinctRule>;

    public static RuleBatch[] Of(List<ISmallRule> rules) =>
    [
        .. Of<PrecedenceRule>(rules), .. Of<MaximumRule<Upwards>>(rules), .. Of<MaximumRule<Downwards>>(rules),
        .. Of<SumRule>(rules), .. Of<ElementRule>(rules), .. Of<DistinctRule>(rules),
    ];

    /// <summary>Applies the rules whose bits are set.</summary>
    /// <returns>The number of losses; and the rule that failed, or <see cref="NoFailure"/>.</returns>
    public abstract (int Losses, int Failed) Apply(ulong due, Span<ulong> values, Span<Loss> losses);

    private static IEnumerable<RuleBatch> Of<TRule>(List<ISmallRule> rules) where TRule : struct, ISmallRule =>
        rules.OfType<TRule>().Chunk(64).Select(chunk => new Typed<TRule>(chunk));

    private sealed class Typed<TRule>(TRule[] rules) : RuleBatch where TRule : struct, ISmallRule
    {
        public override int[][] Scopes { get; } = Array.ConvertAll(rules, rule => rule.Variables);

        public override (int Losses, int Failed) Apply(ulong due, Span<ulong> values, Span<Loss> losses)
        {
            var domains = new SmallDomains(values, losses);
            Span<TRule> all = rules;
            while (due != 0 && all.At(Bitset.Lowest(due)).Apply(ref domains)) due &= due - 1;
            return (domains.Losses, due == 0 ? NoFailure : Bitset.Lowest(due));
        }
    }
}
