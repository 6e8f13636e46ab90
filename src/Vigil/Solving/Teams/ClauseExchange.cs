using Vigil.Kernel;
using Vigil.Learning;
using Vigil.Search;

namespace Vigil.Solving.Teams;

/// <summary>
/// Passes short learned clauses between searches that have compiled one model alike. The team's lock guards it.
/// </summary>
internal sealed class ClauseExchange
{
    private const int LongestClause = 2, MostClauses = 1 << 18;

    private readonly List<(Port Source, Atom[] Clause)> _clauses = [];

    public int ConflictsBetweenRestarts { get; init; } = 200;

    /// <summary>One search's end of the exchange.</summary>
    public sealed class Port
    {
        private readonly ClauseExchange _exchange;
        private readonly LearningSearch _search;
        private readonly List<Atom[]> _outgoing = [];
        private int _read;
        private long _lastRestart;

        public Port(ClauseExchange exchange, LearningSearch search)
        {
            (_exchange, _search) = (exchange, search);
            search.OnLearned = Collect;
        }

        public void Send()
        {
            if (_exchange._clauses.Count < MostClauses) _exchange._clauses.AddRange(_outgoing.Select(clause => (this, clause)));
            _outgoing.Clear();
        }

        /// <summary>Taking clauses costs a restart, so it waits until the search has done some work since the last.</summary>
        public void Receive()
        {
            if (_search.Failures - _lastRestart < _exchange.ConflictsBetweenRestarts) return;
            Atom[][] incoming =
                [.. _exchange._clauses.Skip(_read).Where(entry => entry.Source != this).Select(entry => entry.Clause)];
            (_read, _lastRestart) = (_exchange._clauses.Count, _search.Failures);
            if (incoming.Length > 0) _search.Adopt(incoming);
        }

        private void Collect(ReadOnlySpan<Premise> nogood)
        {
            if (nogood.Length > LongestClause) return;
            Atom[] clause = Array.ConvertAll(nogood.ToArray(), premise => !premise.Atom);
            if (!Array.Exists(clause, atom => _search.IsPrivate(atom.Variable))) _outgoing.Add(clause);
        }
    }
}
