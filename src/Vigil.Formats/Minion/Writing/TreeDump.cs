using Vigil.Formats.Text;

namespace Vigil.Formats.Minion;

/// <summary>Writes the search tree as it is explored.</summary>
internal abstract class TreeDump(MinionFile file, TextOutput output) : ISearchObserver
{
    private DomainWriter? _domains;

    protected TextOutput Output { get; } = output;

    protected DomainWriter Domains => _domains ?? throw new InvalidOperationException("The dump follows no solver yet.");

    /// <summary>The solver is made with its observer, so it can only be given afterwards.</summary>
    public void Follow(Solver solver) => _domains = new DomainWriter(file, solver, Output);

    public abstract void Node(bool isSolution);

    public abstract void Branch(IntExpr variable, long value, bool isLeft);

    public abstract void Leave(bool isLeft);

    public abstract void Restart(long backtrackLimit);

    /// <summary>Call it at each solution, once that is printed.</summary>
    public virtual void AfterSolution()
    {
    }

    /// <summary>Completes the output after search has ended or stopped.</summary>
    public abstract void Finish(bool exhausted);

    protected string NameOf(IntExpr term) => file.Declarations.VariableOf(term) is IntVar variable
        ? (term is IntVar ? "" : "!") + file.Declarations.NameOf(variable)
        : term.ToString();
}

/// <summary>The lines of <c>-dumptree</c>.</summary>
internal sealed class TextTreeDump(MinionFile file, TextOutput output) : TreeDump(file, output)
{
    private long _nodes;
    private bool _hasBranched;

    public override void Node(bool isSolution)
    {
        if (_nodes == 0) WriteNode();
        _nodes++;
        if (!isSolution) WriteNode();
    }

    public override void AfterSolution() => WriteNode();

    public override void Branch(IntExpr variable, long value, bool isLeft)
    {
        _hasBranched = true;
        if (!isLeft) WriteBacktrack();
        Output.Write("SearchAssign:"u8).Write(NameOf(variable)).Write(isLeft ? " = "u8 : " != "u8).Write(value).Write("\n"u8);
    }

    public override void Leave(bool isLeft)
    {
    }

    public override void Restart(long backtrackLimit) =>
        Output.Write("Increasing backtrack limit to "u8).Write(backtrackLimit).Line();

    public override void Finish(bool exhausted)
    {
        if (exhausted && _hasBranched) WriteBacktrack();
    }

    private void WriteBacktrack() => Output.Write("SearchAction: bt\n"u8);

    private void WriteNode()
    {
        Output.Write("Node: "u8).Write(_nodes).Write(","u8);
        Domains.WriteTuple();
        Output.Write("\n"u8);
    }
}

/// <summary>The nested objects of <c>-dumptreejson</c>. A failed branch is an empty object.</summary>
internal sealed class JsonTreeDump(MinionFile file, TextOutput output) : TreeDump(file, output)
{
    private long _nodes;
    private int _depth;

    public override void Node(bool isSolution)
    {
        if (_depth == 0) Open();
        Output.Write("\"Node\" : "u8).Write(++_nodes).Write(" , \"Domains\" : "u8);
        Domains.WriteJson();
        Output.Write(isSolution ? " \n, \"solution\" : 1 "u8 : " \n"u8);
    }

    public override void Branch(IntExpr variable, long value, bool isLeft)
    {
        if (isLeft)
            Output.Write($", \"branchVar\" : \"{NameOf(variable)}\" , \"branchVal\" : ").Write(value).Write(" "u8);
        Output.Write(isLeft ? ", \"left\" : "u8 : ", \"right\" : "u8);
        Open();
    }

    public override void Leave(bool isLeft) => CloseTo(_depth - 1);

    /// <summary>Each run is a JSON value of its own.</summary>
    public override void Restart(long backtrackLimit) => CloseTo(0);

    public override void Finish(bool exhausted)
    {
        if (_nodes == 0) Open();
        CloseTo(0);
        Output.Flush();
    }

    private void Open()
    {
        Output.Write("{"u8);
        _depth++;
    }

    private void CloseTo(int depth)
    {
        for (; _depth > depth; _depth--) Output.Write("}\n"u8);
    }
}
