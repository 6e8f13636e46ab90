using static Vigil.Bench.Models.MinionText;

namespace Vigil.Bench.Models;

/// <summary>The models on which section 5.7 compares static and watched reification, and a disjunctive schedule.</summary>
internal static class Puzzles
{
    /// <summary>
    /// A random deal of black hole (section 5.7.2). Card 0 is the ace of spades, and a card's rank is its number modulo 13.
    /// </summary>
    public static string BlackHole(int seed)
    {
        int[] deal = [.. Enumerable.Range(1, 51)];
        new Random(seed).Shuffle(deal);
        var text = new MinionText
        {
            Variables = { "DISCRETE card[52] {0..51}", "DISCRETE turn[52] {0..51}", "BOOL follows[52,8]" },
            Search = { "VARORDER [card]", "PRINT NONE" },
            Constraints = { "eq(card[0],0)", "alldiff(card)" },
        };
        foreach (int[] pile in deal.Chunk(3))
            text.Constraints.AddRange([$"ineq(turn[{pile[0]}],turn[{pile[1]}],-1)", $"ineq(turn[{pile[1]}],turn[{pile[2]}],-1)"]);
        foreach (int card in UpTo(52))
        {
            text.Constraints.Add($"watchelement(card,turn[{card}],{card})");
            foreach ((int i, int next) in UpTo(52).Where(other => (other + 52 - card) % 13 is 1 or 12).Index())
            {
                text.Constraints.Add($"reifyimply(ineq(turn[{card}],turn[{next}],-1),follows[{card},{i}])");
                text.Constraints.Add($"reifyimply(ineq(turn[{next}],turn[{card}],1),follows[{card},{i}])");
            }
            text.Constraints.Add($"watched-or({{w-literal(turn[{card}],51),sumgeq(follows[{card},_],1)}})");
        }
        return text.ToString();
    }

    /// <summary>The contrived problem of section 5.7.3, in which odd values of y are never removed.</summary>
    public static string Contrived(int k)
    {
        var text = new MinionText
        {
            Variables = { $"DISCRETE x[{k}] {{1..{k}}}", $"DISCRETE y[{k}] {{1..{k}}}", $"DISCRETE twice[{k}] {{2..{2 * k}}}" },
            Search = { "VARORDER [x]", "PRINT NONE" },
            Constraints = { $"diseq(x[{k - 2}],x[{k - 1}])", $"eq(x[{k - 2}],x[{k - 1}])" },
        };
        foreach (int i in UpTo(k))
        {
            text.WeightedSumIs("[2]", $"[x[{i}]]", $"twice[{i}]");
            text.Constraints.Add($"diseq(twice[{i}],y[{i}])");
        }
        text.Reified("gacalldiff(y)");
        return text.ToString();
    }

    /// <summary>English peg solitaire (section 5.7.4), from one empty hole to one peg in that hole.</summary>
    public static string Solitaire(int goal)
    {
        List<(int X, int Y)> holes =
            [.. from x in UpTo(7) from y in UpTo(7) where x is >= 2 and <= 4 || y is >= 2 and <= 4 select (x, y)];
        int[][] jumps = [.. from hole in holes
                            from step in new (int X, int Y)[] { (0, 1), (1, 0), (0, -1), (-1, 0) }
                            select UpTo(3).Select(i => holes.IndexOf((hole.X + (i * step.X), hole.Y + (i * step.Y))))
                                .ToArray() into jump
                            where !jump.Contains(-1)
                            select jump];
        int steps = holes.Count - 2;
        var text = new MinionText
        {
            Variables = { $"BOOL peg[{steps + 1},{holes.Count}]", $"BOOL jump[{steps},{jumps.Length}]" },
            Search = { "VARORDER [jump]", $"VALORDER {Vector(UpTo(steps * jumps.Length).Select(_ => 'd'))}", "PRINT NONE" },
        };
        foreach (int step in UpTo(steps)) text.SumIs($"jump[{step},_]", "1");
        foreach (int hole in UpTo(holes.Count))
        {
            text.Constraints.AddRange(
                [$"eq(peg[0,{hole}],{(hole == goal ? 0 : 1)})", $"eq(peg[{steps},{hole}],{(hole == goal ? 1 : 0)})"]);
            foreach (int step in UpTo(steps))
            {
                string before = $"peg[{step},{hole}]", after = $"peg[{step + 1},{hole}]";
                text.Constraints.Add($"min([{before},!{after}],{AnyJump(step, jump => jump[0] == hole || jump[1] == hole)})");
                text.Constraints.Add($"min([!{before},{after}],{AnyJump(step, jump => jump[2] == hole)})");
            }
        }
        return text.ToString();

        string AnyJump(int step, Func<int[], bool> suits) =>
            text.Reified($"sumgeq({Vector(UpTo(jumps.Length).Where(j => suits(jumps[j])).Select(j => $"jump[{step},{j}]"))},1)");
    }

    /// <summary>
    /// Random reified sums of this length, of which half must hold. They show where static reification stops paying.
    /// </summary>
    public static string ReifiedSums(int length)
    {
        const int Variables = 40, Sums = 200;
        var random = new Random(length);
        var text = new MinionText
        {
            Variables = { $"DISCRETE x[{Variables}] {{0..4}}" },
            Search = { "VARORDER [x]", "PRINT NONE" },
        };
        string[] truths = [.. UpTo(Sums).Select(_ => text.Reified(
            $"weightedsumleq({Vector(UpTo(length).Select(i => i % 2 == 0 ? 2 : -3))},"
            + $"{Vector(UpTo(Variables).OrderBy(_ => random.Next()).Take(length).Select(i => $"x[{i}]"))},{-length})"))];
        text.Constraints.Add($"sumgeq({Vector(truths)},{3 * Sums / 4})");
        return text.ToString();
    }

    /// <summary>A random square job shop, with an OR of two precedences for each two tasks of a machine.</summary>
    public static string JobShop(int size, int seed, string or)
    {
        var random = new Random(seed);
        (int Machine, int Time, string Start)[][] jobs = [.. UpTo(size).Select(job =>
            UpTo(size).OrderBy(_ => random.Next()).Select((machine, i) => (machine, random.Next(1, 10), $"start[{job},{i}]"))
                .ToArray())];
        int horizon = jobs.Sum(job => job.Sum(task => task.Time)) / 2;
        var text = new MinionText
        {
            Variables = { $"DISCRETE start[{size},{size}] {{0..{horizon}}}", $"DISCRETE end {{0..{horizon}}}" },
            Search = { "VARORDER SDF [start]", "VARORDER [end]", "MINIMISING end", "PRINT NONE" },
        };
        text.Constraints.AddRange(
            jobs.SelectMany(job => job.Select((task, i) => Before(task, i + 1 < size ? job[i + 1].Start : "end"))));
        text.Constraints.AddRange(
            from a in jobs.SelectMany(job => job)
            from b in jobs.SelectMany(job => job)
            where a.Machine == b.Machine && string.CompareOrdinal(a.Start, b.Start) < 0
            select Parent(or, Before(a, b.Start), Before(b, a.Start)));
        return text.ToString();

        static string Before((int Machine, int Time, string Start) task, string later) =>
            $"ineq({task.Start},{later},{-task.Time})";
    }
}
