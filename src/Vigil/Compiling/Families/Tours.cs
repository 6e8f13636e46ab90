using Vigil.Modelling;
using Vigil.Propagators.Graphs;
using static Vigil.Compiling.Strengthening;

namespace Vigil.Compiling;

/// <summary>Compiles circuits and inverse permutations.</summary>
/// <remarks>
/// No two permutations differ in one place only. So a negation has a support for every value while two variables are unfixed, and
/// forward checking is all that it needs.
/// </remarks>
internal static class Tours
{
    /// <summary>Larger graphs would spend too long on each run, and too much memory on their matrix.</summary>
    private const int MostNodesForReachability = 1000;

    public static Formula Circuit(Compiler compiler, Tour tour, int[] next)
    {
        List<Formula> parts = [.. Indices(compiler, next, tour.First)];
        if (next.Length < 2) return compiler.Logic.And([.. parts]);
        if (!tour.IsPartial) parts.AddRange(next.Select((x, node) => !compiler.Logic.Is(x, tour.First + node)));
        parts.Add(Distincts.Of(compiler, next, Consistency.Value));
        parts.Add(Part(() => new NoSubtour(compiler.Store, next, tour.First)));
        if (next.Length <= MostNodesForReachability) parts.Add(Part(() => new Reachability(compiler.Store, next, tour.First)));
        return Whole(compiler, parts, () => Violated(compiler, tour, next));
    }

    public static Formula Inverse(Compiler compiler, Inversion inversion, int[] arguments)
    {
        int count = inversion.Count;
        if (count == 0) return compiler.Logic.True;
        Formula[] parts =
        [
            .. Indices(compiler, arguments[..count], inversion.RightFirst),
            .. Indices(compiler, arguments[count..], inversion.LeftFirst),
            Part(() => new Channel(compiler.Store, arguments, inversion.LeftFirst, inversion.RightFirst)),
            Distincts.Of(compiler, arguments[..count], Consistency.Domain),
        ];
        return Whole(compiler, parts, () => Violated(compiler, inversion, arguments));
    }

    private static IEnumerable<Formula> Indices(Compiler compiler, int[] variables, long first)
    {
        ValueSet indices = ValueSet.Range(first, first + variables.Length - 1);
        return variables.Select(x => compiler.Logic.In(x, indices));
    }
}
