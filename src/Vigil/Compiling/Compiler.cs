using System.Diagnostics;
using Vigil.Kernel;
using Vigil.Modelling;

namespace Vigil.Compiling;

/// <summary>Turns a model's constraints into propagators in a store. This part translates the logic.</summary>
/// <remarks>Each variable that it adds is a total function of the model's, so it neither loses nor repeats a solution.</remarks>
internal sealed partial class Compiler
{
    /// <summary>A deeper subtree gets a Boolean of its own, so that search needs little stack.</summary>
    private const int DeepestTree = 40;

    /// <summary>A higher subtree gets a Boolean if it is used twice, so that sharing cannot blow up.</summary>
    private const int HighestCopied = 3;

    private readonly Dictionary<Constraint, Formula> _highFormulas = [];
    private bool _mayAbandon;

    /// <summary>Creates the model's variables in an empty store.</summary>
    /// <param name="model">The model.</param>
    /// <param name="store">The store.</param>
    /// <param name="reification">How to reify.</param>
    /// <param name="required">Constraints that the caller is going to post. They may narrow the variables from the start.</param>
    public Compiler(
        Model model, Store store, Reification reification = Reification.Default, IEnumerable<Constraint>? required = null)
    {
        Store = store;
        Logic = new Logic(store);
        Tables = new Tables(store, Logic, AbandonIfInterrupted);
        Assembler = new Assembler(store, reification);
        Root = new RootPoster(store, Assembler, reification);

        // Constants and the compiler's own variables seldom add more than an eighth.
        store.Reserve(model.Variables.Count + (model.Variables.Count / 8) + 64);
        var domains = new FirstDomains(required ?? []);
        foreach (IntVar variable in model.Variables) store.NewVariable(domains.Of(variable).RangeArray);
    }

    public Store Store { get; }

    public Logic Logic { get; }

    public Tables Tables { get; }

    public Assembler Assembler { get; }

    public RootPoster Root { get; }

    /// <summary>Sums that are 0 in every solution. They are kept only if search learns.</summary>
    public List<Sum> Equations { get; } = [];

    /// <summary>Added variables that search need not fix.</summary>
    public List<int> Optional { get; } = [];

    /// <summary>Whether posting has failed, so that there is no solution.</summary>
    public bool HasFailed { get; private set; }

    public static int VariableOf(IntVar variable) => VariableAt(variable.Index);

    public static int VariableAt(int indexInModel) => indexInModel + Domains.Zero + 1;

    /// <summary>Enforces the formula at the root.</summary>
    public void Post(Formula formula)
    {
        AbandonIfInterrupted();

        // Building a negation may post more, so a failure can also be noted during this call.
        if (!HasFailed && !Root.Post(formula)) HasFailed = true;
    }

    /// <summary>After an interruption it leaves out the rest of the constraint, which only prunes less.</summary>
    public void Post(Constraint constraint)
    {
        Constraint[] conjuncts = constraint is Junction { Kind: JunctionKind.And } and ? and.Operands() : [constraint];
        (bool couldAbandon, _mayAbandon) = (_mayAbandon, true);
        Context outer = Enter(_mustBeDefined);
        try
        {
            foreach (Constraint conjunct in conjuncts) Post(Translate(conjunct, isPosted: true));
        }
        catch (OperationCanceledException) when (Store.IsInterrupted)
        {
            Leave(outer);
        }
        _mayAbandon = couldAbandon;
    }

    /// <summary>For loops whose work can far exceed the size of the constraint that is being posted.</summary>
    public void AbandonIfInterrupted()
    {
        if (_mayAbandon && Store.IsInterrupted) throw new OperationCanceledException();
    }

    /// <summary>Ends compilation. False if there is no solution.</summary>
    public bool Finish()
    {
        if (!HasFailed && !Root.Finish()) HasFailed = true;
        Store.CompactTriggers();
        return !HasFailed;
    }

