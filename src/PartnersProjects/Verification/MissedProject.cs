using PartnersProjects.Tracing;

namespace PartnersProjects.Verification;

/// <summary>A good project that an agent did not get.</summary>
public sealed class MissedProject
{
    internal MissedProject(Project project, IReadOnlyList<Team> holders, MdpaStep? filledIn) => (Project, Holders, FilledIn) = (project, holders, filledIn);

    /// <summary>The project.</summary>
    public Project Project { get; }

    /// <summary>The teams that have it. If they are fewer than its capacity, a place is free.</summary>
    public IReadOnlyList<Team> Holders { get; }

    /// <summary>The step of MDPA that gave away its last place, if there was a trace and a step did.</summary>
    public MdpaStep? FilledIn { get; }
}
