using System.Xml.Linq;

/// <summary>Draws a schedule with a row for each machine and a colour for each job.</summary>
internal static class Gantt
{
    private const int Left = 60, Unit = 24, Row = 36, Tick = 5;
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    public static XElement Draw(string[] machines, long end, IEnumerable<(int Job, int Machine, long Start, long Length)> steps)
    {
        long width = Left + ((end + 1) * Unit), height = (machines.Length + 1) * Row;
        XElement chart = Shape("svg", ("width", width), ("height", height), ("font-family", "sans-serif"), ("font-size", 13),
            ("text-anchor", "middle"));
        chart.Add(Shape("rect", ("width", width), ("height", height), ("fill", "white")));
        chart.Add(machines.Select((name, row) => Label(name, Left / 2, row)));
        for (int time = 0; time <= end; time += Tick)
        {
            chart.Add(Shape("path", ("d", $"M{Left + (time * Unit)} 0 v{height - Row + 8}"), ("stroke", "lightgray")));
            chart.Add(Label($"{time}", Left + (time * Unit), machines.Length));
        }
        foreach ((int job, int machine, long start, long length) in steps)
        {
            long x = Left + (start * Unit);
            chart.Add(Shape("rect", ("x", x), ("y", (machine * Row) + 4), ("width", length * Unit), ("height", Row - 8),
                ("fill", $"hsl({job * 67}, 65%, 78%)"), ("stroke", "dimgray")));
            chart.Add(Label($"job {job + 1}", x + (length * Unit / 2), machine));
        }
        return chart;
    }

    private static XElement Shape(string name, params (string Name, object Value)[] attributes) =>
        new(Svg + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));

    private static XElement Label(string text, long x, int row) =>
        new(Svg + "text", new XAttribute("x", x), new XAttribute("y", (row * Row) + 23), text);
}
