using Vigil.Kernel;
using Vigil.Search;

namespace Vigil.Compiling;

/// <summary>Turns a model's objectives and phases into what search works with.</summary>
internal static class SearchCompiler
{
    public static ObjectiveBound? Objective(Compiler compiler, Model model) => model.Objectives.Count == 0
        ? null
        : new(compiler.Store,
            [.. model.Objectives.Select(goal => (compiler.StandaloneVariableOf(goal.Expression, true), goal.Maximize))]);

    /// <summary>
    /// The model's phases, with the variables that none names before the auxiliary ones, and the compiler's own last.
    /// </summary>
    /// <remarks>Call it just before <see cref="Compiler.Finish"/>, when nothing else will add a variable.</remarks>
    public static List<Phase> Phases(Compiler compiler, Model model, bool skipUnordered)
    {
        Store store = compiler.Store;
        int[][] variables =
            [.. model.Phases.Select(phase => Array.ConvertAll(phase.Expressions, e => compiler.StandaloneVariableOf(e, false)))];
        List<Phase> ordered = [.. model.Phases.Select((phase, i) => new Phase(
            variables[i], Array.ConvertAll(phase.ValueOrders, ChoiceOf), SelectorOf(compiler, phase.Order),
            phase.IsAuxiliary))];
        if (skipUnordered) return [.. ordered.OrderBy(phase => phase.IsAuxiliary)];

        bool[] isOrdered = new bool[store.VariableCount];
        foreach (int[] phase in variables)
        {
            foreach (int x in phase) isOrdered[x] = true;
        }
        foreach (int x in compiler.Optional.Concat(compiler.Root.ChildLiterals?.Booleans ?? [])) isOrdered[x] = true;
        int firstAdded = Domains.Zero + 1 + model.Variables.Count;
        return
        [
            .. ordered.Where(phase => !phase.IsAuxiliary),
            Unordered(Domains.Zero, firstAdded, isAuxiliary: false),
            .. ordered.Where(phase => phase.IsAuxiliary),
            Unordered(firstAdded, store.VariableCount, isAuxiliary: true),
        ];

        Phase Unordered(int first, int end, bool isAuxiliary)
        {
            int[] rest = [.. Enumerable.Range(first, end - first).Where(x => !isOrdered[x] && !store.IsFixed(x))];
            return new Phase(rest, new ValueChoice[rest.Length], null, isAuxiliary);
        }
    }

    /// <summary>The shape of a model that has these <see cref="Phases"/>.</summary>
    public static ModelShape Shape(Compiler compiler, Model model, List<Phase> phases, CostSum? cost)
    {
        int ordered = model.Phases.Count(phase => !phase.IsAuxiliary);
        int[] decisions = [.. phases.Take(Math.Max(ordered, 1)).SelectMany(phase => phase.Variables)];
        return new ModelShape(decisions, HasOrder: ordered > 0, compiler.Root.ChildLiterals?.Links ?? [], cost);
    }

    /// <summary>Whether an order keeps a weight for each constraint, so that constraints should not be merged.</summary>
    public static bool WeighsEachConstraint(Model model) =>
        model.Phases.Any(phase => phase.Order is VariableOrder.WeightedDegree or VariableOrder.WidthOverWeightedDegree);

    private static ValueChoice ChoiceOf(ValueOrder order) => (ValueChoice)order;

    private static VariableSelector? SelectorOf(Compiler compiler, VariableOrder order)
    {
        Store store = compiler.Store;
        return order switch
        {
            VariableOrder.WeightedDegree => Weighted((_, degree) => -degree),
            VariableOrder.WidthOverWeightedDegree => Weighted((x, degree) => (store.Max(x) - store.Min(x) + 1f) / degree),
            _ => SelectorOf(store, order),
        };

        VariableSelector Weighted(Func<int, long, double> score) =>
            compiler.Root.KeepsApart ? new ByOpenDegree(score) : new ByDegree(countsFailures: true, score);
    }

    private static VariableSelector? SelectorOf(Store store, VariableOrder order) => order switch
    {
        VariableOrder.SmallestWidth => new LowestScore(x => store.Max(x) - store.Min(x)),
        VariableOrder.LargestWidth => new LowestScore(x => store.Min(x) - store.Max(x)),
        VariableOrder.SmallestWidthRatio => new LowestScore(x =>
            (float)(store.Max(x) - store.Min(x)) / (store.Declared(x).Max - store.Declared(x).Min)),
        VariableOrder.LastConflict => new LastConflict(),
        VariableOrder.SmallestDomain => new LowestScore(x => store.Count(x)),
        VariableOrder.LargestDomain => new LowestScore(x => -store.Count(x)),
        VariableOrder.SmallestMin => new LowestScore(x => store.Min(x)),
        VariableOrder.LargestMax => new LowestScore(x => -store.Max(x)),
        VariableOrder.MaxRegret => new LowestScore(x => store.Min(x) - store.Next(x, store.Min(x) + 1)),
        VariableOrder.LargestDegree => new ByDegree(countsFailures: false, (_, degree) => -degree),
        VariableOrder.SmallestDomainThenDegree => new ByDegree(countsFailures: false, (x, degree) =>
            store.Count(x) + (1 / (degree + 2.0))),
        VariableOrder.DomainOverWeightedDegree => new ByDegree(countsFailures: true, (x, degree) =>
            (double)store.Count(x) / Math.Max(1, degree)),
        _ => null,
    };
}
