namespace Vigil.Formats;

/// <summary>A variable or an array that a FlatZinc file asks to print.</summary>
public sealed class FlatZincOutput
{
    internal FlatZincOutput(string name, IntExpr[] items, bool isBoolean, ValueSet[]? indexSets) =>
        (Name, Items, IsBoolean, IndexSets) = (name, items, isBoolean, indexSets);

    /// <summary>The name in the file.</summary>
    public string Name { get; }

    /// <summary>The variable alone, or the array's items with the last index running fastest. A Boolean is 0 or 1.</summary>
    public IReadOnlyList<IntExpr> Items { get; }

    internal bool IsBoolean { get; }

    /// <summary>Null for a single variable.</summary>
    internal ValueSet[]? IndexSets { get; }
}
