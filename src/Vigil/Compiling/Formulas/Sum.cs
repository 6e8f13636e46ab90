using Vigil.Kernel;

namespace Vigil.Compiling;

/// <summary>Σ weight × variable + offset, over different unfixed variables in rising order, with no weight of 0.</summary>
internal readonly record struct Sum((Int128 Weight, int Variable)[] Terms, Int128 Offset)
{
    /// <summary>Puts any terms into that form. It reuses the array.</summary>
    public static Sum Of(Domains domains, (Int128 Weight, int Variable)[] terms, Int128 offset)
    {
        terms.AsSpan().Sort(static (a, b) => a.Variable - b.Variable);
        int count = 0;
        for (int i = 0; i < terms.Length;)
        {
            (Int128 weight, int x) = terms[i++];
            while (i < terms.Length && terms[i].Variable == x) weight += terms[i++].Weight;
            if (domains.IsFixed(x)) offset += weight * domains.Min(x);
            else if (weight != 0) terms[count++] = (weight, x);
        }
        return new Sum(count == terms.Length ? terms : terms[..count], offset);
    }

    public static Sum operator -(Sum sum) => new(Array.ConvertAll(sum.Terms, term => (-term.Weight, term.Variable)), -sum.Offset);

    public static Sum operator +(Sum sum, Int128 constant) => sum with { Offset = sum.Offset + constant };

    public bool IsOppositeOf(Sum other) =>
        Offset == -other.Offset && Terms.Length == other.Terms.Length && Terms.AsSpan().SequenceEqual((-other).Terms);

    public (Int128 Min, Int128 Max) Bounds(Domains domains)
    {
        Int128 min = Offset, max = Offset;
        foreach ((Int128 weight, int x) in Terms)
        {
            min += weight * (weight > 0 ? domains.Min(x) : domains.Max(x));
            max += weight * (weight > 0 ? domains.Max(x) : domains.Min(x));
        }
        return (min, max);
    }

    /// <summary>The greatest common divisor of the weights, of which there must be some.</summary>
    public Int128 Divisor()
    {
        Int128 divisor = 0;
        for (int i = 0; i < Terms.Length && divisor != 1; i++)
        {
            for (Int128 rest = Int128.Abs(Terms[i].Weight); rest != 0;) (divisor, rest) = (rest, divisor % rest);
        }
        return divisor;
    }

    /// <summary>Divides by a divisor of the weights. The offset is rounded up, which keeps the meaning of "at most 0".</summary>
    public Sum DividedBy(Int128 divisor) => divisor == 1
        ? this
        : new(Array.ConvertAll(Terms, term => (term.Weight / divisor, term.Variable)),
            (Offset / divisor) + (Offset % divisor > 0 ? 1 : 0));

    /// <summary>Whether 64 bits hold every partial sum, with room for differences of them.</summary>
    public bool FitsLong(Domains domains)
    {
        double magnitude = Math.Abs((double)Offset);
        foreach ((Int128 weight, int x) in Terms)
            magnitude += Math.Abs((double)weight) * (Math.Max(-domains.Min(x), domains.Max(x)) + 1.0);
        return magnitude < 1L << 60;
    }
}
