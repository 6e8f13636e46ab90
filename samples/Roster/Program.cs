// Makes a week's roster from a CSV file of staff, or says which rules make that impossible.
using Microsoft.VisualBasic.FileIO;
using Vigil;
using static Vigil.Constraints;

const int Off = 0, Early = 1, Night = 2;

List<Person> staff;
try
{
    staff = Person.ReadAll(args is [string path] ? path : throw new FormatException("Usage: Roster STAFF.csv"));
}
catch (Exception error) when (error is FormatException or IOException or MalformedLineException)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}

var model = new Model();
Day[] week = Enum.GetValues<Day>();
IntVar[][] shift = model.IntMatrix(staff.Count, week.Length, Off, Night, "shift");

foreach (Day day in week)
{
    IntVar[] today = [.. shift.Select(row => row[(int)day])];
    Constraint Works(Role role, int kind) => Or(today.Where((_, i) => staff[i].Role == role).Select(s => s == kind));

    model.Add(Count(today, Early) == 2, $"{day} needs two on the early shift");
    model.Add(Count(today, Night) == 1, $"{day} needs one at night");
    model.Add(Works(Role.Trainee, Early).Implies(Works(Role.Senior, Early)), "a trainee works only beside a senior");
    model.Add(!Works(Role.Trainee, Night), "a trainee works no nights");
}

foreach ((Person person, IntVar[] row) in staff.Zip(shift))
{
    model.Add(AtMost(person.MostShifts, row.Select(s => s != Off)), $"{person.Name} works at most {person.MostShifts} shifts");
    foreach ((IntVar first, IntVar next) in row.Zip(row.Skip(1)))
        model.Add((first == Night).Implies(next != Early), $"{person.Name} rests after a night");
    foreach (Day day in person.Away) model.Add(row[(int)day] == Off, $"{person.Name} is away on {day}");
    foreach (Day day in person.WouldLikeOff) model.Prefer(row[(int)day] == Off, name: $"{person.Name} would like {day} off");
}

if (model.Solve().Solution is not Solution roster)
{
    Console.WriteLine("There is no roster, because these rules conflict:");
    foreach (NamedConstraint rule in model.FindConflict()!.Constraints) Console.WriteLine($"  {rule}");
    return 0;
}

string[] words = ["-", "early", "night"];
PrintRow("", week.Select(day => $"{day}"));
foreach ((Person person, IntVar[] row) in staff.Zip(shift)) PrintRow(person.Name, roster[row].Select(kind => words[kind]));
foreach (Preference wish in model.Preferences.Where(wish => !roster[wish.Constraint])) Console.WriteLine($"Not granted: {wish}");
return 0;

static void PrintRow(string name, IEnumerable<string> cells) =>
    Console.WriteLine($"{name,-11} {string.Concat(cells.Select(cell => $"{cell,-7}"))}".TrimEnd());