    /// <summary>The formula of a constraint that need not hold.</summary>
    public Formula FormulaOf(Constraint constraint)
    {
        if (constraint.Lineage.Height <= HighestCopied) return Translate(constraint, isPosted: false);
        if (DeepRecursion.StackIsLow) return DeepRecursion.OnFreshStack(constraint, FormulaOf);

        bool isShared = _highFormulas.TryGetValue(constraint, out Formula? formula);
        formula ??= Translate(constraint, isPosted: false);
        return _highFormulas[constraint] = isShared || formula.Depth > DeepestTree ? new AtomFormula(AtomOf(formula)) : formula;
    }

    /// <summary>An atom that is true exactly if the formula is.</summary>
    public Atom AtomOf(Formula formula) => formula is AtomFormula literal ? literal.Atom : Atom.AtLeast(BooleanOf(formula), 1);

    /// <summary>A variable that is 1 if the formula holds, and 0 if not.</summary>
    public int BooleanOf(Formula formula)
    {
        if (formula.IsTrue || formula.IsFalse) return Store.Constant(formula.IsTrue ? 1 : 0);
        if (formula is AtomFormula { Atom: var atom } && Store.Min(atom.Variable) >= 0 && Store.Max(atom.Variable) <= 1
            && atom.HoldsFor(1) && !atom.HoldsFor(0))
        {
            return atom.Variable;
        }
        int boolean = Store.NewVariable(0, 1);
        Post(Logic.Iff(Logic.Is(boolean, 1), formula));
        return boolean;
    }

    /// <summary>The formula of a constraint. If it is to be posted, its expressions can be taken to be defined.</summary>
    public Formula Translate(Constraint constraint, bool isPosted) => constraint switch
    {
        Comparison or Membership or GlobalConstraint => TranslateRelation(constraint, isPosted),
        CustomConstraint custom => TranslateRelation(custom.Relation, isPosted),
        BoolLiteral literal => Logic.Is(VariableOf(literal.Variable), 1),
        Junction { Kind: JunctionKind.And } and => Logic.And(FormulasOf(and.Operands())),
        Junction { Kind: JunctionKind.Xor } xor => Logic.Xor(FormulasOf(xor.Operands())),
        Junction { IsConstructive: true } or => Logic.ConstructiveOr(FormulasOf(or.Operands())),
        Junction or => Logic.Or(FormulasOf(or.Operands())),
        Negation negation => !FormulaOf(negation.Operand),
        Implication implication => Logic.Implies(FormulaOf(implication.Condition), FormulaOf(implication.Consequence)),
        Equivalence equivalence => Logic.Iff(FormulaOf(equivalence.Left), FormulaOf(equivalence.Right)),
        Cardinality cardinality => CountOf(FormulasOf(cardinality.Children), cardinality.Kind, cardinality.Count),
        Truth truth => Logic.Truth(truth.Value),
        _ => throw new UnreachableException(),
    };

    /// <summary>A constraint on expressions. It is false where one of them is undefined.</summary>
    private Formula TranslateRelation(Constraint constraint, bool isPosted)
    {
        AbandonIfInterrupted();
        Context outer = Enter(isPosted);
        Formula relation = constraint switch
        {
            Comparison comparison => Compare(comparison.Left, comparison.Relation, comparison.Right),
            Membership membership => Logic.In(VariableOf(membership.Operand), membership.Values),
            _ => Families.Global(this, (GlobalConstraint)constraint, VariablesOf(((GlobalConstraint)constraint).Arguments)),
        };
        Formula defined = Leave(outer);
        return defined.IsTrue ? relation : Logic.And(defined, relation);
    }

    private Formula[] FormulasOf(Constraint[] constraints) => Array.ConvertAll(constraints, FormulaOf);

    private Formula CountOf(Formula[] children, CardinalityKind kind, long count) => kind switch
    {
        CardinalityKind.AtLeast => Logic.AtLeast(count, children),
        CardinalityKind.AtMost => Logic.AtMost(count, children),
        _ => Logic.And(Logic.AtLeast(count, children), Logic.AtMost(count, children)),
    };
}
