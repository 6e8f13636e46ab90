using System.Runtime.InteropServices;

namespace Vigil.Formats.FlatZinc.Syntax;

/// <summary>The declared variables, in classes of those that must be equal. The first of a class stands for it.</summary>
internal sealed class FlatVariables
{
    public static readonly ValueSet Booleans = ValueSet.Range(0, 1);
    public static readonly ValueSet Integers = ValueSet.Range(-ValueSet.MaxMagnitude, ValueSet.MaxMagnitude);

    private readonly List<Entry> _entries = [];

    public int Count => _entries.Count;

    /// <summary>Whether some variable has lost all its values, so that there is no solution.</summary>
    public bool HasFailed { get; private set; }

    public Operand Add(ValueSet domain, bool isDefined)
    {
        HasFailed |= domain.IsEmpty;
        _entries.Add(new Entry { Domain = domain.IsEmpty ? Booleans : domain, Parent = Count, IsDefined = isDefined });
        return Operand.OfVariable(Count - 1);
    }

    public ValueSet DomainOf(Operand operand) =>
        operand.IsVariable ? At(Root(operand.Variable)).Domain : ValueSet.Range(operand.Value, operand.Value);

    public bool IsBoolean(Operand operand) =>
        operand.IsVariable ? DomainOf(operand) is { Min: >= 0, Max: <= 1 } : operand.Value is 0 or 1;

    /// <summary>Whether the file says that the variable follows from others.</summary>
    public bool IsDefined(int variable) => At(variable).IsDefined;

    /// <summary>The operand's value if it has only one, and otherwise the variable that stands for its class.</summary>
    public Operand Resolve(Operand operand)
    {
        if (!operand.IsVariable) return operand;
        int root = Root(operand.Variable);
        ValueSet domain = At(root).Domain;
        return domain.Min == domain.Max ? new Operand(domain.Min) : Operand.OfVariable(root);
    }

    public void Restrict(Operand operand, ValueSet values)
    {
        if (values == Integers) return;
        ValueSet common = Intersection(DomainOf(operand), values);
        if (common.IsEmpty) HasFailed = true;
        else if (operand.IsVariable) At(Root(operand.Variable)).Domain = common;
    }

    public void Unify(Operand left, Operand right)
    {
        Restrict(left, DomainOf(right));
        Restrict(right, DomainOf(left));

        // After a failure the domains may differ, and a Boolean must not join a class of other values.
        if (HasFailed || !left.IsVariable || !right.IsVariable) return;
        int a = Root(left.Variable), b = Root(right.Variable);
        At(Math.Max(a, b)).Parent = Math.Min(a, b);
    }

    private static ValueSet Intersection(ValueSet left, ValueSet right)
    {
        if (left == right || (right.Ranges.Count == 1 && right.Min <= left.Min && left.Max <= right.Max)) return left;
        List<(long, long)> overlaps = [];
        for (int i = 0, j = 0; i < left.Ranges.Count && j < right.Ranges.Count;)
        {
            (long Min, long Max) a = left.Ranges[i], b = right.Ranges[j];
            overlaps.Add((Math.Max(a.Min, b.Min), Math.Min(a.Max, b.Max)));
            _ = a.Max < b.Max ? i++ : j++;
        }
        return ValueSet.OfRanges(overlaps);
    }

    private ref Entry At(int variable) => ref CollectionsMarshal.AsSpan(_entries)[variable];

    private int Root(int variable)
    {
        while (At(variable).Parent != variable) variable = At(variable).Parent = At(At(variable).Parent).Parent;
        return variable;
    }

    private struct Entry
    {
        public ValueSet Domain;
        public int Parent;
        public bool IsDefined;
    }
}
