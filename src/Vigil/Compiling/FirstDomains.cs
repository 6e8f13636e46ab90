using Vigil.Modelling;
using Vigil.Propagators.Sets;

namespace Vigil.Compiling;

/// <summary>
/// The domains that the model's variables start with. A large one is cut down to the values that a required set or table lists,
/// because the kernel has declared gaps for nothing, and pays for each value that it removes.
/// </summary>
internal sealed class FirstDomains
{
    private readonly Dictionary<IntVar, ValueSet> _narrowed = [];
    private readonly Dictionary<(TupleSet Table, int Place), ValueSet> _columns = [];

    public FirstDomains(IEnumerable<Constraint> required)
    {
        foreach (Constraint constraint in required)
        {
            if (constraint is Membership { Operand: IntVar x } membership && IsLarge(x)) Narrow(x, membership.Values);
            if (constraint is Extension table) NarrowColumns(table);
        }
    }

    public ValueSet Of(IntVar x) => _narrowed.Count > 0 && _narrowed.TryGetValue(x, out ValueSet? domain) ? domain : x.Domain;

    private bool IsLarge(IntVar x) =>
        x.Domain.Max - x.Domain.Min >= ValueList.MostValuesRemoved && Of(x).Count > ValueList.MostValuesRemoved;

    private void NarrowColumns(Extension table)
    {
        for (int place = 0; place < table.Arguments.Length; place++)
        {
            if (table.Arguments[place] is IntVar x && IsLarge(x)) Narrow(x, ColumnOf(table.Rows, place));
        }
    }

    private ValueSet ColumnOf(TupleSet table, int place) => _columns.TryGetValue((table, place), out ValueSet? values)
        ? values
        : _columns[(table, place)] = ValueSet.Of(Enumerable.Range(0, table.Count).Select(row => table[row][place]));

    /// <summary>No domain can be empty, so it is left to the constraint to fail.</summary>
    private void Narrow(IntVar x, ValueSet values)
    {
        if (Of(x).Intersect(values) is { IsEmpty: false } domain) _narrowed[x] = domain;
    }
}
