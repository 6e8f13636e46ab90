using System.Runtime.InteropServices;
using Vigil.Formats.Text;

namespace Vigil.Formats.Minion;

/// <summary>Reads <c>**SEARCH**</c>. Its defaults depend on all the variables, so it reaches the model at the end.</summary>
internal sealed class SearchSection(Scanner scanner, TermReader terms, Declarations declarations)
{
    private static readonly string[] Keywords =
        ["VARORDER", "VALORDER", "MINIMISING", "MAXIMISING", "PRINT", "SYMORDER", "PERMUTATION"];

    private static readonly Dictionary<string, VariableOrder> Heuristics = new()
    {
        ["STATIC"] = VariableOrder.Input,
        ["ORIGINAL"] = VariableOrder.Input,
        ["SDF"] = VariableOrder.SmallestWidth,
        ["SRF"] = VariableOrder.SmallestWidthRatio,
        ["LDF"] = VariableOrder.LargestWidth,
        ["CONFLICT"] = VariableOrder.LastConflict,
        ["WDEG"] = VariableOrder.WeightedDegree,
        ["DOMOVERWDEG"] = VariableOrder.WidthOverWeightedDegree,
    };

    private readonly List<Block> _blocks = [];
    private readonly List<IntExpr[]> _printed = [];
    private bool _printAll = true;
    private bool? _maximise;

    public List<IntExpr> Objectives { get; } = [];

    public bool Maximizes => _maximise == true;

    public void ReadStatement()
    {
        Word keyword = scanner.Name("a search statement, such as VARORDER");
        switch (keyword.ToString())
        {
            case "VARORDER": ReadVariableOrder(); break;
            case "VALORDER": ReadValueOrder(keyword); break;
            case "MINIMISING" or "MINIMIZING": ReadObjective(keyword, maximise: false); break;
            case "MAXIMISING" or "MAXIMIZING": ReadObjective(keyword, maximise: true); break;
            case "PRINT": ReadPrint(); break;
            // These two serve only Minion's symmetry tools.
            case "SYMORDER" or "PERMUTATION": terms.List([]); break;
            default: throw scanner.Unknown("search statement", keyword, Keywords);
        }
    }

    public void AddTo(Model model, OrderOverrides overrides)
    {
        Objectives.ForEach(_maximise == true ? model.Maximize : model.Minimize);
        if (_blocks.Count == 0) _blocks.Add(new Block([.. declarations.Variables], VariableOrder.Input, IsAuxiliary: false));
        else if (!overrides.SkipUnordered) AddUnordered();
        Random? random = overrides.ShuffleSeed is int seed ? new Random(seed) : null;
        foreach (Block block in _blocks)
        {
            random?.Shuffle(CollectionsMarshal.AsSpan(block.Terms));
            ValueOrder? forced = random is null ? overrides.Values : ValueOrder.Random;
            int[] kept =
                [.. Enumerable.Range(0, block.Terms.Count).Where(i => declarations.VariableOf(block.Terms[i]) is not null)];
            IEnumerable<ValueOrder> values = kept.Select(i => forced ?? block.ValueOrderAt(i));
            model.Branch(new SearchPhase(kept.Select(i => block.Terms[i]), overrides.Variables ?? block.Order, values)
            {
                IsAuxiliary = block.IsAuxiliary,
            });
        }

        // A phase that names !b does not name b, which would then tell solutions apart.
        IntVar[] negated = [.. _blocks.Where(block => block.IsAuxiliary).SelectMany(block => block.Terms)
            .Where(term => term is not IntVar).Select(declarations.VariableOf).OfType<IntVar>()];
        if (negated.Length > 0) model.Branch(new SearchPhase(negated) { IsAuxiliary = true });
    }

    public List<IntExpr[]> PrintRows()
    {
        if (!_printAll) return _printed;
        List<IntExpr[]> rows = [];
        foreach (Declaration declaration in declarations.All)
        {
            int width = declaration.Shape is [.., int last] ? last : 1;
            for (int first = declaration.First; first < declaration.First + declaration.Count; first += width)
            {
                var row = new IntExpr[width];
                for (int i = 0; i < width; i++) row[i] = declarations.Variables[first + i];
                rows.Add(row);
            }
        }
        return rows;
    }

    private void AddUnordered()
    {
        bool[] ordered = new bool[declarations.Variables.Count];
        foreach (IntExpr term in _blocks.SelectMany(block => block.Terms))
        {
            if (declarations.VariableOf(term) is IntVar variable) ordered[variable.Index] = true;
        }
        if (!ordered.Contains(false)) return;
        if (!_blocks[^1].IsAuxiliary) _blocks.Add(new Block([], VariableOrder.Input, IsAuxiliary: true));
        IEnumerable<IntVar> byKind = declarations.OfKinds(Enum.GetValues<VariableKind>());
        _blocks[^1].Terms.AddRange(byKind.Where(variable => !ordered[variable.Index]));
    }

    private void ReadVariableOrder()
    {
        bool auxiliary = scanner.Accept("AUX"u8);
        VariableOrder order = VariableOrder.Input;
        if (scanner.AtName)
        {
            Word name = scanner.Name("a heuristic");
            if (!Heuristics.TryGetValue(name.ToString(), out order))
                throw scanner.Unknown("heuristic", name, [.. Heuristics.Keys, "AUX"]);
        }
        _blocks.Add(new Block(terms.List([]), order, auxiliary));
    }

    private void ReadValueOrder(Word keyword)
    {
        if (_blocks is not [.., { Values: { Count: 0 } values }])
            throw scanner.Error(keyword.Start, "Each VALORDER needs a VARORDER of its own before it.");
        for (bool more = scanner.Open('[', ']'); more; more = scanner.More(']'))
        {
            values.Add(
                scanner.Accept('a') ? ValueOrder.Min
                : scanner.Accept('d') ? ValueOrder.Max
                : scanner.Accept('r') ? ValueOrder.Random
                : throw scanner.Expected("a (ascending), d (descending) or r (random)"));
        }
    }

    private void ReadObjective(Word keyword, bool maximise)
    {
        if (_maximise is not null)
            throw scanner.Error(keyword.Start, "There is already an objective. Write several as one list: MINIMISING [a, b].");
        _maximise = maximise;
        terms.List(Objectives);
    }

    private void ReadPrint()
    {
        _printAll = scanner.Accept("ALL"u8);
        if (_printAll || scanner.Accept("NONE"u8)) return;
        if (!scanner.Accept('['))
        {
            _printed.AddRange(terms.Rows());
            return;
        }
        while (!scanner.Accept(']'))
        {
            scanner.ThrowIfCancelled();
            _printed.AddRange(terms.Rows());
            scanner.Accept(',');
        }
    }

    /// <summary>One VARORDER with its VALORDER.</summary>
    private sealed record Block(List<IntExpr> Terms, VariableOrder Order, bool IsAuxiliary)
    {
        public List<ValueOrder> Values { get; } = [];

        /// <summary>A VALORDER that is too short repeats its last entry.</summary>
        public ValueOrder ValueOrderAt(int position) =>
            Values.Count == 0 ? ValueOrder.Min : Values[Math.Min(position, Values.Count - 1)];
    }
}
