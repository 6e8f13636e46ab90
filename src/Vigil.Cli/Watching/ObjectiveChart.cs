using System.Text;
using Vigil.Cli.Running;
using static System.FormattableString;

namespace Vigil.Cli.Watching;

/// <summary>Records the objective and its bound over time, and draws them as SVG.</summary>
internal sealed class ObjectiveChart(LiveSearch search)
{
    private const int MostPoints = 2000, Ticks = 4;
    private const double Left = 84, Right = 860, Top = 16, Bottom = 280;

    private readonly List<(double Seconds, long Value)> _best = [], _bound = [];

    public void Note()
    {
        double seconds = search.Statistics.Elapsed.TotalSeconds;
        Add(_best, seconds, search.Objective);
        Add(_bound, seconds, search.Bound);
    }

    /// <summary>Null if there was no solution to draw.</summary>
    public string? Draw()
    {
        if (_best.Count == 0) return null;
        double end = Math.Max(search.Statistics.Elapsed.TotalSeconds, 1e-3);
        (double low, double step) = Scale(_best.Concat(_bound).Select(point => (double)point.Value));
        var svg =
            new StringBuilder("""<svg viewBox="0 0 900 326" role="img" aria-label="The objective and its bound over time">""");
        for (int tick = 0; tick <= Ticks; tick++)
        {
            double value = low + (step * tick), seconds = end * tick / Ticks;
            svg.Append(Invariant($"""<path class="grid" d="M{Left} {Y(value):F1}H{Right}"/>"""))
                .Append(Invariant($"""<text x="{Left - 8}" y="{Y(value) + 4:F1}" text-anchor="end">{value:G9}</text>"""))
                .Append(Invariant($"""<text x="{X(seconds):F1}" y="{Bottom + 22}" text-anchor="middle">"""))
                .Append(HtmlReport.Time(seconds)).Append("</text>");
        }
        svg.Append(Line(_bound, "bound")).Append(Line(_best, "best"));
        foreach ((double seconds, long value) in _best)
        {
            svg.Append(Invariant($"""<circle cx="{X(seconds):F1}" cy="{Y(value):F1}" r="3">"""))
                .Append(Invariant($"<title>{value} at {HtmlReport.Time(seconds)}</title></circle>"));
        }
        return svg.Append("</svg>").ToString();

        double X(double seconds) => Left + ((Right - Left) * seconds / end);

        double Y(double value) => Bottom - ((Bottom - Top) * (value - low) / (step * Ticks));

        string Line(List<(double Seconds, long Value)> points, string kind) => points.Count == 0 ? "" :
            Invariant($"""<path class="{kind}" d="M{X(points[0].Seconds):F1} {Y(points[0].Value):F1}""")
            + string.Concat(points.Select(point => Invariant($"H{X(point.Seconds):F1}V{Y(point.Value):F1}")))
                + Invariant($"H{Right}\"/>");
    }

    /// <summary>A round lowest line and a round step, with which the grid spans the values.</summary>
    private static (double Low, double Step) Scale(IEnumerable<double> values)
    {
        (double min, double max) = (values.Min(), values.Max());
        for (double unit = 1; ; unit *= 10)
        {
            foreach (double step in (double[])[unit, 2 * unit, 3 * unit, 5 * unit])
            {
                double low = Math.Floor(min / step) * step;
                if (low + (step * Ticks) >= max) return (low, step);
            }
        }
    }

    private static void Add(List<(double Seconds, long Value)> points, double seconds, long? value)
    {
        if (value is not long known || (points.Count > 0 && points[^1].Value == known)) return;
        if (points.Count == MostPoints)
        {
            int position = 0;
            points.RemoveAll(_ => position++ % 2 == 1);
        }
        points.Add((seconds, known));
    }
}
