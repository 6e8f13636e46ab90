namespace Vigil.Tests.Harness;

/// <summary>Random trees of connectives.</summary>
internal static class RandomTrees
{
    /// <summary>A tree over all the catalogue's constraints.</summary>
    public static Constraint Tree(Draw draw, int depth) => depth == 0 || draw.OneIn(4)
        ? draw.OneOf(Catalogue.All).Make(draw)
        : Connect(draw, Tree(draw, depth - 1), () => Tree(draw, depth - 1));

    /// <summary>A random connective that has the constraint among its children.</summary>
    public static Constraint Connect(Draw draw, Constraint child, Func<Constraint> sibling)
    {
        Constraint[] Children()
        {
            List<Constraint> children = [.. Draw.Many(draw.Number(1, 3), () => draw.OneIn(10) ? child : sibling())];
            children.Insert(draw.Number(0, children.Count), child);
            return [.. children];
        }

        return draw.Number(0, 10) switch
        {
            0 => !child,
            1 => And(Children()),
            2 or 3 => Or(Children()),
            4 => AtLeast(2, Children()),
            5 => draw.OneIn(2) ? AtMost(draw.Number(0, 2), Children()) : Exactly(draw.Number(0, 3), Children()),
            6 => Xor(Children()),
            7 => child.Iff(draw.Atom()),
            8 => draw.Atom().Implies(child),
            9 => ConstructiveOr(Children()),
            _ => child.Implies(sibling()),
        };
    }
}
