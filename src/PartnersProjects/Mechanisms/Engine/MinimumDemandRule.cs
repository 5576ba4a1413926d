using PartnersProjects.Internal;
using PartnersProjects.Tracing;

namespace PartnersProjects.Mechanisms.Engine;

/// <summary>Steps q.0 to q.T of Section 3, without counting demand.</summary>
/// <remarks>
/// Good sets are nested, so the least demanded projects are those that only the largest good set holds. Go through the
/// distinct sets from largest to smallest. At each, its agents join a pool, and the pool is offered the projects that
/// the next set lacks. Invariant: the demand for the project on offer is the size of the pool, and no other is less.
/// </remarks>
internal sealed class MinimumDemandRule(Profile profile, Board board, TieBreak tieBreak) : IComponentRule
{
    private readonly AgentPool _pool = new();
    private int _waiting = Seat.Nobody;

    // The waiting agent's project is not marked as taken: nobody still unplaced likes it.
    private int _held;

    public void Assign(int component)
    {
        ReadOnlySpan<int> agents = profile.LeastFussyFirst(component);
        int[]? thresholds = tieBreak == TieBreak.ThresholdOrder ? profile.ThresholdOrder(component) : null;
        _pool.Clear();

        ReadOnlySpan<int> good = board.Good[agents[0]];
        for (int start = 0, end = 1; !good.IsEmpty; start = end++)
        {
            while (end < agents.Length && board.Good.Length(agents[end]) == good.Length)
                end++;

            ReadOnlySpan<int> next = end < agents.Length ? board.Good[agents[end]] : [];
            _pool.Add(agents, start, end);
            if (thresholds is null)
                OfferByPriority(agents, good, next);
            else
                OfferFromLast(agents, thresholds.AsSpan(next.Length..good.Length));

            good = next;
        }

        Terminate(profile.Adjusted(component));
    }

    private void OfferByPriority(ReadOnlySpan<int> agents, ReadOnlySpan<int> good, ReadOnlySpan<int> next)
    {
        for (int i = 0, shared = 0; i < good.Length && _pool.Count > 0; i++)
        {
            if (shared < next.Length && next[shared] == good[i])
                shared++;
            else
                Offer(agents, good[i]);
        }
    }

    private void OfferFromLast(ReadOnlySpan<int> agents, ReadOnlySpan<int> projects)
    {
        for (int i = projects.Length - 1; i >= 0 && _pool.Count > 0; i--)
            Offer(agents, projects[i]);
    }

    private void Offer(ReadOnlySpan<int> agents, int project)
    {
        while (_pool.Count > 0 && board.IsFree(project))
        {
            int first = _pool.TakeFirst(agents);
            if (_pool.Count > 0)
            {
                board.Step(MdpaStepKind.Pair, first, _pool.TakeFirst(agents), project);
            }
            else if (_waiting == Seat.Nobody)
            {
                (_waiting, _held) = (first, project);
                board.Log?.Wait(first, project);
            }
            else
            {
                board.Step(MdpaStepKind.PairWithWaiting, _waiting, first, project);
                _waiting = Seat.Nobody;
            }
        }
    }

    private void Terminate(ReadOnlySpan<int> byPriority)
    {
        int first = 0;
        while (first < byPriority.Length && (board.IsPlaced(byPriority[first]) || byPriority[first] == _waiting))
            first++;

        if (_waiting != Seat.Nobody)
            board.Step(MdpaStepKind.TerminationWithWaiting, _waiting, byPriority[first], _held);
        else
            board.Log?.Begin(first == byPriority.Length ? MdpaStepKind.TerminationAllPlaced : MdpaStepKind.TerminationEven);

        _waiting = Seat.Nobody;
        board.PairOff(byPriority[first..]);
    }
}
