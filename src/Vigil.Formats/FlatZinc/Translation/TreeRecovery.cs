using Vigil.Formats.FlatZinc.Builtins;
using Vigil.Formats.FlatZinc.Syntax;

namespace Vigil.Formats.FlatZinc.Translation;

/// <summary>Decides which Booleans are replaced by the constraints that they control.</summary>
/// <remarks>
/// A Boolean that is equivalent to a constraint can always be replaced by it. One that only implies it can be replaced if
/// every use gains from its being true. A comparison of one variable with a constant costs nothing to copy, so it goes
/// into any number of uses. Any other constraint goes into a single use, and so becomes a subtree.
/// </remarks>
internal sealed class TreeRecovery
{
    /// <summary>A deeper subtree keeps its Boolean, so that building a tree needs little stack.</summary>
    private const int DeepestTree = 32;

    private const int Unvisited = 0, OnPath = -1;

    private readonly Node[] _nodes;

    /// <summary>The variables whose polarity has grown, and has yet to reach their definitions.</summary>
    private readonly Stack<int> _widened = [];

    /// <param name="program">A simplified program.</param>
    /// <param name="observed">The operands that are printed, searched on or optimised.</param>
    /// <param name="recoverTrees">False to replace only Booleans that compare a variable with a constant.</param>
    public TreeRecovery(FlatProgram program, IEnumerable<Operand> observed, bool recoverTrees)
    {
        _nodes = new Node[program.Variables.Count];
        foreach (Operand operand in observed) Widen(program.Variables.Resolve(operand), Use.Value);
        foreach (Call call in program.Calls) OfferDefinition(call);
        NoteUses(program.Calls);

        foreach (ref Node node in _nodes.AsSpan())
        {
            if (node.Definition is not Call definition) continue;
            bool keepsMeaning = definition.Tie == Tie.Iff || (node.Uses & ~Use.Positive) == 0;
            bool isSubtree = recoverTrees && node.UseCount == 1 && node.User is not null && node.Uses != Use.Value;
            if (!keepsMeaning || !(isSubtree || IsAtom(definition))) node.Definition = null;
        }
        List<int> path = [];
        for (int variable = 0; variable < _nodes.Length; variable++) CutCyclesAndDepth(variable, path);
    }

    [Flags]
    private enum Use : byte
    {
        Positive = 1,
        Negative = 2,
        Mixed = Positive | Negative,

        /// <summary>No constraint can stand here.</summary>
        Value = Mixed | 4,
    }

    /// <summary>The call whose body stands for the Boolean wherever a constraint can; null if there is none.</summary>
    public Call? DefinitionOf(int variable) => _nodes[variable].Definition;

    public bool NeedsVariable(int variable) => _nodes[variable] is { Definition: null } or { Uses: Use.Value };

    /// <summary>Whether the call lives on only inside others.</summary>
    public bool IsAbsorbed(Call call) => Defines(call) && !NeedsVariable(call.Control.Variable);

    public bool Defines(Call call) => call.Control.IsVariable && DefinitionOf(call.Control.Variable) == call;

    private static bool IsAtom(Call call)
    {
        if (!call.Builtin.IsComparison) return false;
        int variables = 0;
        foreach (Argument argument in call.Arguments)
        {
            variables +=
                argument.Compound is Operand[] items ? items.Count(item => item.IsVariable) : argument.Scalar.IsVariable ? 1 : 0;
        }

        return variables <= 1;
    }

    private static int Merit(Call call) => call.Tie == Tie.Implies ? 0 : IsAtom(call) ? 2 : 1;

    private void OfferDefinition(Call call)
    {
        if (!call.Control.IsVariable) return;
        ref Call? definition = ref _nodes[call.Control.Variable].Definition;
        if (definition is null || Merit(call) > Merit(definition)) definition = call;
    }

