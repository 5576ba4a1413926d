namespace PartnersProjects.Internal;

/// <summary>What one agent gets: σ(i) = (partner, project).</summary>
internal readonly record struct Seat(int Partner, int Project)
{
    /// <summary>The partner of whoever works alone.</summary>
    public const int Nobody = -1;

    /// <summary>The partner of an agent who has no team yet.</summary>
    public const int Unplaced = -2;

    public bool IsPlaced => Partner != Unplaced;

    public static Seat[] Empty(int count)
    {
        Seat[] seats = GC.AllocateUninitializedArray<Seat>(count);
        seats.AsSpan().Fill(new Seat(Unplaced, -1));
        return seats;
    }

    /// <summary>Seats two agents together, or one with <see cref="Nobody"/>.</summary>
    public static void Pair(Seat[] seats, int agent, int partner, int project)
    {
        seats[agent] = new Seat(partner, project);
        if (partner != Nobody)
            seats[partner] = new Seat(agent, project);
    }

    /// <summary>Whether <paramref name="agent"/>, in this seat, is its team's first member: each team has just one.</summary>
    public bool Leads(int agent) => Partner == Nobody || Partner > agent;
}
