using static Vigil.Constraints;

namespace Vigil.Formats.FlatZinc.Builtins;

/// <summary>The globals that order items or values, as trees over the library's constraints.</summary>
internal static class Ordering
{
    /// <summary>The arrays may differ in length. A proper prefix comes first.</summary>
    public static Constraint Lex(CallArguments a, bool strict)
    {
        (IntExpr[] left, IntExpr[] right) = (a.Ints(0), a.Ints(1));
        int common = Math.Min(left.Length, right.Length);
        return left.Length > right.Length || (strict && left.Length == right.Length)
            ? LexLess(left[..common], right[..common])
            : LexLessOrEqual(left[..common], right[..common]);
    }

    /// <summary><c>(chain, items)</c>: a value of the chain is taken only after the one before it has been.</summary>
    public static Constraint ValuePrecedeChain(CallArguments a)
    {
        (long[] chain, IntExpr[] items, ValueSet[] domains) = (a.Numbers(0), a.Ints(1), a.Domains(1));

        // A repeated value would have to precede itself, so neither it nor any later one can be taken.
        int usable = chain.Index().GroupBy(link => link.Item).Where(uses => uses.Count() > 1)
            .Select(uses => uses.First().Index).DefaultIfEmpty(chain.Length).Min();
        ValueSet barred = ValueSet.Of(chain[usable..]);
        long[] ranks = [.. Enumerable.Range(1, usable).Select(rank => (long)rank)];
        bool ranksAreValues = ranks.SequenceEqual(chain) && domains.All(domain => domain.Max <= usable);
        Constraint rises = RisesByOne(ranksAreValues ? items : [.. a.Interruptible(items).Select(RankOf)]);
        return barred.IsEmpty ? rises : And([rises, .. items.Select(item => !item.In(barred))]);

        IntExpr RankOf(IntExpr item, int position)
        {
            ValueSet domain = domains[position];
            if (domain.Max - domain.Min > (4L * usable) + 64)
                return Sum(ranks, chain[..usable].Select(value => (item == value).AsInt()));
            var table = new IntExpr[domain.Max - domain.Min + 1];
            Array.Fill(table, 0);
            for (int i = 0; i < usable; i++)
            {
                if (domain.Contains(chain[i])) table[chain[i] - domain.Min] = ranks[i];
            }
            return Element(table, item - domain.Min);
        }
    }

    /// <summary>No item is more than 1 above the largest before it, or above 0 if that is larger.</summary>
    public static Constraint RisesByOne(IntExpr[] items)
    {
        IntExpr highest = 0;
        var steps = new Constraint[items.Length];
        for (int i = 0; i < items.Length; i++)
        {
            steps[i] = items[i] <= highest + 1;
            highest = Max(highest, items[i]);
        }
        return And(steps);
    }

    /// <summary><c>(first index, items, index)</c>: the index is that of the first largest, or smallest, item.</summary>
    public static Constraint FirstExtreme(CallArguments a, bool isMax)
    {
        (long first, IntExpr[] items, IntExpr index) = (a.Number(0), a.Ints(1), a.Int(2));
        IntExpr extreme = isMax ? Max(items) : Min(items);
        List<Constraint> parts = [index.In(ValueSet.Range(first, first + items.Length - 1))];
        for (int i = 0; i < items.Length; i++)
        {
            // A difference keeps the extreme in a variable that all the parts share.
            Constraint isExtreme = isMax ? items[i] - extreme >= 0 : items[i] - extreme <= 0;
            parts.Add((index == first + i).Implies(isExtreme));
            parts.Add((index > first + i).Implies(!isExtreme));
        }
        return And(parts);
    }
}