    /// <summary>Counts the uses, and passes polarity down from each Boolean into the body that it is equivalent to.</summary>
    private void NoteUses(List<Call> calls)
    {
        foreach (Call call in calls)
        {
            // The control of a second call is no place for a subtree, so it has no user.
            if (!Defines(call)) Count(call.Control, null);
            if (!Defines(call)) Widen(call.Control, call.Tie == Tie.Iff ? Use.Mixed : Use.Negative);
            Use context = call.Tie == Tie.Implies ? Use.Positive : Defines(call) ? 0 : Use.Mixed;
            NoteArguments(call, context, isFirstVisit: true);
        }
        PassPolarityDown();

        // Definitions that nothing else uses still constrain, if they form a cycle. Any polarity shows whether it is odd.
        for (int variable = 0; variable < _nodes.Length; variable++)
        {
            if (_nodes[variable] is not { Uses: 0, UseCount: > 0, Definition.Tie: Tie.Iff }) continue;
            Widen(Operand.OfVariable(variable), Use.Positive);
            PassPolarityDown();
        }
    }

    private void PassPolarityDown()
    {
        while (_widened.TryPop(out int variable))
        {
            if (_nodes[variable].Definition is { Tie: Tie.Iff } call)
                NoteArguments(call, _nodes[variable].Uses, isFirstVisit: false);
        }
    }

    private void NoteArguments(Call call, Use context, bool isFirstVisit)
    {
        for (int position = 0; position < call.Arguments.Length; position++)
        {
            Argument argument = call.Arguments[position];
            ReadOnlySpan<Operand> items =
                argument.IsScalar ? [argument.Scalar] : (ReadOnlySpan<Operand>)(argument.Compound as Operand[]);
            for (int i = 0; i < items.Length; i++)
            {
                if (isFirstVisit) Count(items[i], call);
                Widen(items[i], Within(context, UseOf(call, position, i)));
            }
        }
    }

    private static Use UseOf(Call call, int position, int item) => call.Builtin.Signature[position] switch
    {
        'p' or 'P' => Use.Positive,
        'n' or 'N' => Use.Negative,
        'b' or 'B' => Use.Mixed,
        _ when !call.IsCardinality => Use.Value,
        _ when call.Builtin.Kind != BuiltinKind.LinearLessOrEqual => Use.Mixed,
        _ => ((long[])call.Arguments[0].Compound!)[item] < 0 ? Use.Positive : Use.Negative,
    };

    private static Use Within(Use context, Use use) => (context, use) switch
    {
        (_, Use.Value or Use.Mixed) or (Use.Positive, _) => use,
        (Use.Negative, _) => use ^ Use.Mixed,
        _ => context & Use.Mixed,
    };

    private void Count(Operand operand, Call? user)
    {
        if (!operand.IsVariable) return;
        _nodes[operand.Variable].UseCount++;
        _nodes[operand.Variable].User = user;
    }

    private void Widen(Operand operand, Use use)
    {
        if (!operand.IsVariable || _nodes[operand.Variable].Uses.HasFlag(use)) return;
        _nodes[operand.Variable].Uses |= use;
        _widened.Push(operand.Variable);
    }

    /// <summary>Climbs from a subtree to its root, and then numbers the levels on the way back.</summary>
    private void CutCyclesAndDepth(int variable, List<int> path)
    {
        while (IsSubtree(variable) && _nodes[variable].Depth == Unvisited)
        {
            _nodes[variable].Depth = OnPath;
            path.Add(variable);
            variable = _nodes[variable].User is Call user && Defines(user) ? user.Control.Variable : -1;
        }
        int depth = IsSubtree(variable) ? _nodes[variable].Depth : 0;
        if (depth == OnPath) (_nodes[variable].Definition, depth) = (null, 0);
        for (int i = path.Count - 1; i >= 0; i--)
        {
            ref Node node = ref _nodes[path[i]];
            if (depth == DeepestTree) node.Definition = null;
            node.Depth = depth = node.Definition is null ? 0 : depth + 1;
        }
        path.Clear();
    }

    private bool IsSubtree(int variable) =>
        variable >= 0 && _nodes[variable].Definition is Call definition && !IsAtom(definition);

    private struct Node
    {
        public Call? Definition;

        /// <summary>The call that has the last use, if a subtree can stand there.</summary>
        public Call? User;

        public int UseCount, Depth;
        public Use Uses;
    }
}
