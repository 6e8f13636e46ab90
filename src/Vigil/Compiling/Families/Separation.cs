using Vigil.Kernel;
using Vigil.Modelling;
using Vigil.Propagators.Scheduling;
using static Vigil.Compiling.Strengthening;

namespace Vigil.Compiling;

/// <summary>
/// Compiles no-overlap in one or two dimensions: an OR of precedences for each pair, and reasoning about sets on top.
/// </summary>
internal sealed class Separation
{
    /// <summary>With more tasks on a line, a time-table replaces the pairs.</summary>
    private const int MostTasksInPairs = 150;

    private const int MostTasksForEdgeFinding = 1000;

    private readonly Compiler _compiler;
    private readonly Store _store;
    private readonly Logic _logic;
    private readonly Job[][] _axes;
    private readonly bool _strict;

    /// <summary>
    /// With learning at the root, an atom for each precedence on a line, so that edge finding's reasons can name orders.
    /// </summary>
    private Atom[][]? _before;

    private Separation(Compiler compiler, Disjointness constraint, int[] arguments)
    {
        (_compiler, _store, _logic, _strict) = (compiler, compiler.Store, compiler.Logic, constraint.Strict);
        _axes = [.. arguments.Chunk(3 * constraint.Count).Select(columns => Resources.JobsOf(_store, columns))];
    }

    private int Count => _axes[0].Length;

    public static Formula NoOverlap(Compiler compiler, Disjointness constraint, int[] arguments)
    {
        if (constraint.Count == 0) return compiler.Logic.True;
        var separation = new Separation(compiler, constraint, arguments);
        return Whole(compiler, constraint.IsPlanar ? separation.InPlane() : separation.OnLine(), separation.Negation);
    }

    private Formula Negation() => !_logic.And([.. Signs(), .. AllPairs()]);

    private List<Formula> OnLine()
    {
        Job[] jobs = _axes[0];
        List<Formula> parts = [.. Signs()];
        if (Count <= MostTasksInPairs)
        {
            if (_compiler.IsPosting && _store.Log is not null)
                _before = [.. jobs.Select(_ => Array.ConvertAll(jobs, _ => Atom.False))];
            parts.AddRange(AllPairs());
        }
        else
        {
            parts.Add(Resources.Fits(_compiler, jobs, _store.Constant(1)));
            if (_strict) parts.AddRange(Pairs((i, j) => !HasLength(jobs[i]) || !HasLength(jobs[j])));
        }

        double horizon = jobs.Max(job => Math.Max(-_store.Min(job.Start), _store.Max(job.Start)))
            + jobs.Sum(job => Math.Max(0.0, _store.Max(job.Length)));
        if (Count is > 2 and <= MostTasksForEdgeFinding && horizon < 1L << 60)
            parts.Add(Part(() => new EdgeFinder(_store, jobs, _before)));
        return parts;
    }

    private List<Formula> InPlane() =>
        [.. Signs(), .. AllPairs(), Shadow(_axes[0], _axes[1]), Shadow(_axes[1], _axes[0])];

    /// <summary>The boxes that cross any line are together no longer than the room that there is across.</summary>
    private Formula Shadow(Job[] along, Job[] across)
    {
        Int128 end = across.Max(job => _store.Max(job.Start) + _store.Max(job.Length));
        Int128 room = end - across.Min(job => _store.Min(job.Start));
        if (room < 0 || room > ValueSet.MaxMagnitude || Count <= 2) return _logic.True;
        Job[] boxes = [.. along.Zip(across)
            .Where(sides => sides.First.Presence == sides.Second.Presence || IsPresent(sides.First) || IsPresent(sides.Second))
            .Select(sides => sides.First with
            {
                Demand = sides.Second.Length,
                Presence = IsPresent(sides.First) ? sides.Second.Presence : sides.First.Presence,
            })];
        return Resources.Fits(_compiler, boxes, _store.Constant((long)room));
    }

    private bool IsPresent(Job job) => _store.Min(job.Presence) == 1;

    private bool HasLength(Job job) => _store.Min(job.Length) > 0;

    private IEnumerable<Formula> Absences(int i) => _axes.Select(axis => _logic.Is(axis[i].Presence, 0));

    private IEnumerable<Formula> Signs() => Enumerable.Range(0, Count).Select(i =>
        _logic.Or([.. Absences(i), _logic.And([.. _axes.Select(axis => Resources.IsNatural(_logic, axis[i].Length))])]));

    private IEnumerable<Formula> AllPairs() => Pairs((_, _) => true);

    private IEnumerable<Formula> Pairs(Func<int, int, bool> isWanted)
    {
        for (int i = 0; i < Count && !_store.IsInterrupted; i++)
        {
            for (int j = i + 1; j < Count; j++)
            {
                if (isWanted(i, j)) yield return Apart(i, j);
            }
        }
    }

    private Formula Apart(int i, int j)
    {
        IEnumerable<Formula> empty = _strict
            ? []
            : _axes.SelectMany(axis => new[] { _logic.Is(axis[i].Length, 0), _logic.Is(axis[j].Length, 0) });
        Formula exempt = _logic.Or([.. Absences(i), .. Absences(j), .. empty]);
        Formula[] orders = [.. _axes.SelectMany(axis => new[] { Precedes(axis[i], axis[j]), Precedes(axis[j], axis[i]) })];
        Formula plain = _logic.Or([exempt, .. orders]);
        bool isEitherOr = exempt.IsFalse && HasLength(_axes[0][i]) && HasLength(_axes[0][j]);
        if (_before is null || !isEitherOr || plain.IsTrue || plain.IsFalse) return plain;

        // Exactly one of the two orders holds, so one Boolean names both.
        Formula first = _logic.Is(_store.NewVariable(0, 1), 1);
        (_before[i][j], _before[j][i]) = (_compiler.AtomOf(first), _compiler.AtomOf(!first));
        return _logic.And(_logic.Implies(first, orders[0]), _logic.Or(first, orders[1]));
    }

    private Formula Precedes(Job first, Job second) =>
        Sums.Compare(
            _logic, _store, Sum.Of(_store, [(1, first.Start), (1, first.Length), (-1, second.Start)], 0), Relation.LessOrEqual);
}
