// Configures a bicycle. Give choices such as frame=Carbon, and it shows what is still possible, or why nothing is.
using Vigil;
using static Vigil.Constraints;

var model = new Model();
Part frame = new(model, "frame", ("Steel", 300), ("Aluminium", 450), ("Carbon", 1200));
Part wheels = new(model, "wheels", ("Road", 200), ("Gravel", 260), ("Mountain", 320));
Part brakes = new(model, "brakes", ("Rim", 60), ("Disc", 180));
Part gears = new(model, "gears", ("Single", 40), ("Chain", 220), ("Hub", 380));
Part motor = new(model, "motor", ("None", 0), ("Hub", 600), ("Crank", 950));
Part rack = new(model, "rack", ("No", 0), ("Yes", 70));
Part[] parts = [frame, wheels, brakes, gears, motor, rack];
IntExpr price = Sum(parts.Select(part => part.Price));

model.Add((!motor["None"] | !wheels["Road"]).Implies(brakes["Disc"]), "a motor or wide tyres need disc brakes");
model.Add(AtMost(1, motor["Hub"], gears["Hub"]), "the rear hub holds a motor or gears, not both");
model.Add(frame["Carbon"].Implies(rack["No"] & !motor["Crank"]), "a carbon frame has no mounts for a rack or a crank motor");
model.Add((!motor["None"]).Implies(rack["Yes"] | frame["Aluminium"]), "the battery goes on a rack or in an aluminium frame");
model.Add(wheels["Mountain"].Implies(!gears["Single"]), "mountain wheels need gears");

foreach (string choice in args)
{
    if (choice.Split('=') is not [var name, var option]
        || Array.Find(parts, p => p.Name == name && p.Options.Contains(option)) is not Part chosen)
    {
        Console.Error.WriteLine($"Unknown choice '{choice}'. Choose from:");
        foreach (Part part in parts) Console.Error.WriteLine($"  {part.Name}={string.Join('|', part.Options)}");
        return 1;
    }
    model.Add(chosen[option], $"you chose {choice}");
}

if (model.FindConflict() is ConflictSet conflict)
{
    Console.WriteLine($"No such bicycle:{Environment.NewLine}{conflict}");
    return 0;
}

Console.WriteLine($"{model.CountSolutions()} bicycles fit. You can still have:");
foreach (Part part in parts)
{
    IEnumerable<long> possible = model.Solutions([part.Choice]).Select(bicycle => bicycle[part.Choice]).Order();
    Console.WriteLine($"  {part.Name,-7} {string.Join(", ", possible.Select(option => part.Options[option]))}");
}

model.Minimize(price);
Solution cheapest = model.Solve().Solution!;
Console.WriteLine(
    $"The cheapest costs {cheapest[price]}: {string.Join(' ', parts.Select(p => $"{p.Name}={p.Options[cheapest[p.Choice]]}"))}");
return 0;

/// <summary>A part of the product, for which one option is chosen.</summary>
internal sealed class Part(Model model, string name, params (string Name, int Price)[] options)
{
    public string Name => name;

    public string[] Options { get; } = [.. options.Select(option => option.Name)];

    public IntVar Choice { get; } = model.IntVar(0, options.Length - 1, name);

    public IntExpr Price => Element(options.Select(option => option.Price), Choice);

    public Constraint this[string option] => Choice == Array.IndexOf(Options, option);
}
