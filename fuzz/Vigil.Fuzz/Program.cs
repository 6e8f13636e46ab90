using SharpFuzz;
using Vigil.Fuzz;

switch (args)
{
    case ["prepare", string name, string folder]:
        Prepare(Target.Named(name), folder);
        return 0;
    case ["fuzz", string name]:
        Fuzz(name);
        return 0;
    case ["replay", string name, .. string[] files]:
        return Replay(Target.Named(name), files);
    default:
        Console.Error.WriteLine("Usage: Vigil.Fuzz prepare TARGET FOLDER | fuzz TARGET | replay TARGET FILE...");
        return 1;
}

static void Prepare(Target target, string folder)
{
    string seeds = Directory.CreateDirectory(Path.Combine(folder, "seeds")).FullName;
    foreach ((int index, string seed) in target.Seeds().Index()) File.WriteAllText(Path.Combine(seeds, $"{index}"), seed);
    File.WriteAllLines(
        Path.Combine(folder, "dictionary"),
        target.Words.Concat(Target.EdgeNumbers).Select(word => $"\"{word.Replace("\"", "\\\"", StringComparison.Ordinal)}\""));
}

// Instrumented code must not run before the fuzzer has started. In a process of its own, it survives hangs and crashes.
static void Fuzz(string name)
{
    Target? target = null;
    Fuzzer.OutOfProcess.Run(stream =>
    {
        using var input = new MemoryStream();
        stream.CopyTo(input);
        (target ??= Target.Named(name)).Check(input.ToArray());
    });
}

static int Replay(Target target, string[] files)
{
    List<string> outcomes = [];
    foreach (string file in files)
    {
        Task<Outcome> check = Task.Run(() => target.Check(File.ReadAllBytes(file)));
        if (Task.WaitAny([check], TimeSpan.FromSeconds(20)) < 0)
        {
            Console.WriteLine($"{file}: It hangs.");
            return 1;
        }
        if (check.IsFaulted) Console.WriteLine($"{file}: {check.Exception.InnerException}");
        else if (check.Result == Outcome.Stopped) Console.WriteLine($"{file}: Stopped at the deadline.");
        outcomes.Add(check.IsFaulted ? "Finding" : $"{check.Result}");
    }
    Console.WriteLine(string.Join(", ", outcomes.CountBy(outcome => outcome).Select(count => $"{count.Key}: {count.Value}")));
    return outcomes.Count == 0 || outcomes.Contains("Finding") ? 1 : 0;
}
