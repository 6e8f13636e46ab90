using static Vigil.Bench.Models.MinionText;

namespace Vigil.Bench.Models;

/// <summary>Steel mill slab design (CSPLib 38; section 5.7.1). The rows of slabs in use are in lexicographic order.</summary>
internal sealed record SteelMill(int[] SlabSizes, (int Size, int Colour)[] Orders)
{
    public static SteelMill Random(int orders)
    {
        var random = new Random(orders);
        return new([12, 17, 23, 28, 35, 44], [.. UpTo(orders).Select(_ => (random.Next(2, 26), random.Next(2 * orders / 3)))]);
    }

    /// <summary>
    /// Reads the number of slab sizes, those sizes, the numbers of colours and orders, and each order's size and colour.
    /// </summary>
    public static SteelMill Read(string path)
    {
        int[] numbers = [.. File.ReadAllText(path).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            .Select(word => int.Parse(word, null))];
        int orders = numbers.FirstOrDefault() + 3;
        return orders <= numbers.Length && numbers.Length == orders + (2 * numbers[orders - 1])
            ? new(numbers[1..(orders - 2)], [.. numbers[orders..].Chunk(2).Select(order => (order[0], order[1]))])
            : throw new FormatException($"{path} is not a steel mill instance.");
    }

    public string Write()
    {
        int count = Orders.Length;
        var text = new MinionText
        {
            Variables =
            {
                $"BOOL on[{count},{count}]", $"BOOL used[{count}]",
                $"SPARSEBOUND size[{count}] {{0,{string.Join(',', SlabSizes.Order())}}}",
                $"BOUND total {{{Orders.Sum(order => order.Size)}..{count * SlabSizes.Max()}}}",
            },
            Search =
            {
                "VARORDER [on]", $"VALORDER {Vector(UpTo(count * count).Select(_ => 'd'))}", "VARORDER [size]",
                "MINIMISING total", "PRINT NONE",
            },
        };
        text.SumIs("size", "total");
        foreach (int order in UpTo(count)) text.SumIs($"on[_,{order}]", "1");
        foreach (int slab in UpTo(count))
        {
            text.Constraints.Add($"weightedsumleq({Vector(Orders.Select(order => order.Size))},on[{slab},_],size[{slab}])");
            string[] colours = [.. UpTo(count).GroupBy(order => Orders[order].Colour).Select((same, colour) =>
            {
                text.Variables.Add($"BOOL has{slab}_{colour}");
                text.Constraints.AddRange(same.Select(order => $"ineq(on[{slab},{order}],has{slab}_{colour},0)"));
                return $"has{slab}_{colour}";
            })];
            text.Constraints.Add($"sumleq({Vector(colours)},2)");
            text.Constraints.Add($"ineq(used[{slab}],size[{slab}],0)");
            text.Constraints.Add($"weightedsumgeq([{SlabSizes.Max()}],[used[{slab}]],size[{slab}])");
            if (slab > 0) text.Constraints.Add($"reifyimply(lexleq(on[{slab},_],on[{slab - 1},_]),used[{slab}])");
        }
        return text.ToString();
    }
}
