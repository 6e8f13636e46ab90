using System.Text;
using Microsoft.VisualBasic.FileIO;

internal enum Day { Mon, Tue, Wed, Thu, Fri, Sat, Sun }

internal enum Role { Senior, Nurse, Trainee }

/// <summary>One row of the CSV file.</summary>
internal sealed record Person(string Name, Role Role, int MostShifts, Day[] Away, Day[] WouldLikeOff)
{
    private static readonly string[] Columns = ["name", "role", "most shifts", "away", "would like off"];

    public static List<Person> ReadAll(string path)
    {
        string text = File.ReadAllText(path, Encoding.UTF8);
        if (text.Contains('\uFFFD')) throw new FormatException($"{path}: save the file as UTF-8");
        using var csv = new TextFieldParser(new StringReader(text)) { Delimiters = [",", ";", "\t"] };
        if (csv.ReadFields()?.SequenceEqual(Columns, StringComparer.OrdinalIgnoreCase) != true)
            throw new FormatException($"{path}:1: expected the header {string.Join(',', Columns)}");

        List<Person> staff = [];
        while (!csv.EndOfData)
        {
            string place = $"{path}:{csv.LineNumber}";
            string[] cells = csv.ReadFields() ?? [];
            if (cells.All(string.IsNullOrEmpty)) continue;
            if (cells is not [var name, var role, var most, var away, var off] || !int.TryParse(most, out int shifts))
                throw new FormatException($"{place}: expected a name, a role, a number of shifts and two lists of days");
            staff.Add(new Person(name, Parse<Role>(role, place), shifts, Days(away, place), Days(off, place)));
        }
        return staff;
    }

    private static Day[] Days(string text, string place) =>
        [.. text.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(day => Parse<Day>(day, place))];

    private static T Parse<T>(string word, string place) where T : struct, Enum =>
        Enum.GetNames<T>().Contains(word, StringComparer.OrdinalIgnoreCase)
            ? Enum.Parse<T>(word, ignoreCase: true)
            : throw new FormatException($"{place}: '{word}' is not one of {string.Join(", ", Enum.GetNames<T>())}");
}
