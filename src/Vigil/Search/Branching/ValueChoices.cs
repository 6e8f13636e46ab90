using Vigil.Kernel;

namespace Vigil.Search;

/// <summary>The left branch that each value choice makes on an unfixed variable. It is neither true nor false yet.</summary>
internal static class ValueChoices
{
    public static Atom Decision(ValueChoice choice, Domains domains, int x, Random random)
    {
        long min = domains.Min(x), max = domains.Max(x), mean = (min + max) >> 1;
        return choice switch
        {
            ValueChoice.Min => Atom.Equal(x, min),
            ValueChoice.Max => Atom.Equal(x, max),
            ValueChoice.Random => Atom.Equal(x, domains.Next(x, random.NextInt64(min, max + 1))),
            ValueChoice.Middle => Atom.Equal(x, Middle(domains, x, mean)),
            ValueChoice.Median => Atom.Equal(x, Median(domains, x)),
            ValueChoice.LowerHalf => Atom.AtMost(x, mean),
            ValueChoice.UpperHalf => Atom.AtLeast(x, mean + 1),
            ValueChoice.RandomHalf => random.Next(2) == 0 ? Atom.AtMost(x, mean) : Atom.AtLeast(x, mean + 1),
            ValueChoice.FirstRange => Atom.AtMost(x, EndOfFirstRange(domains, x) is long end && end < max ? end : mean),
            ValueChoice.NotMin => Atom.AtLeast(x, min + 1),
            ValueChoice.NotMax => Atom.AtMost(x, max - 1),
            ValueChoice.NotMedian => !Decision(ValueChoice.Median, domains, x, random),
            _ => !Decision(ValueChoice.Random, domains, x, random),
        };
    }

    private static long Middle(Domains domains, int x, long mean)
    {
        long below = domains.Previous(x, mean), above = domains.Next(x, mean + 1);
        return below - domains.Min(x) >= domains.Max(x) - above ? below : above;
    }

    private static long Median(Domains domains, int x)
    {
        long rank = (domains.Count(x) - 1) / 2;
        if (!domains.MayHaveHoles(x)) return domains.Min(x) + rank;
        foreach ((long min, long max) in domains.Ranges(x))
        {
            if (rank <= max - min) return min + rank;
            rank -= max - min + 1;
        }
        return domains.Max(x);
    }

    private static long EndOfFirstRange(Domains domains, int x)
    {
        if (!domains.MayHaveHoles(x)) return domains.Max(x);
        long end = domains.Min(x);
        foreach ((long min, long max) in domains.Ranges(x))
        {
            if (min > end + 1) break;
            end = max;
        }
        return end;
    }
}
