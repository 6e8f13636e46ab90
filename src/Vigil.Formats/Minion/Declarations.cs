namespace Vigil.Formats.Minion;

/// <summary>Minion's kinds of variable, in the order that it searches those which no VARORDER names.</summary>
internal enum VariableKind { Bool, Bound, SparseBound, Discrete }

/// <summary>One variable (with an empty shape) or one matrix. Its variables are consecutive in the model.</summary>
internal readonly record struct Declaration(string Name, VariableKind Kind, int[] Shape, int First, int Count);

/// <summary>Creates the model's variables, and remembers their Minion names, kinds and negations.</summary>
internal sealed class Declarations(Model model)
{
    private readonly List<Declaration> _all = [];
    private readonly Dictionary<IntExpr, IntExpr> _negations = [];

    public IReadOnlyList<Declaration> All => _all;

    public IReadOnlyList<IntVar> Variables => model.Variables;

    public IntVar DeclareOne(string name, VariableKind kind, ValueSet domain)
    {
        _all.Add(new Declaration(name, kind, [], Variables.Count, 1));
        return kind == VariableKind.Bool ? model.BoolVar(name) : model.IntVar(domain, name);
    }

    /// <summary>Gives the cells with the last index running fastest.</summary>
    public IntVar[] DeclareMatrix(string name, VariableKind kind, ValueSet domain, int[] shape, int count)
    {
        if (count == 0) return [];
        _all.Add(new Declaration(name, kind, shape, Variables.Count, count));
        if (shape is not [int rows, int columns])
            return kind == VariableKind.Bool ? model.BoolVars(count, name) : model.IntVars(count, domain, name);
        IntVar[][] matrix = kind == VariableKind.Bool
            ? model.BoolMatrix(rows, columns, name)
            : model.IntMatrix(rows, columns, domain, name);
        return [.. matrix.SelectMany(row => row)];
    }

    /// <summary><c>1 - term</c>. Each variable has one, and its negation is the variable again.</summary>
    public IntExpr Negate(IntExpr term)
    {
        if (_negations.TryGetValue(term, out IntExpr? negation)) return negation;
        negation = 1 - term;
        _negations.Add(term, negation);
        _negations.Add(negation, term);
        return negation;
    }

    /// <summary>The variable that a term is or negates; null for a constant.</summary>
    public IntVar? VariableOf(IntExpr term) => term as IntVar ?? _negations.GetValueOrDefault(term) as IntVar;

    /// <summary>The variables of the given kinds, kind by kind, each in order of declaration.</summary>
    public IEnumerable<IntVar> OfKinds(params VariableKind[] kinds)
    {
        foreach (VariableKind kind in kinds)
        {
            foreach (Declaration declaration in _all)
            {
                if (declaration.Kind != kind) continue;
                for (int i = 0; i < declaration.Count; i++) yield return Variables[declaration.First + i];
            }
        }
    }

    public VariableKind KindOf(IntVar variable) => Find(variable).Kind;

    /// <summary>The name in Minion's outputs, which write <c>m[1,2]</c> as <c>m_1_2__</c>.</summary>
    public string NameOf(IntVar variable) => Spell(variable, "_", '_', "__");

    /// <summary>The name in a file.</summary>
    public string ReferenceTo(IntVar variable) => Spell(variable, "[", ',', "]");

    private string Spell(IntVar variable, string open, char separator, string close)
    {
        Declaration declaration = Find(variable);
        if (declaration.Shape.Length == 0) return declaration.Name;
        int[] indices = new int[declaration.Shape.Length];
        for (int axis = indices.Length - 1, rest = variable.Index - declaration.First; axis >= 0; axis--)
            (rest, indices[axis]) = Math.DivRem(rest, declaration.Shape[axis]);
        return $"{declaration.Name}{open}{string.Join(separator, indices)}{close}";
    }

    private Declaration Find(IntVar variable)
    {
        int low = 0, high = _all.Count - 1;
        while (low < high)
        {
            int middle = (low + high + 1) / 2;
            if (_all[middle].First <= variable.Index) low = middle;
            else high = middle - 1;
        }
        return _all[low];
    }
}
