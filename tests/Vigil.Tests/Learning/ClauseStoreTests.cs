using Vigil.Connectives.Inline;
using Vigil.Kernel;
using Vigil.Propagators.Comparisons;
using Vigil.Propagators.Unary;
using Vigil.Tests.Harness;

namespace Vigil.Tests.Learning;

/// <summary>
/// Random search that forgets every few conflicts. A second store, which has each clause as a plain OR, checks every nogood.
/// </summary>
public sealed class ClauseStoreTests
{
    private const int VariableCount = 20, Largest = 6;

    [Fact]
    public void EveryNogoodFollowsByPropagationAndNoKeptClauseIsLeftUnit()
    {
        int conflicts = 0;
        Trials.Run(60, _ => false, (draw, _) => conflicts += new Run(draw).Search());
        Assert.True(conflicts > 3000, $"There were only {conflicts} conflicts.");
    }

    private sealed class Run
    {
        private readonly Draw _draw;
        private readonly Learner _learner;
        private readonly Store _store, _checker = new();

        /// <summary>The clauses that the store must still have. Those that are required have a glue of 0.</summary>
        private readonly List<(Atom[] Atoms, int Glue)> _kept = [];

        public Run(Draw draw)
        {
            (long, long)[][] domains = Draw.Many(VariableCount, () => draw.OneOf<(long, long)[]>(
                [(0, 1)], [(0, Largest)], [(0, Largest)], [(0, 1), (3, Largest)], [(0, Largest), (5000, 5000)]));
            (_draw, _learner) = (draw, new Learner(domains));
            _store = _learner.Store;
            foreach ((long, long)[] domain in domains) _checker.NewVariable(domain);
            for (int i = 0; i < 30; i++)
            {
                LessOrEqual[] relations = Draw.Many(3, () => draw.Number(0, VariableCount - 1) is var x
                    ? new LessOrEqual(1 + x, draw.Number(0, 1), 1 + ((x + draw.Number(1, VariableCount - 1)) % VariableCount))
                    : default);
                _learner.RequireOneOf(relations);
                _checker.Activate(new InlineAtLeast<LessOrEqual>(_checker, 1, relations));
            }
        }

        /// <summary>Each solution brings more clauses, until there is none. It gives the number of conflicts.</summary>
        public int Search()
        {
            int conflicts = 0;
            for (bool holds = true; holds || (_store.Level > 0 && _learner.Analyzer.Analyze());)
            {
                if (!holds)
                {
                    conflicts++;
                    holds = CheckAndLearn();
                    continue;
                }
                if (_draw.OneIn(40)) Forget();
                Assert.All(_kept, clause => Assert.True(Array.Exists(clause.Atoms, _store.IsTrue)
                    || clause.Atoms.Count(atom => !_store.IsFalse(atom)) > 1));
                holds = _store.UnfixedCount == 0 ? Restart() : _learner.Decide(OpenAtom());
            }
            return conflicts;
        }

        private bool CheckAndLearn()
        {
            Atom[] nogood = _learner.Nogood;
            int[] levels = [.. nogood.Select(atom => _store.Log[_store.Log.CauseOf(atom)].Level)];
            Assert.Equal(levels.Skip(1).Append(0).Max(), _learner.Analyzer.BackjumpLevel);
            Assert.True(levels[0] > _learner.Analyzer.BackjumpLevel);

            if (_checker.Propagate())
            {
                _checker.PushLevel();
                Assert.False(nogood.All(_checker.Decide) && _checker.Propagate(), "A nogood does not follow.");
                _checker.BacktrackTo(0);
            }
            Keep([.. nogood.Select(atom => !atom)], levels.Distinct().Count());
            return _learner.Learn();
        }

        private bool Restart()
        {
            if (_store.Level > 0) _store.BacktrackTo(0);
            if (_store.UnfixedCount == 0) return false;
            for (int i = 0; i < 30 && _store.UnfixedCount > 0; i++)
            {
                Atom[] clause = Draw.Many(_draw.Number(3, 5), OpenAtom);
                Keep([.. clause.DistinctBy(Values)], glue: 0);
                if (!_learner.Clauses.Require(_store, clause) || !_store.Propagate()) return false;
            }
            return true;
        }

        /// <summary>All atoms that say the same of a variable of two values are one literal.</summary>
        private Atom Values(Atom atom) => _store.Log.IsTwoValued(atom.Variable)
            ? Atom.Equal(atom.Variable, atom.HoldsFor(0) ? 0 : 1)
            : atom;

        private void Keep(Atom[] clause, int glue)
        {
            _kept.Add((clause, glue));
            Literal[] literals = [.. clause.Select(atom => new Literal(atom))];
            _checker.Activate(new InlineAtLeast<Literal>(_checker, 1, literals));
        }

        private void Forget()
        {
            _learner.Clauses.Forget(_store.Log);
            _kept.RemoveAll(clause => clause.Glue > 2);
        }

        private Atom OpenAtom()
        {
            while (true)
            {
                var atom = new Atom(_draw.OneOf(_learner.Variables), (AtomKind)_draw.Number(0, 3), _draw.Number(0, Largest));
                if (!_store.IsTrue(atom) && !_store.IsFalse(atom)) return atom;
            }
        }
    }
}
