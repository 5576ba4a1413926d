namespace PartnersProjects.Verification;

/// <summary>The preference order of Section 2.1, as every checker reads it.</summary>
internal static class Preferences
{
    /// <summary>Whether a change of class is a strict gain. Without a stated dominance, it is if it would be under either.</summary>
    public static bool IsGain(OutcomeClass from, OutcomeClass to, Dominance dominance) => (from, to) switch
    {
        (OutcomeClass.GoodProjectOnly, OutcomeClass.FriendOnly) => dominance != Dominance.Project,
        (OutcomeClass.FriendOnly, OutcomeClass.GoodProjectOnly) => dominance != Dominance.Partner,
        _ => to > from,
    };
}
