using Vigil.Compiling;
using Vigil.Kernel;
using Vigil.Modelling;

namespace Vigil.Tests.Harness;

/// <summary>The oracle: tries every assignment against the constraints' meaning.</summary>
internal static class Enumeration
{
    public static IEnumerable<long[]> Product(IEnumerable<IEnumerable<long>> domains) => domains.Aggregate(
        (IEnumerable<long[]>)[[]], (rows, values) => rows.SelectMany(row => values.Select(value => (long[])[.. row, value])));

    public static bool Satisfies(long[] values, IEnumerable<Constraint> constraints) =>
        constraints.All(new Evaluator(values).Holds);

    public static List<long[]> Solutions(Model model) =>
        [.. Product(model.Variables.Select(x => x.Domain.Values)).Where(values => Satisfies(values, model.Constraints))];

    /// <summary>
    /// The values of all the store's variables for a solution. Propagation must accept it, and fix the compiler's own.
    /// </summary>
    public static long[] Extend(Store store, Model model, long[] solution)
    {
        store.PushLevel();
        bool accepted =
            model.Variables.All(x => store.Decide(Atom.Equal(Compiler.VariableOf(x), solution[x.Index]))) && store.Propagate();
        if (!accepted) Assert.Fail($"The solution {string.Join(' ', solution)} is rejected.");
        long[] row = new long[store.VariableCount];
        for (int x = 0; x < row.Length; x++)
        {
            Assert.True(store.IsFixed(x), "A variable of the compiler is left unfixed.");
            row[x] = store.Min(x);
        }
        store.BacktrackTo(store.Level - 1);
        return row;
    }

    public static string Describe(Model model) =>
        string.Join('\n', [.. model.Variables.Select(x => $"x{Compiler.VariableOf(x)}: {x} in {x.Domain}"),
            .. model.Constraints.Select(c => $"{c}")]);
}
