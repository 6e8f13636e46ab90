using Vigil.Formats.Text;

namespace Vigil.Cli.Running;

/// <summary>A file that has been read, in either language.</summary>
internal abstract class Problem(SourceText source, Model model)
{
    private IntExpr[]? _shown;
    private string? _fingerprint;

    public SourceText Source { get; } = source;

    public Model Model { get; } = model;

    public abstract IReadOnlyList<IntExpr> Objectives { get; }

    public abstract bool Maximizes { get; }

    /// <summary>The variables in the file's order of declaration; null for one that the reader has replaced.</summary>
    public abstract IReadOnlyList<IntVar?> Declared { get; }

    /// <summary>For each constraint of the model, its line; 0 if it has none.</summary>
    public abstract IReadOnlyList<int> ConstraintLines { get; }

    /// <summary>What is stored of a solution: all that the file prints, and then the objectives.</summary>
    public IntExpr[] Shown => _shown ??= [.. Printed, .. Objectives];

    /// <summary>The 64-bit FNV-1a hash of the text. It guards against mistakes, and needs no system library.</summary>
    public string Fingerprint => _fingerprint ??= Hash(Source.Bytes);

    protected abstract IEnumerable<IntExpr> Printed { get; }

    /// <summary>The options, with what the file itself asks of the search.</summary>
    public virtual SolveOptions Complete(SolveOptions options) => options;

    /// <summary>The same step, on a variable and not on an expression of it.</summary>
    public virtual SearchStep OnVariable(SearchStep step) => step;

    /// <summary>Whether the solver's solution seems to be held back only by a bound that the file does not give.</summary>
    public virtual bool IsAtAssumedBound(Solver solver) => false;

    public long[] ObjectivesIn(long[] shown) => shown[^Objectives.Count..];

    public bool Beats(long[] objectives, long[]? others) =>
        others is null || objectives.AsSpan().SequenceCompareTo(others) * (Maximizes ? 1 : -1) > 0;

    private static string Hash(byte[] bytes)
    {
        ulong hash = 0xcbf29ce484222325;
        foreach (byte next in bytes) hash = unchecked((hash ^ next) * 0x100000001b3);
        return $"{hash:x16}";
    }
}
