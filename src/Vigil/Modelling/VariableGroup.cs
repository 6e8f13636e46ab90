namespace Vigil.Modelling;

/// <summary>What the variables of one declaration share, so that a large matrix stores no name per cell.</summary>
internal sealed class VariableGroup(string? name, ValueSet domain, int firstIndex, int[] shape)
{
    public ValueSet Domain { get; } = domain;

    public string NameOf(int index)
    {
        int position = index - firstIndex;
        return (name, shape.Length) switch
        {
            (null, _) => FormattableString.Invariant($"_{index}"),
            (_, 0) => name,
            (_, 1) => FormattableString.Invariant($"{name}[{position}]"),
            _ => FormattableString.Invariant($"{name}[{position / shape[1]}][{position % shape[1]}]"),
        };
    }
}
