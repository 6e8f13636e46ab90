namespace Vigil.Bench.CpSat;

/// <summary>Watches Vigil's memory during ten minutes on a problem that it cannot finish.</summary>
internal static class MemoryRun
{
    private const double Megabyte = 1 << 20;

    public static int Run(string name)
    {
        Console.WriteLine(
            "| Minute | Processor time, s | Live heap, MB | Working set, MB | Allocated so far, MB |\n|--:|--:|--:|--:|--:|");
        Task<Answer> solving = Task.Run(() => VigilRunner.Solve(Suites.Named(name), TimeSpan.FromMinutes(10)));
        for (int minute = 1; !solving.IsCompleted; minute++)
        {
            solving.Wait(TimeSpan.FromMinutes(1));
            if (solving.IsCompleted) break;
            double live = GC.GetTotalMemory(forceFullCollection: true) / Megabyte;
            Console.WriteLine(
                $"| {minute} | {Environment.CpuUsage.TotalTime.TotalSeconds:F0} | {live:F1} "
                + $"| {Environment.WorkingSet / Megabyte:F0} | {GC.GetTotalAllocatedBytes() / Megabyte:F0} |");
        }
        Console.WriteLine($"\n{solving.Result.Conflicts} conflicts");
        return 0;
    }
}
