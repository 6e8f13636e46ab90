using Vigil.Kernel;
using Vigil.Propagators.Comparisons;
using Vigil.Propagators.Generic;
using Vigil.Propagators.Unary;

namespace Vigil.Compiling;

/// <summary>Makes formulas, and folds away whatever the root's domains decide already.</summary>
internal sealed class Logic(Store store)
{
    public Formula True { get; } = new AtomFormula(Atom.True);

    public Formula False { get; } = new AtomFormula(Atom.False);

    public Formula Truth(bool value) => value ? True : False;

    public Formula Of(Atom atom) => store.IsTrue(atom) ? True : store.IsFalse(atom) ? False : new AtomFormula(atom);

    public Formula Is(int x, long value) => Of(Atom.Equal(x, value));

    /// <summary>x + offset ≤ y, for an offset no larger than a value.</summary>
    public Formula LessOrEqual(int x, long offset, int y)
    {
        if (x == y) return Truth(offset <= 0);
        if (store.IsFixed(x)) return Of(Atom.AtLeast(y, store.Min(x) + offset));
        if (store.IsFixed(y)) return Of(Atom.AtMost(x, store.Min(y) - offset));
        if (store.Max(x) + offset <= store.Min(y)) return True;
        return store.Min(x) + offset > store.Max(y) ? False : new RelationFormula(x, offset, RelationKind.LessOrEqual, y);
    }

    /// <summary>x + offset = y, for an offset no larger than a value.</summary>
    public Formula Equal(int x, long offset, int y)
    {
        if (x == y) return Truth(offset == 0);
        if (store.IsFixed(x)) return Is(y, store.Min(x) + offset);
        if (store.IsFixed(y)) return Is(x, store.Min(y) - offset);
        return new Equal(x, offset, y).IsRefuted(store) ? False : new RelationFormula(x, offset, RelationKind.Equal, y);
    }

    public Formula In(int x, ValueSet values)
    {
        ValueSet bounds = ValueSet.Range(store.Min(x), store.Max(x));
        ValueSet inside = values.Intersect(bounds), outside = values.Complement().Intersect(bounds);
        if (inside.IsEmpty || outside.IsEmpty) return Truth(outside.IsEmpty);
        if (inside.Count == 1) return Is(x, inside.Min);
        if (outside.Count == 1) return !Is(x, outside.Min);
        if (inside.Max < outside.Min) return Of(Atom.AtMost(x, inside.Max));
        if (outside.Max < inside.Min) return Of(Atom.AtLeast(x, inside.Min));
        return Leaf.Pair(() => new InSet(store, x, inside.RangeArray), () => new InSet(store, x, outside.RangeArray));
    }

    /// <summary>Any constraint, by its check alone, with weak propagation.</summary>
    public Formula Checked(int[] arguments, Check check) => Leaf.Pair(
        () => new ForwardChecker(store, arguments, check),
        () => new ForwardChecker(store, arguments, values => !check(values)));

    public Formula And(params ReadOnlySpan<Formula> children) => AtLeast(children.Length, children);

    public Formula Or(params ReadOnlySpan<Formula> children) => AtLeast(1, children);

    public Formula Implies(Formula condition, Formula consequence) => Or(!condition, consequence);

    public Formula Iff(Formula left, Formula right) => left is AtomFormula ? Xor(!left, right) : Xor(left, !right);

    public Formula AtMost(long count, params ReadOnlySpan<Formula> children) => !AtLeast(count + 1, children);

    public Formula AtLeast(long count, params ReadOnlySpan<Formula> children)
    {
        int open = 0;
        foreach (Formula child in children)
        {
            if (child.IsTrue) count--;
            else if (!child.IsFalse) open++;
        }
        if (count <= 0 || count > open) return Truth(count <= 0);

        bool isOr = count == 1, isAnd = count == open;
        var kept = new List<Formula>(open);
        foreach (Formula child in children)
        {
            if (child.IsTrue || child.IsFalse) continue;
            if (open == 1) return child;
            if (child is AtLeastFormula { IsConstructive: false } inner && ((isOr && inner.IsOr) || (isAnd && inner.IsAnd)))
                kept.AddRange(inner.Children);
            else
                kept.Add(child);
        }
        return new AtLeastFormula(isAnd ? kept.Count : (int)count, [.. kept]);
    }

    public Formula ConstructiveOr(params ReadOnlySpan<Formula> children)
    {
        Formula plain = Or(children);
        if (plain is not AtLeastFormula tree) return plain;
        return new AtLeastFormula(1, tree.IsOr ? tree.Children : [tree, False]) { IsConstructive = true };
    }

    public Formula Xor(params ReadOnlySpan<Formula> operands)
    {
        bool isFlipped = false;
        var open = new List<Formula>(operands.Length);
        foreach (Formula operand in operands)
        {
            if (operand.IsTrue) isFlipped = !isFlipped;
            else if (!operand.IsFalse) open.Add(operand);
        }
        if (open.Count == 0) return Truth(isFlipped);
        if (isFlipped) open[0] = !open[0];
        return open.Count == 1 ? open[0] : new XorFormula([.. open]);
    }
}
