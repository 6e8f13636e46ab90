namespace Vigil.Bench.CpSat;

/// <summary>The instances by name: a family, two sizes, and a seed or a third size.</summary>
internal static class Suites
{
    /// <summary>The sizes were chosen by CP-SAT's times alone.</summary>
    public static string[] Disjunctive { get; } =
    [
        "jobshop-10-10-1", "jobshop-11-11-2", "jobshop-12-12-3", "jobshop-12-8-4", "jobshop-14-14-5",
        "openshop-7-7-1", "openshop-8-8-2", "openshop-7-7-3", "openshop-8-8-4",
        "packing-10-20-1", "packing-11-20-2", "packing-12-20-3", "packing-11-30-4",
        "roster-12-14-2", "roster-16-14-3", "roster-12-21-4", "roster-18-21-5",
        "supertree-9-4-1", "supertree-10-4-2", "supertree-12-4-3", "supertree-14-4-4",
    ];

    public static string[] Antichains { get; } = ["antichain-14-4-3", "antichain-12-4-10"];

    public static string[] Tiny { get; } =
        ["jobshop-6-6-0", "openshop-5-5-0", "packing-7-20-0", "roster-8-7-0", "supertree-6-3-0", "antichain-6-4-2"];

    public static Problem Named(string name)
    {
        string[] parts = name.Split('-');
        if (parts.Length != 4 || !int.TryParse(parts[1], out int a) || !int.TryParse(parts[2], out int b)
            || !int.TryParse(parts[3], out int c))
        {
            throw new ArgumentException($"'{name}' is not like jobshop-10-10-1.", nameof(name));
        }

        return parts[0] switch
        {
            "jobshop" => Scheduling.Shop(jobs: a, machines: b, new Random(c), isOpen: false),
            "openshop" => Scheduling.Shop(jobs: a, machines: b, new Random(c), isOpen: true),
            "packing" => Scheduling.Packing(rectangles: a, width: b, new Random(c)),
            "roster" => Rosters.Make(staff: a, days: b, new Random(c)),
            "supertree" => Orders.Supertree(species: a, trees: b, new Random(c)),
            "antichain" => Orders.Antichain(rows: a, length: b, values: c),
            _ => throw new ArgumentException($"There is no family '{parts[0]}'.", nameof(name)),
        };
    }

    public static T[] Many<T>(int count, Func<int, T> make) => [.. Enumerable.Range(0, count).Select(make)];

    public static IEnumerable<(T, T)> Pairs<T>(IReadOnlyList<T> items) =>
        items.SelectMany((first, i) => items.Skip(i + 1).Select(second => (first, second)));
}
