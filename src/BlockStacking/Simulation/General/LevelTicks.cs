namespace BlockStacking.Simulation;

/// <summary>The ticks spent at each stock level, in a table that grows with the highest level and with nothing else.</summary>
internal sealed class LevelTicks
{
    private long[] ticks = new long[64];

    public Span<long> AtLevel => ticks;

    /// <summary>The ticks that backorders have waited, added up.</summary>
    public double Backordered { get; private set; }

    /// <summary>Adds time at a level. Time below 0 is time with no stock.</summary>
    public void Add(int level, long length)
    {
        Reaching(level)[Math.Max(level, 0)] += length;
        if (level < 0)
        {
            Backordered -= (double)level * length;
        }
    }

    /// <summary>The table, with room for this level.</summary>
    public Span<long> Reaching(int level)
    {
        if (level >= ticks.Length)
        {
            Array.Resize(ref ticks, Math.Max(level + 1, 2 * ticks.Length));
        }

        return ticks;
    }

    public void Clear()
    {
        Array.Clear(ticks);
        Backordered = 0;
    }
}
