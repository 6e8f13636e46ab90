using System.Globalization;
using Xunit.Sdk;

namespace Vigil.Tests.Harness;

/// <summary>Runs a seeded check many times. The variable VIGIL_TRIALS multiplies the number, for long runs.</summary>
internal static class Trials
{
    private static readonly double Factor =
        double.Parse(Environment.GetEnvironmentVariable("VIGIL_TRIALS") ?? "1", CultureInfo.InvariantCulture);

    /// <param name="count">How many seeds to try.</param>
    /// <param name="shares">Whether a seed's variables may be repeated.</param>
    /// <param name="check">The check, given the parts and their seed.</param>
    public static void Run(int count, Func<int, bool> shares, Action<Draw, int> check)
    {
        for (int seed = 0; seed < count * Factor; seed++)
        {
            var draw = new Draw(seed, shares(seed));
            try
            {
                check(draw, seed);
            }
            catch (Exception fault)
            {
                throw new XunitException($"Seed {seed}:\n{Enumeration.Describe(draw.Model)}\n{draw.Note}", fault);
            }
        }
    }
}
