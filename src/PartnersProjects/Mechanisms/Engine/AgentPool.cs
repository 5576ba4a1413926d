namespace PartnersProjects.Mechanisms.Engine;

/// <summary>
/// Agents by priority. They arrive as runs of one span, each run already in order, so only each run's head is queued:
/// a million agents with ten distinct good sets make a heap of ten.
/// </summary>
internal sealed class AgentPool
{
    private readonly PriorityQueue<(int Head, int End), int> _runs = new();

    public int Count { get; private set; }

    public void Add(ReadOnlySpan<int> agents, int start, int end)
    {
        _runs.Enqueue((start, end), agents[start]);
        Count += end - start;
    }

    public int TakeFirst(ReadOnlySpan<int> agents)
    {
        (int head, int end) = _runs.Peek();
        if (head + 1 < end)
            _runs.DequeueEnqueue((head + 1, end), agents[head + 1]);
        else
            _runs.Dequeue();

        Count--;
        return agents[head];
    }
}
