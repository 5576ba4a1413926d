using PartnersProjects.Internal;

namespace PartnersProjects.Verification.Blocking;

/// <summary>Where each agent stands in an assignment, and what it would leave for.</summary>
internal sealed class Standing
{
    // For each dominance and class, a bit for each class that is a gain.
    private static readonly byte[] GainsByCase = [.. Enumerable.Range(0, 12).Select(i =>
        (byte)Enumerable.Range(0, 4).Sum(to => Preferences.IsGain((OutcomeClass)(i % 4), (OutcomeClass)to, (Dominance)(i / 4)) ? 1 << to : 0))];

    // The gains in the low four bits, and the class above them.
    private readonly byte[] _state;

    public Standing(Assignment assignment, bool robust)
    {
        (Market, Seats, FreePlaces) = (assignment.Market, assignment.Seats, assignment.FreePlaces());
        _state = new byte[Seats.Length];
        for (int agent = 0; agent < _state.Length; agent++)
        {
            int outcome = (int)assignment.OutcomeAt(agent);
            _state[agent] = (byte)((outcome << 4) | GainsByCase[(robust ? 0 : 4 * (int)Market.Dominances[agent]) + outcome]);
        }
    }

    public Market Market { get; }

    public Seat[] Seats { get; }

    public int[] FreePlaces { get; }

    public bool IsPleased(int agent) => (_state[agent] & 0x10) != 0;

    /// <summary>Whether a friend with a good project would be a gain, as it is for all who lack either.</summary>
    public bool WantsMore(int agent) => GainsFrom(agent, OutcomeClass.Both);

    /// <summary>Whether any friend would be a gain, whatever the project.</summary>
    public bool WantsAnyFriend(int agent) => GainsFrom(agent, OutcomeClass.FriendOnly);

    /// <summary>Whether any good project would be a gain, whoever the partner.</summary>
    public bool WantsAnyGoodProject(int agent) => GainsFrom(agent, OutcomeClass.GoodProjectOnly);

    public bool GainsFrom(int agent, OutcomeClass outcome) => (_state[agent] & (1 << (int)outcome)) != 0;

    public Move Move(int agent, int partner, int project) => new(Market, agent, partner, project);
}
