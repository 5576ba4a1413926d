using System.Numerics;
using PartnersProjects.Internal;

namespace PartnersProjects.Mechanisms.Search;

/// <summary>What the search values at one moment, in 1,024ths of a wish.</summary>
/// <param name="Temperature">The loss that halves a move's chance.</param>
/// <param name="BlockCost">The cost of each agent in the <see cref="BlockCover"/>, or 0 to leave stability aside.</param>
/// <param name="UnmetCost">The cost of each agent with no wish met.</param>
internal readonly record struct Climate(int Temperature, int BlockCost, int UnmetCost)
{
    public const int Wish = 1024;
}

/// <summary>Simulated annealing on a <see cref="Layout"/>, in integers only, so that it runs the same on every machine.</summary>
internal sealed class Annealer
{
    private readonly Answers _answers;
    private readonly SplitMix64 _random;
    private readonly Layout _layout;
    private readonly Proposal _move;
    private readonly int _mostWishes;
    private BlockCover? _cover;
    private int _swept;
    private long _work;
    private (int Marks, int Missed, int Unmet) _best = (int.MaxValue, 0, 0);

    public Annealer(Answers answers, long seed)
    {
        (_answers, _random, _layout) = (answers, new SplitMix64(seed), new Layout(answers));
        _move = new Proposal(answers, _layout, _random);
        _mostWishes = Enumerable.Range(0, answers.Count).Sum(answers.MostWishes);
    }

    public long Work => _work + _move.Work + (_cover?.Work ?? 0);

    public bool HasStable => _best.Marks == 0;

    public bool CannotImprove => HasStable && _best.Missed == 0;

    /// <summary>The fewest marks, then the most wishes, then the fewest agents with none. Before blocks were looked at, the latest.</summary>
    public Assignment Best()
    {
        if (_best.Marks == int.MaxValue)
            _layout.Save();

        return _layout.Saved();
    }

    public void Step(Climate climate)
    {
        _work++;
        if (climate.BlockCost == 0 != _cover is null)
            (_work, _cover, _swept) = (Work - _move.Work, _cover is null ? new BlockCover(_answers, _layout, _random) : null, 0);

        if (_cover is not null && _swept < _answers.Count)
            Loosen(_cover, _swept++);
        else if (_cover is not { Count: > 0 } || _random.Below(8) > 0)
            TryMove(PickAgent(), climate);
        else if (_random.Below(16) > 0)
            TryMove(_cover.Pick(), HasStable ? climate : Warmer(climate));
        else
            Loosen(_cover, _cover.Pick());
    }

    // The last few blocks of a large market need moves that lose wishes, and heat only around them spoils nothing else.
    private static Climate Warmer(Climate climate) => climate with { Temperature = Math.Max(climate.Temperature, climate.BlockCost / 24) };

    private static int Value(OutcomeClass outcome, Climate climate) =>
        outcome == OutcomeClass.Neither ? -climate.UnmetCost : Layout.WishesIn(outcome) * Climate.Wish;

    // Those who want more get more turns.
    private int PickAgent()
    {
        int agent = _random.Below(_answers.Count);
        for (int tries = 0; tries < 3 && _layout.Classes[agent] == OutcomeClass.Both; tries++)
            agent = _random.Below(_answers.Count);

        return agent;
    }

    private void Loosen(BlockCover cover, int agent)
    {
        if (cover.IsMarked(agent))
            cover.Loosen(agent);
        KeepIfBest(cover);
    }

    private void TryMove(int agent, Climate climate)
    {
        // The loss to allow is drawn first, so most moves are dropped before their blocks are looked for.
        ulong draw = _random.Next();
        long slack = (climate.Temperature * ((BitOperations.LeadingZeroCount(draw) * 256L) + (byte)draw)) >> 8;
        if (!_move.TryDraw(agent, (int)((slack + (IsMarked(agent) ? climate.BlockCost : 0)) / Climate.Wish)))
            return;

        int marks = 0;
        bool changes = false;
        ReadOnlySpan<int> agents = _move.Agents;
        for (int i = 0; i < agents.Length; i++)
        {
            Seat seat = _move.After(i);
            changes |= seat != _move.Before(i);
            slack += Value(_answers.ClassOf(agents[i], seat.Partner, seat.Project), climate) - Value(_layout.Classes[agents[i]], climate);
            marks += IsMarked(agents[i]) ? 1 : 0;
        }

        slack += (long)marks * climate.BlockCost;
        if (slack < 0 || !changes)
            return;

        _move.Apply();
        if (_cover is null)
            return;

        if (_cover.TryFollow(_move, maxCount: _cover.Count - marks + (slack / climate.BlockCost)))
            KeepIfBest(_cover);
        else
            _move.Undo();
    }

    private bool IsMarked(int agent) => _cover is not null && _cover.IsMarked(agent);

    private void KeepIfBest(BlockCover cover)
    {
        (int, int, int) now = (cover.Count, _mostWishes - _layout.Wishes, _layout.Unmet);
        if (now.CompareTo(_best) < 0)
        {
            _best = now;
            _layout.Save();
        }
    }
}
