namespace Vigil.Modelling;

/// <summary>The automaton accepts the arguments.</summary>
internal sealed class AcceptedWord(IntExpr[] symbols, Automaton automaton) : GlobalConstraint(symbols)
{
    public Automaton Automaton => automaton;

    public override bool Accepts(ReadOnlySpan<long> values) => automaton.Accepts(values);

    internal override void Print(Printer printer) => printer.Call("Regular", Arguments, automaton);
}
