using System.Runtime.InteropServices;
using PartnersProjects.Internal;

namespace PartnersProjects.Verification.Blocking;

/// <summary>Definition 3. Partners stay together, so the movers are the teams in which nobody is pleased.</summary>
internal static class ProjectSwapBlocks
{
    public static IEnumerable<Block> Find(Standing standing, StabilityOptions options, CancellationToken cancellationToken)
    {
        Seat[] seats = standing.Seats;
        Rows good = standing.Market.Good;
        var teams = new List<int>();
        for (int agent = 0; agent < seats.Length; agent++)
        {
            int partner = seats[agent].Partner;
            if (!standing.IsPleased(agent) && seats[agent].Leads(agent) && (partner == Seat.Nobody || !standing.IsPleased(partner)))
                teams.Add(agent);
        }

        var graph = new GainGraph(teams.Count);
        var hubs = new ProjectHubs(graph, standing.Market.ProjectCount);
        for (int team = 0; team < teams.Count; team++)
            hubs.Add(seats[teams[team]].Project, team);

        var targets = new List<int>();
        for (int team = 0; team < teams.Count; team++)
        {
            int partner = seats[teams[team]].Partner;
            targets.Clear();
            foreach (int project in good[teams[team]])
            {
                if (hubs.Has(project) && (partner == Seat.Nobody || good[partner].Has(project)))
                    targets.Add(hubs.HubOf(project));
            }

            graph.SetArcs(team, CollectionsMarshal.AsSpan(targets));
        }

        return new CycleFinder(graph, _ => -1, options, cancellationToken).Find()
            .Select(cycle => new Block(BlockKind.ProjectSwap, Moves(standing, Array.ConvertAll(cycle, team => teams[team]))));
    }

    private static IEnumerable<Move> Moves(Standing standing, int[] cycle)
    {
        for (int i = 0; i < cycle.Length; i++)
        {
            int partner = standing.Seats[cycle[i]].Partner, project = standing.Seats[cycle[(i + 1) % cycle.Length]].Project;
            yield return standing.Move(cycle[i], partner, project);
            if (partner != Seat.Nobody)
                yield return standing.Move(partner, cycle[i], project);
        }
    }
}
