namespace Vigil.Formats.Minion;

/// <summary>Changes to a file's search order, which apply to each of its VARORDER blocks.</summary>
internal sealed record OrderOverrides
{
    public VariableOrder? Variables { get; init; }

    public ValueOrder? Values { get; init; }

    /// <summary>If set, shuffles each block with this seed and takes values at random.</summary>
    public int? ShuffleSeed { get; init; }

    /// <summary>Adds no block for the variables that the file's blocks leave out.</summary>
    public bool SkipUnordered { get; init; }
}
