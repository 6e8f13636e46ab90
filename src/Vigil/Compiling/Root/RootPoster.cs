using Vigil.Kernel;
using Vigil.Learning;

namespace Vigil.Compiling;

/// <summary>
/// Enforces formulas at the root. Common small shapes go to propagators of many constraints each, which prune exactly as the
/// general ones do.
/// </summary>
internal sealed class RootPoster
{
    private readonly Store _store;
    private readonly Assembler _assembler;
    private readonly bool _gathers;
    private readonly ClauseCollector _clauses;
    private readonly NetworkCollector _network;
    private readonly FlagCollector _flags;
    private readonly DisjunctionCollector _disjunctions;
    private readonly EquationFinder _equations;
    private readonly RuleCollector _rules;
    private long _postedWithoutRule;

    public RootPoster(Store store, Assembler assembler, Reification reification)
    {
        (_store, _assembler, _gathers) = (store, assembler, reification == Reification.Default);
        _network = new NetworkCollector(store);
        _flags = new FlagCollector(store);
        _disjunctions = new DisjunctionCollector(store);
        _equations = new EquationFinder(store, PostSingle);
        _rules = new RuleCollector(store);
        if (_gathers && store.Log?.Reader is ClauseStore learned)
        {
            _clauses = new ClauseCollector(store, atoms => learned.Require(store, [.. atoms]));
            ChildLiterals = new ChildLiterals(store, learned, Activate);
        }
        else
        {
            _clauses = new ClauseCollector(store, PostClause);
        }
    }

    /// <summary>Null unless search learns.</summary>
    public ChildLiterals? ChildLiterals { get; }

    /// <summary>Gives each constraint propagators of its own, so that their work can be told apart.</summary>
    public bool KeepsApart { get; set; }

    /// <summary>Enforces the formula, at once or by <see cref="Finish"/>. False if that fails at once.</summary>
    public bool Post(Formula formula) => formula switch
    {
        AtomFormula literal => _store.Decide(literal.Atom),
        AtLeastFormula { IsAnd: true } and => PostAll(and.Children),
        _ when KeepsApart => Activate(formula),
        SumFormula inequality => _equations.Add(inequality),
        _ => PostSingle(formula),
    };

    /// <summary>Activates what was gathered. False if that fails at once.</summary>
    public bool Finish()
    {
        if (!_equations.Finish() || !_rules.Finish(_postedWithoutRule, GatherOrActivate)) return false;
        IEnumerable<Propagator> precedences = ChildLiterals?.Finish() ?? _disjunctions.Finish();
        return _flags.Finish().Concat(precedences).All(_store.Activate) && _network.Finish();
    }

    private bool PostSingle(Formula formula)
    {
        if (!_gathers) return Activate(formula);
        bool? posted = formula is AtLeastFormula { IsConstructive: true }
            ? Activate(formula)
            : _clauses.TryPost(formula) ?? ChildLiterals?.Post(formula);
        if (posted is null && _store.Log is null && _rules.TryAdd(formula)) return true;
        _postedWithoutRule++;
        return posted ?? GatherOrActivate(formula);
    }

    private bool PostAll(Formula[] conjuncts)
    {
        for (int i = 0; i < conjuncts.Length && !_store.IsInterrupted; i++)
        {
            if (!Post(conjuncts[i])) return false;
        }
        return true;
    }

    private bool Activate(Formula formula) => _store.Activate(_assembler.Build(formula));

    private bool GatherOrActivate(Formula formula) =>
        TryGatherCount(formula) || _flags.TryAdd(formula) || _disjunctions.TryAdd(formula) || Activate(formula);

    private bool TryGatherCount(Formula formula) => formula is AtLeastFormula count
        && Array.TrueForAll(count.Children, child => child is AtomFormula)
        && _network.TryAdd(count.Count, Array.ConvertAll(count.Children, child => ((AtomFormula)child).Atom));

    private bool PostClause(ReadOnlySpan<Atom> atoms) => atoms is [Atom unit]
        ? _store.Decide(unit)
        : _network.TryAdd(1, atoms) || _store.Activate(new Inliner(_store).AtLeast(1, atoms.ToArray()));
}
