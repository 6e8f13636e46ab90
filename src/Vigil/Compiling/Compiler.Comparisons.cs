using Vigil.Kernel;
using Vigil.Modelling;

namespace Vigil.Compiling;

// Comparisons: the shapes that need no variable of their own, and sums for the rest.
internal sealed partial class Compiler
{
    private Formula Compare(IntExpr left, Relation relation, IntExpr right)
    {
        if (left is IntVar or Constant && right is IntVar or Constant) return CompareSimple(left, relation, right);
        if (relation == Relation.Equal)
        {
            if (right is Function function && left.IsStorable && !IsCountOfConstants(function, left))
                return Equate(function, left);
            if (left is Function other && right.IsStorable && !IsCountOfConstants(other, right)) return Equate(other, right);
            if (right is ZeroIfUndefined) (left, right) = (right, left);
            if (left is ZeroIfUndefined { Operand: Function partial } && right.IsStorable
                && EquateOrZero(partial, right) is Formula equation)
            {
                return equation;
            }
        }
        if (CompareCount(left, relation, right) is Formula count) return count;
        Sum difference = SumOf(left, right);
        if (relation == Relation.Equal && IsPosting && Store.Log is not null) Equations.Add(difference);
        return Sums.Compare(Logic, Store, difference, relation);
    }

    private Formula CompareSimple(IntExpr left, Relation relation, IntExpr right)
    {
        int x = VariableOf(left), y = VariableOf(right);
        return relation switch
        {
            Relation.Equal => Logic.Equal(x, 0, y),
            Relation.NotEqual => !Logic.Equal(x, 0, y),
            Relation.Less => Logic.LessOrEqual(x, 1, y),
            Relation.LessOrEqual => Logic.LessOrEqual(x, 0, y),
            Relation.Greater => Logic.LessOrEqual(y, 1, x),
            _ => Logic.LessOrEqual(y, 0, x),
        };
    }

    private static bool IsCountOfConstants(Function function, IntExpr total) =>
        total is Constant && function is Occurrences { Arguments: [.., Constant] };

    /// <summary>A count of constraints or of one value, against a constant, as a tree; null for any other comparison.</summary>
    private Formula? CompareCount(IntExpr left, Relation relation, IntExpr right)
    {
        if (left.Lineage.Height <= 1 && left is not Occurrences && right.Lineage.Height <= 1 && right is not Occurrences)
            return null;
        LinearForm form = Difference(left, right);
        if (!form.Terms.TrueForAll(term =>
            Int128.Abs(term.Weight) == 1 && term.Term is Indicator or Occurrences { Arguments: [.., Constant] }))
        {
            return null;
        }

        List<Formula> counted = [];
        Int128 target = -form.Offset;
        foreach ((Int128 weight, IntExpr term) in form.Terms)
        {
            Formula[] truths = term is Occurrences { Arguments: [.. var items, Constant value] }
                ? Array.ConvertAll(items, item => Logic.Is(VariableOf(item), value.Number))
                : [FormulaOf(((Indicator)term).Condition)];
            counted.AddRange(weight > 0 ? truths : truths.Select(truth => !truth));
            if (weight < 0) target += truths.Length;
        }

        long count = (long)Int128.Clamp(target, -1, counted.Count + 1);
        return relation switch
        {
            Relation.Equal => CountOf([.. counted], CardinalityKind.Exactly, count),
            Relation.NotEqual => !CountOf([.. counted], CardinalityKind.Exactly, count),
            Relation.Less or Relation.LessOrEqual => Logic.AtMost(relation == Relation.Less ? count - 1 : count, [.. counted]),
            _ => Logic.AtLeast(relation == Relation.Greater ? count + 1 : count, [.. counted]),
        };
    }

    /// <summary>left - right, over the kernel's variables.</summary>
    private Sum SumOf(IntExpr left, IntExpr? right)
    {
        LinearForm form = Difference(left, right);
        var terms = new (Int128, int)[form.Terms.Count];
        for (int i = 0; i < terms.Length; i++) terms[i] = (form.Terms[i].Weight, VariableOf(form.Terms[i].Term));
        return Sum.Of(Store, terms, form.Offset);
    }

    private static LinearForm Difference(IntExpr left, IntExpr? right)
    {
        var form = new LinearForm();
        form.Add(left, 1);
        if (right is not null) form.Add(right, -1);
        return form;
    }
}
