using System.Xml.Linq;

namespace Vigil.Bench.Speed;

/// <summary>Draws speed-ups as bars on a logarithmic scale, in one colour for each suite.</summary>
internal static class Chart
{
    private const int Left = 230, Width = 480, RowHeight = 20, Top = 44;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";
    private static readonly string[] Colours = ["#2b6cb0", "#c05621", "#2f855a"];

    public static XElement Draw(List<(string Suite, string Name, double SpeedUp)> bars)
    {
        int doublings = Math.Max(1, (int)Math.Ceiling(Math.Log2(bars.Max(bar => bar.SpeedUp))));
        int bottom = Top + (RowHeight * bars.Count);
        List<string> suites = [.. bars.Select(bar => bar.Suite).Distinct()];
        XElement svg = Element(
            "svg", ("width", Left + Width + 60), ("height", bottom + 30), ("font-family", "sans-serif"), ("font-size", 12));
        svg.Add(Element("rect", ("width", "100%"), ("height", "100%"), ("fill", "white")));
        svg.Add(Text(Left, 16, "start", "Times as fast as Minion, whole process, same tree"));
        svg.Add(suites.Select((suite, i) => Text(Left + (110 * i), 34, "start", $"■ {suite}", ColourOf(suite))));
        foreach (int tick in Enumerable.Range(0, doublings + 1).Select(power => 1 << power))
        {
            svg.Add(Element("line", ("x1", X(tick)), ("x2", X(tick)), ("y1", Top), ("y2", bottom), ("stroke", "#ddd")));
            svg.Add(Text(X(tick), bottom + 16, "middle", $"{tick}×"));
        }
        foreach ((int row, (string suite, string name, double speedUp)) in bars.Index())
        {
            int y = Top + (RowHeight * row), end = Math.Max(Left, X(speedUp));
            svg.Add(Element(
                "rect", ("x", Left), ("y", y + 3), ("width", end - Left), ("height", RowHeight - 6), ("fill", ColourOf(suite))));
            svg.Add(Text(Left - 8, y + 14, "end", name), Text(end + 5, y + 14, "start", $"{speedUp:0.0}"));
        }
        return svg;

        int X(double speedUp) => Left + (int)(Width * Math.Log2(speedUp) / doublings);

        string ColourOf(string suite) => Colours[suites.IndexOf(suite) % Colours.Length];
    }

    private static XElement Text(int x, int y, string anchor, string text, string colour = "#222")
    {
        XElement element = Element("text", ("x", x), ("y", y), ("text-anchor", anchor), ("fill", colour));
        element.Value = text;
        return element;
    }

    private static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(Svg + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));
}
