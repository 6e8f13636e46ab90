using Vigil.Kernel;
using Vigil.Modelling;
using Vigil.Search;

namespace Vigil.Compiling;

/// <summary>Turns a model's objectives and phases into what search works with.</summary>
internal static class SearchCompiler
{
    public static ObjectiveBound? Objective(Compiler compiler, Model model) => model.Objectives.Count == 0
        ? null
        : new(compiler.Store, [.. model.Objectives.Select(goal => (compiler.StandaloneVariableOf(goal.Expression, true), goal.Maximize))]);

    /// <summary>The model's phases, with the variables that none names before the auxiliary ones, and the compiler's own last.</summary>
    /// <remarks>Call it last, when no more variables and propagators will be added.</remarks>
    public static List<Phase> Phases(Compiler compiler, Model model, bool skipUnordered)
    {
        Store store = compiler.Store;
        int[][] variables = [.. model.Phases.Select(phase => Array.ConvertAll(phase.Expressions, e => compiler.StandaloneVariableOf(e, false)))];
        List<Phase> ordered = [.. model.Phases.Select((phase, i) => new Phase(
            variables[i], Array.ConvertAll(phase.ValueOrders, ChoiceOf), SelectorOf(store, phase.Order), phase.IsAuxiliary))];
        if (skipUnordered) return [.. ordered.OrderBy(phase => phase.IsAuxiliary)];

        bool[] isOrdered = new bool[store.VariableCount];
        foreach (int[] phase in variables)
        {
            foreach (int x in phase) isOrdered[x] = true;
        }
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

    private static ValueChoice ChoiceOf(ValueOrder order) => order switch
    {
        ValueOrder.Min => ValueChoice.Min,
        ValueOrder.Max => ValueChoice.Max,
        _ => ValueChoice.Random,
    };

    private static VariableSelector? SelectorOf(Store store, VariableOrder order) => order switch
    {
        VariableOrder.SmallestWidth => new LowestScore(x => store.Max(x) - store.Min(x)),
        VariableOrder.LargestWidth => new LowestScore(x => store.Min(x) - store.Max(x)),
        VariableOrder.SmallestWidthRatio => new LowestScore(x =>
            (float)(store.Max(x) - store.Min(x)) / (store.Declared(x).Max - store.Declared(x).Min)),
        VariableOrder.LastConflict => new LastConflict(),
        VariableOrder.WeightedDegree => new WeightedDegree(store, overWidth: false),
        VariableOrder.WidthOverWeightedDegree => new WeightedDegree(store, overWidth: true),
        _ => null,
    };
}
