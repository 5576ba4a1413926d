namespace PartnersProjects.Tracing;

/// <summary>The branches of Section 3.</summary>
public enum MdpaStepKind
{
    /// <summary>The least demand is 2 or more: the first two who like that project get it.</summary>
    Pair,

    /// <summary>The least demand is 1 and nobody waits: the one who likes that project waits with it.</summary>
    Wait,

    /// <summary>The least demand is 1 and somebody waits: the two get that project, and the one held is given back.</summary>
    PairWithWaiting,

    /// <summary>Termination I: the whole component is placed.</summary>
    TerminationAllPlaced,

    /// <summary>Termination II: those left like nothing available, and pair by priority.</summary>
    TerminationEven,

    /// <summary>Termination III: the first of those left joins the waiting agent, and the rest pair by priority.</summary>
    TerminationWithWaiting,

    /// <summary>Step L+1: two residual agents get a project that both like.</summary>
    ResidualPair,

    /// <summary>Step L+1: no later residual agent shares an available good project with this one.</summary>
    ResidualPassed,

    /// <summary>Step L+2: an agent who likes an available project gets it, alone or with one who likes none.</summary>
    LeftoverMixed,

    /// <summary>Step L+2, case 2: the team likes no available project.</summary>
    LeftoverBothWithout,

    /// <summary>Step L+2, case 3: each likes an available project, and the higher priority has its way.</summary>
    LeftoverBothWithGood,

    /// <summary>A step of one of Section 5's rules.</summary>
    RivalRule,
}
