namespace PartnersProjects.Verification;

/// <summary>The three ways of blocking in Section 2.2.</summary>
public enum BlockKind
{
    /// <summary>Definition 1: two agents take a free place together, or whoever works alone takes one alone.</summary>
    UnassignedProject,

    /// <summary>Definition 2: agents from different teams each take the next one's place, with its partner and project.</summary>
    PositionSwap,

    /// <summary>Definition 3: whole teams each take the next one's project.</summary>
    ProjectSwap,
}

/// <summary>Proof that an assignment is not stable: moves that can be carried out together, from which every mover gains.</summary>
public sealed class Block
{
    internal Block(BlockKind kind, IEnumerable<Move> moves) => (Kind, Moves) = (kind, [.. moves]);

    /// <summary>Which definition it meets.</summary>
    public BlockKind Kind { get; }

    /// <summary>Each agent that gains, with what it would get. A swap's moves follow its cycle.</summary>
    public IReadOnlyList<Move> Moves { get; }

    /// <summary>The kind and the moves.</summary>
    public override string ToString() => $"{Kind}: {string.Join("; ", Moves)}";
}
