using PartnersProjects.Internal;
using PartnersProjects.Tracing;

namespace PartnersProjects.Mechanisms.Engine;

/// <summary>Section 5.1: friends pair from the least fussy down, and take the least demanded project that both like.</summary>
internal sealed class EndogenousPriorityRule(Profile profile, Board board) : IComponentRule
{
    private readonly int[] _demand = new int[board.ProjectCount];

    public void Assign(int component)
    {
        int[] agents = Nesting.LeastFussyFirst([.. profile.Adjusted(component)], board.Good);
        foreach (int agent in agents)
        {
            foreach (int project in board.Good[agent])
                _demand[project]++;
        }

        // Those already placed liked all that the rest like, so leaving them in the count changes no comparison.
        for (int i = 0; i < agents.Length; i += 2)
        {
            int best = -1;
            foreach (int project in board.Good[agents[i + 1]])
            {
                if (board.IsFree(project) && (best < 0 || _demand[project] < _demand[best]))
                    best = project;
            }

            board.Step(MdpaStepKind.RivalRule, agents[i], agents[i + 1], best >= 0 ? best : board.FirstFreeGood(agents[i]));
        }

        foreach (int project in board.Good[agents[0]])
            _demand[project] = 0;
    }
}
