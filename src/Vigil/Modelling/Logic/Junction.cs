namespace Vigil.Modelling;

internal enum JunctionKind { And, Or, Xor }

/// <summary>All, any or an odd number of the children hold.</summary>
internal sealed class Junction(JunctionKind kind, Constraint[] children, bool infix) : Constraint(Lineage.Of(children))
{
    public JunctionKind Kind { get; } = kind;

    /// <summary>Whether an OR reaches domain consistency even when its children share variables.</summary>
    public bool IsConstructive { get; init; }

    public Constraint[] Children { get; } = children;

    internal override Precedence Precedence => !infix ? Precedence.Primary : Kind switch
    {
        JunctionKind.And => Precedence.And,
        JunctionKind.Or => Precedence.Or,
        _ => Precedence.Xor,
    };

    /// <summary>The children, with nested junctions of this kind opened, without recursion and each at most once.</summary>
    public Constraint[] Operands()
    {
        if (!Array.Exists(Children, Absorbs)) return Children;
        List<Constraint> operands = [];
        HashSet<Constraint> opened = [];
        Stack<Constraint> pending = new([this]);
        while (pending.TryPop(out Constraint? next))
        {
            if (!ReferenceEquals(next, this) && !Absorbs(next))
            {
                operands.Add(next);
            }
            else if (opened.Add(next))
            {
                Constraint[] inner = ((Junction)next).Children;
                for (int i = inner.Length - 1; i >= 0; i--) pending.Push(inner[i]);
            }
            else if (Kind == JunctionKind.Xor)
            {
                // A repeat adds nothing to AND or OR, but it changes parity.
                operands.Add(next);
            }
        }
        return [.. operands];
    }

    internal override bool Holds(Evaluator evaluator) => Kind switch
    {
        JunctionKind.And => Operands().All(evaluator.Holds),
        JunctionKind.Or => Operands().Any(evaluator.Holds),
        _ => Operands().Count(evaluator.Holds) % 2 == 1,
    };

    internal override void Print(Printer printer)
    {
        if (!infix)
        {
            printer.Call(IsConstructive ? "ConstructiveOr" : Kind.ToString(), [.. Children]);
            return;
        }
        string symbol = Kind switch { JunctionKind.And => " & ", JunctionKind.Or => " | ", _ => " ^ " };
        printer.Operand(Children[0], Precedence).Text(symbol).Operand(Children[1], Precedence + 1);
    }

    private bool Absorbs(Constraint child) =>
        child is Junction inner && inner.Kind == Kind && (IsConstructive || !inner.IsConstructive);
}
