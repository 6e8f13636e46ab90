using Vigil.Kernel;
using Vigil.Modelling;
using Vigil.Propagators.Automata;
using Vigil.Propagators.Sets;
using static Vigil.Compiling.Strengthening;
using Transition = (int From, long Symbol, int To);

namespace Vigil.Compiling;

/// <summary>Compiles the regular constraint. Its negation is the same constraint with the complement of the automaton.</summary>
internal static class Words
{
    /// <summary>
    /// The values of domains up to this size join the alphabet of a complement, which makes it domain consistent.
    /// </summary>
    private const int SmallDomain = 128;

    /// <summary>The complement of a nondeterministic automaton can be exponentially large.</summary>
    private const int MostTransitionsOfComplement = 1 << 16;

    public static Formula Regular(Compiler compiler, AcceptedWord word, int[] symbols)
    {
        if (symbols.Length == 0) return compiler.Logic.Truth(word.Automaton.IsAccepting[0]);
        IEnumerable<Formula> parts = Paths(compiler, symbols, word.Automaton.Transitions, word.Automaton.IsAccepting);
        return Whole(compiler, parts, () => Rejected(compiler, word, symbols));
    }

    private static IEnumerable<Formula> Paths(Compiler compiler, int[] symbols, Transition[] transitions, bool[] isAccepting)
    {
        var graph = new LayeredGraph(compiler.Store, symbols, transitions, isAccepting, compiler.AbandonIfInterrupted);
        if (graph.Edges.IsEmpty) return [compiler.Logic.False];
        Atom[] labels = [.. graph.Labels];
        IEnumerable<Formula> alphabets = Enumerable.Range(0, labels.Length).GroupBy(graph.LayerOf, label => labels[label].Value)
            .Select(layer => compiler.Logic.In(symbols[layer.Key], ValueSet.Of(layer)));
        return [.. alphabets, Part(() => new GraphPath(compiler.Store, symbols, graph))];
    }

    private static Formula Rejected(Compiler compiler, AcceptedWord word, int[] symbols)
    {
        Store store = compiler.Store;
        ValueSet alphabet = ValueSet.OfRanges(word.Automaton.Transitions.Select(t => (t.Symbol, t.Symbol))
            .Concat(symbols.Where(x => store.Count(x) <= SmallDomain).SelectMany(store.Ranges)));
        if (Complement(word.Automaton, alphabet) is not var (transitions, isAccepting)) return Violated(compiler, word, symbols);

        Formula complement = compiler.Logic.And([.. Paths(compiler, symbols, transitions, isAccepting)]);
        Formula rejected = compiler.Logic.Or([complement, .. symbols.Select(x => !compiler.Logic.In(x, alphabet))]);
        return new Leaf(() => compiler.Assembler.Build(rejected), () => Regular(compiler, word, symbols));
    }

    /// <summary>The subset construction, with the accepting states swapped. Null if it grows too large.</summary>
    private static (Transition[], bool[])? Complement(Automaton automaton, ValueSet alphabet)
    {
        ILookup<(long, long), long> targets = automaton.Transitions.ToLookup(t => ((long)t.From, t.Symbol), t => (long)t.To);
        List<long[]> subsets = [[0]];
        Dictionary<long[], int> numbers = new(new SameItems<long>()) { [subsets[0]] = 0 };
        List<Transition> transitions = [];
        for (int from = 0; from < subsets.Count; from++)
        {
            if (transitions.Count > MostTransitionsOfComplement) return null;
            foreach (long symbol in alphabet.Values)
            {
                long[] subset = [.. subsets[from].SelectMany(state => targets[(state, symbol)]).Distinct().Order()];
                if (numbers.TryAdd(subset, subsets.Count)) subsets.Add(subset);
                transitions.Add((from, symbol, numbers[subset]));
            }
        }
        return ([.. transitions], [.. subsets.Select(subset => !subset.Any(state => automaton.IsAccepting[state]))]);
    }
}
