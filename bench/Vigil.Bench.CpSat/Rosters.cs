using static Vigil.Bench.CpSat.Linear;
using static Vigil.Bench.CpSat.Suites;

namespace Vigil.Bench.CpSat;

/// <summary>Staff rosters with conditional rules, which deny as few wishes as they can.</summary>
internal static class Rosters
{
    private const int Off = 0, Early = 1, Late = 2, Night = 3, Shifts = 4;

    public static Problem Make(int staff, int days, Random random)
    {
        var problem = new Problem();
        int[][][] works = Many(staff, _ => Many(days, _ => Many(Shifts, _ => problem.Variable(0, 1))));
        for (int day = 0; day < days; day++)
        {
            foreach (int shift in (int[])[Early, Late, Night])
                problem.Require(AtLeast(shift == Night ? staff / 6 : staff / 4, works.Select(person => person[day][shift])));
        }
        foreach (int[][] person in works)
        {
            AddDailyRules(problem, person);
            foreach (int[][] week in person.Chunk(7).Where(week => week.Length == 7)) AddWeeklyRules(problem, week);
            for (int wish = 0; wish < days / 3; wish++)
            {
                int denied = problem.Variable(0, 1);
                problem.Costs.Add(denied);
                problem.Either(
                    [Is(denied, 1)], [Is(person[random.Next(days)][random.Next(2) == 0 ? Off : random.Next(Shifts)], 1)]);
            }
        }
        return problem;
    }

    private static void AddDailyRules(Problem problem, int[][] days)
    {
        foreach (int[] day in days) problem.Require(AtMost(1, day) with { IsEquality = true });
        for (int d = 0; d + 1 < days.Length; d++)
        {
            // No early shift after a late one. After a night comes another, or two days off. No lone working day.
            problem.Either([Is(days[d][Late], 0)], [Is(days[d + 1][Early], 0)]);
            problem.Either([Is(days[d][Night], 0)], [Is(days[d + 1][Night], 1)],
                [.. days.Skip(d + 1).Take(2).Select(day => Is(day[Off], 1))]);
            if (d > 0) problem.Either([Is(days[d - 1][Off], 0)], [Is(days[d][Off], 1)], [Is(days[d + 1][Off], 0)]);
            if (d + 6 <= days.Length) problem.Require(AtLeast(1, days[d..(d + 6)].Select(day => day[Off])));
        }
    }

    private static void AddWeeklyRules(Problem problem, int[][] week)
    {
        // A weekend is worked or free as a whole, and who works it gets two other days off. Three nights earn three days off.
        problem.Either([Is(week[5][Off], 1), Is(week[6][Off], 1)],
            [Is(week[5][Off], 0), Is(week[6][Off], 0), AtLeast(2, week[..5].Select(day => day[Off]))]);
        problem.Either([AtMost(2, week.Select(day => day[Night]))], [AtLeast(3, week.Select(day => day[Off]))]);
    }
}
