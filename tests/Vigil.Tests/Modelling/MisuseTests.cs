namespace Vigil.Tests.Modelling;

public sealed class MisuseTests
{
    private readonly Model _model = new();
    private readonly IntVar _x, _huge, _foreign = new Model().IntVar(0, 9);

    public MisuseTests() => (_x, _huge) = (_model.IntVar(0, 9), _model.IntVar(0, ValueSet.MaxMagnitude));

    [Fact]
    public void AVariableOfAnotherModelIsRefused()
    {
        Names("right", () => _ = _x + _foreign);
        Names("right", () => _ = _x * _foreign);
        Names("right", () => _ = _x / _foreign);
        Names("right", () => _ = _x < _foreign);
        Names("right", () => _ = _x == 1 | _foreign == 1);
        Names("right", () => _ = (_x == 1) == (_foreign == 1));
        Names("consequence", () => (_x == 1).Implies(_foreign == 1));
        Names("items", () => AllDifferent(_x, _foreign));
        Names("index", () => Element([_x], _foreign));
        Names("value", () => Count([_x], _foreign));
        Names("divisor", () => FloorDiv(_x, _foreign));
        Names("exponent", () => Pow(_x, _foreign));
        Names("whenFalse", () => IfThenElse(true, _x, _foreign));
        Names("right", () => LexLess([_x], [_foreign]));
        Names("counts", () => GlobalCardinality([_x], [1], [_foreign]));
        Names("rows", () => OncePerRowAndColumn([[_x, _x], [_foreign, _foreign]], 1));
        Names("length", () => _ = new Interval(_x, _foreign));
        Names("capacity", () => Cumulative([new(_x, 1)], [1], _foreign));
        Names("ys", () => NoOverlap2D([new(_x, 1)], [new(_foreign, 1)]));
        Names("constraint", () => _model.Add(_foreign == 1));
        Names("constraint", () => _model.Prefer(_foreign == 1));
        Names("objective", () => _model.Minimize(_foreign));
        Names("variable", () => _model.Hint(_foreign, 1));
        Names("solution", () => _model.Hint(new Model().Solve().Solution));
        Names("variables", () => _model.Solutions([_foreign]));
        Names("expression", () => _ = _model.Solve().Solution[_foreign]);
    }

    [Fact]
    public void AnEmptyDomainOrAWrongSizeIsRefused()
    {
        Names("max", () => _model.IntVar(3, 2));
        Names("domain", () => _model.IntVars(2, ValueSet.Of()));
        Names("count", () => _model.BoolVars(-1));
        Names("columns", () => _model.IntMatrix(1, -1, 0, 1));
        Names("weights", () => Sum([1, 2], [_x]));
        Names("demands", () => Cumulative([new(_x, 1)], [1, 2], 3));
        Names("right", () => Inverse([_x], []));
        Names("rows", () => Table([_x], [[1, 2]]));
        Names("value", () => _model.Hint(_x, 10));
        Names("weight", () => _model.Prefer(true, -1));
    }

    [Fact]
    public void AValueThatIsTooLargeIsRefused()
    {
        Names("max", () => _model.IntVar(0, long.MaxValue));
        Names("min", () => _model.IntVar(long.MinValue, 0));
        Names("value", () => _ = _x + long.MaxValue);
        Names("items", () => Element(new[] { long.MaxValue }, _x));
        Names("operand", () => Abs(_huge * _huge));
        Names("objective", () => _model.Minimize(_huge + _huge));
    }

    [Fact]
    public void AnUnknownChoiceIsRefused()
    {
        Names("consistency", () => AllDifferent([_x], (Consistency)9));
        Names("consistency", () => LexLess([_x], [_x], (Consistency)9));
        Names("consistency", () => GlobalCardinality([_x], [], [], (Consistency)9));
        Names("variableOrder", () => _ = new SearchPhase([_x], (VariableOrder)99));
        Names("valueOrder", () => _ = new SearchPhase([_x], valueOrder: (ValueOrder)99));
        Names("valueOrders", () => _ = new SearchPhase([_x, _x], VariableOrder.Input, [ValueOrder.Min, (ValueOrder)99]));
        Names("options", () => _model.Solve(new() { Search = (SearchMode)9 }));
        Names("options", () => _model.Solve(new() { Reification = (Reification)9 }));
    }

    [Fact]
    public void NullIsRefused()
    {
        Names("constraint", () => _model.Add(null));
        Names("name", () => _model.Add(true, null));
        Names("right", () => _ = _x + null);
        Names("constraints", () => Or(true, null));
        Names("variables", () => Or(new BoolVar[1]));
        Names("tasks", () => NoOverlap([null]));
        Names("holds", () => Custom("f", [_x], null));
        Names("model", () => ModelSolving.Solutions(null));
        Assert.Empty(_model.Constraints);
    }

    [Fact]
    public void ASolutionKnowsOnlyWhatItWasFoundFor()
    {
        Solution solution = _model.Solve().Solution;
        Assert.Throws<InvalidOperationException>(() => solution[_x / 0]);
        Assert.Throws<ArgumentException>(() => solution[_model.IntVar(0, 1) + 1]);
    }

    [Fact]
    public void ASolverHasValuesOnlyAtASolution()
    {
        _model.Add(_x == 3 & _huge == 0);
        var solver = new Solver(_model);
        Assert.Throws<InvalidOperationException>(() => solver.Solution);
        Assert.Throws<InvalidOperationException>(() => solver[_x]);
        Assert.True(solver.Next());
        Assert.Equal(3, solver[_x]);
        Assert.False(solver.Next());
        Assert.Throws<InvalidOperationException>(() => solver[_x + 1]);
        solver.Dispose();
        Assert.Throws<ObjectDisposedException>(() => solver.Next());
    }

    private static void Names(string argument, Action misuse) =>
        Assert.Equal(argument, Assert.ThrowsAny<ArgumentException>(misuse).ParamName);
}
