using Vigil.Kernel;
using Vigil.Propagators.Small;

namespace Vigil.Compiling;

/// <summary>Holds back the root's constraints that have a small rule, until it is known whether a network of them pays.</summary>
internal sealed class RuleCollector(Store store)
{
    private List<Formula> _formulas = [];
    private List<ISmallRule> _rules = [];

    /// <summary>Takes the formula, if it suits.</summary>
    public bool TryAdd(Formula formula)
    {
        ISmallRule? rule = formula switch
        {
            Leaf leaf => leaf.Rule,
            RelationFormula { Kind: RelationKind.LessOrEqual } order => new PrecedenceRule(order.X, order.Offset, order.Y),
            _ => null,
        };
        if (rule is null || !Array.TrueForAll(rule.Variables, x => SmallDomains.Suits(store, x))) return false;
        _formulas.Add(formula);
        _rules.Add(rule);
        return true;
    }

    /// <summary>Activates the network, or posts each formula in the usual way. False if that fails at once.</summary>
    /// <param name="others">How many other constraints the root has.</param>
    /// <param name="post">The usual way.</param>
    public bool Finish(long others, Predicate<Formula> post)
    {
        (List<Formula> formulas, List<ISmallRule> rules) = (_formulas, _rules);
        (_formulas, _rules) = ([], []);

        // Each change that crosses the network's border is handled twice. An all-different gains nothing, as it seldom wakes.
        return rules.Count(rule => rule is not DistinctRule) > others
            ? store.Activate(new SmallNetwork(store, RuleBatch.Of(rules)))
            : formulas.TrueForAll(post);
    }
}
