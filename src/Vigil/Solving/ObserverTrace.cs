using Vigil.Compiling;
using Vigil.Kernel;
using Vigil.Search;

namespace Vigil.Solving;

/// <summary>Tells a user's observer the steps of search, in the model's terms.</summary>
internal sealed class ObserverTrace : ISearchTrace
{
    private readonly ISearchObserver _observer;
    private readonly Dictionary<int, IntExpr> _expressions = [];

    /// <summary>
    /// For each open branch, whether the observer heard of it. The compiler's own variables have no name to give.
    /// </summary>
    private readonly Stack<bool> _wasTold = [];

    public ObserverTrace(ISearchObserver observer, Model model, Compiler compiler)
    {
        _observer = observer;
        foreach (IntExpr expression in model.Variables.Concat(model.Phases.SelectMany(phase => phase.Expressions)))
            _expressions.TryAdd(compiler.StandaloneVariableOf(expression, mustBeDefined: false), expression);
    }

    public void Node(bool isSolution) => _observer.Node(isSolution);

    public void Branch(Atom decision, bool isLeft)
    {
        _wasTold.Push(_expressions.TryGetValue(decision.Variable, out IntExpr? expression));
        if (expression is not null) _observer.Branch(expression, decision.Value, isLeft);
    }

    public void Leave(bool isLeft)
    {
        if (_wasTold.Pop()) _observer.Leave(isLeft);
    }

    public void Restart(long backtrackLimit) => _observer.Restart(backtrackLimit);
}
