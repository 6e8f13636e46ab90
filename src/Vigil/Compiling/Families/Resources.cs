using Vigil.Kernel;
using Vigil.Modelling;
using Vigil.Propagators.Scheduling;

namespace Vigil.Compiling;

/// <summary>Compiles the cumulative constraint.</summary>
internal static class Resources
{
    public static Formula Cumulative(Compiler compiler, ResourceLimit limit, int[] arguments)
    {
        int count = limit.Count;
        Job[] jobs = JobsOf(compiler.Store, arguments.AsSpan(0, 3 * count));
        for (int i = 0; i < count; i++) jobs[i] = jobs[i] with { Demand = arguments[(3 * count) + i] };
        Logic logic = compiler.Logic;
        IEnumerable<Formula> signs = jobs.Select(job =>
            logic.Or(logic.Is(job.Presence, 0), logic.And(IsNatural(logic, job.Length), IsNatural(logic, job.Demand))));
        return logic.And([.. signs, Fits(compiler, jobs, arguments[^1])]);
    }

    /// <summary>The jobs, with a demand of 1, of variables that are laid out as <see cref="Interval.Columns"/>.</summary>
    public static Job[] JobsOf(Store store, ReadOnlySpan<int> columns)
    {
        var jobs = new Job[columns.Length / 3];
        for (int i = 0; i < jobs.Length; i++)
            jobs[i] = new Job(columns[i], columns[jobs.Length + i], columns[(2 * jobs.Length) + i], store.Constant(1));
        return jobs;
    }

    public static Formula IsNatural(Logic logic, int x) => logic.Of(Atom.AtLeast(x, 0));

    /// <summary>The load never exceeds the capacity.</summary>
    public static Formula Fits(Compiler compiler, Job[] jobs, int capacity)
    {
        Store store = compiler.Store;
        Job[] users = Array.FindAll(jobs, job =>
            store.Max(job.Presence) > 0 && store.Max(job.Length) > 0 && store.Max(job.Demand) > 0);
        if (users.Aggregate(Int128.Zero, (sum, job) => sum + store.Max(job.Demand)) <= store.Min(capacity))
            return compiler.Logic.True;
        return Leaf.Pair(() => new TimeTable(store, users, capacity), () => new Overload(store, users, capacity));
    }
}
