namespace PartnersProjects.Verification;

/// <summary>The checker's verdict on an assignment.</summary>
public sealed class StabilityReport
{
    internal StabilityReport(IReadOnlyList<Block> blocks, bool judgedRobustly) => (Blocks, IsRobustlyStable) = (blocks, judgedRobustly && blocks.Count == 0);

    /// <summary>Whether it is proven that no block exists (Definition 4).</summary>
    public bool IsStable => Blocks.Count == 0;

    /// <summary>
    /// Whether it is proven that no block exists whatever anyone's dominance (Definition 5). False also if that was not checked:
    /// some agent states a dominance, and <see cref="StabilityOptions.Robust"/> was off.
    /// </summary>
    public bool IsRobustlyStable { get; }

    /// <summary>At least one block of each kind that exists. Those of one kind share no mover.</summary>
    public IReadOnlyList<Block> Blocks { get; }

    /// <summary>The verdict in a few words.</summary>
    public override string ToString() => IsRobustlyStable ? "robustly stable" : IsStable ? "stable" : "not stable";
}
