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
        ReadOnlySpan<int> agents = profile.Chains.Agents[component], sizes = profile.Chains.Sizes[component];
        ReadOnlySpan<int> projects = tieBreak == TieBreak.ThresholdOrder ? LastFirst(component, sizes[0]) : profile.Chains.Projects[component];
        for (int start = 0, end = 1; start < agents.Length; start = end++)
        {
            while (end < agents.Length && sizes[end] == sizes[start])
                end++;

            _pool.Add(agents, start, end);
            for (int i = sizes[start], next = end < agents.Length ? sizes[end] : 0; i > next && _pool.Count > 0; i--)
                Offer(agents, projects[^i]);
        }

        Terminate(agents);
    }

    private int[] LastFirst(int component, int count)
    {
        int[] order = profile.ThresholdOrder(component)[..count];
        Array.Reverse(order);
        return order;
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

    private void Terminate(ReadOnlySpan<int> agents)
    {
        if (_waiting != Seat.Nobody)
            board.Step(MdpaStepKind.TerminationWithWaiting, _waiting, _pool.TakeFirst(agents), _held);
        else
            board.Log?.Begin(_pool.Count == 0 ? MdpaStepKind.TerminationAllPlaced : MdpaStepKind.TerminationEven);

        _waiting = Seat.Nobody;
        while (_pool.Count > 0)
            board.FormInStep(_pool.TakeFirst(agents), _pool.TakeFirst(agents), Board.NoProject);
    }
}
