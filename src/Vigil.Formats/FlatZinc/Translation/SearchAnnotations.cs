using Vigil.Formats.FlatZinc.Syntax;

namespace Vigil.Formats.FlatZinc.Translation;

/// <summary>What the annotations of the solve item ask for. Those that are unknown or malformed are ignored.</summary>
internal sealed class SearchAnnotations
{
    public SearchAnnotations(IEnumerable<Argument> annotations)
    {
        foreach (Argument annotation in annotations) Read(annotation);
    }

    public List<(Operand[] Variables, VariableOrder Order, ValueOrder Values)> Phases { get; } = [];

    public List<(Operand Variable, long Value)> WarmStart { get; } = [];

    public RestartSchedule? Restarts { get; private set; }

    /// <summary>The names of the annotations that have no effect.</summary>
    public SortedSet<string> Ignored { get; } = new(StringComparer.Ordinal);

    /// <summary>The operands that must remain variables for the annotations to work.</summary>
    public IEnumerable<Operand> Operands =>
        Phases.SelectMany(phase => phase.Variables).Concat(WarmStart.Select(start => start.Variable));

    private static string? NameOf(Argument argument) => (argument.Compound as Annotation)?.Name;

    private VariableOrder VariableOrderOf(string? name) => name switch
    {
        "input_order" => VariableOrder.Input,
        "first_fail" => VariableOrder.SmallestDomain,
        "anti_first_fail" => VariableOrder.LargestDomain,
        "smallest" => VariableOrder.SmallestMin,
        "largest" => VariableOrder.LargestMax,
        "occurrence" => VariableOrder.LargestDegree,
        "most_constrained" => VariableOrder.SmallestDomainThenDegree,
        "max_regret" => VariableOrder.MaxRegret,
        "dom_w_deg" or "impact" => VariableOrder.DomainOverWeightedDegree,
        _ => Ignore(name, VariableOrder.Input),
    };

    private ValueOrder ValueOrderOf(string? name) => name switch
    {
        "indomain" or "indomain_min" => ValueOrder.Min,
        "indomain_max" => ValueOrder.Max,
        "indomain_middle" => ValueOrder.Middle,
        "indomain_median" => ValueOrder.Median,
        "indomain_random" => ValueOrder.Random,
        "indomain_split" => ValueOrder.LowerHalf,
        "indomain_reverse_split" => ValueOrder.UpperHalf,
        "indomain_split_random" => ValueOrder.RandomHalf,
        "indomain_interval" => ValueOrder.FirstRange,
        "outdomain_min" => ValueOrder.NotMin,
        "outdomain_max" => ValueOrder.NotMax,
        "outdomain_median" => ValueOrder.NotMedian,
        "outdomain_random" => ValueOrder.NotRandom,
        _ => Ignore(name, ValueOrder.Min),
    };

    private T Ignore<T>(string? name, T instead)
    {
        if (name is not null) Ignored.Add(name);
        return instead;
    }

    private void Read(Argument argument)
    {
        if (argument.Compound is not Annotation annotation) return;
        switch (annotation.Name, annotation.Arguments)
        {
            case ("seq_search" or "warm_start_array", [{ Compound: Argument[] parts }]):
                foreach (Argument part in parts) Read(part);
                break;
            case ("int_search" or "bool_search", [{ Compound: Operand[] variables }, var order, var values, ..]):
                Phases.Add((variables, VariableOrderOf(NameOf(order)), ValueOrderOf(NameOf(values))));
                break;
            case ("warm_start", [{ Compound: Operand[] variables }, { Compound: long[] values }]):
                WarmStart.AddRange(variables.Zip(values));
                break;
            case ("restart_geometric", [var growth, { IsConstant: true, Scalar.Value: > 0 and var scale }]):
                double factor = growth.Compound as double? ?? growth.Scalar.Value;
                Restarts = factor >= 1 ? RestartSchedule.Geometric(scale, factor) : null;
                break;
            case (var name, [{ IsConstant: true, Scalar.Value: > 0 and var scale }]):
                Restarts = name switch
                {
                    "restart_constant" => RestartSchedule.Constant(scale),
                    "restart_linear" => RestartSchedule.Linear(scale),
                    "restart_luby" => RestartSchedule.Luby(scale),
                    _ => Ignore(name, Restarts),
                };
                break;
            case ("restart_none", []):
            case ("seq_search" or "int_search" or "bool_search" or "warm_start_array" or "warm_start", [{ Compound: long[] }, ..]):
                // There is nothing to do: no restarts, or a search over constants.
                break;
            default:
                Ignored.Add(annotation.Name);
                break;
        }
    }
}
