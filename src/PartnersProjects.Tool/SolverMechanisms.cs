namespace PartnersProjects.Tool;

/// <summary>The mechanisms that need a solver.</summary>
internal static class SolverMechanisms
{
    public static IEnumerable<Mechanism> All => [];
}
