namespace BlockStacking.Simulation;

/// <summary>
/// Stretches inter-arrival times in a low season and shortens them in a high one, by running the demand's clock at the season's factor.
/// With exponential inter-arrival times that is exactly a Poisson process whose rate follows the season.
/// </summary>
internal sealed class SeasonClock(Season season, double start, double ticksPerUnit)
{
    // The step of the season that the last demand fell in. Most inter-arrival times end in it too.
    private double stepEnd;
    private double stretch;

    /// <summary>The tick at which an inter-arrival time ends that would be this long at the mean rate. Calls are in time order.</summary>
    public long After(long now, long interval)
    {
        var stretched = interval * stretch;
        if (now + stretched < stepEnd)
        {
            return now + (long)(stretched + 0.5);
        }

        var end = season.After(start + (now / ticksPerUnit), interval / ticksPerUnit);
        var (until, factor) = season.StepAt(end);
        stepEnd = (until - start) * ticksPerUnit;
        stretch = 1 / factor;
        return now + (long)Math.Clamp(((end - start) * ticksPerUnit) - now + 0.5, 0, InterArrivalStream.Longest);
    }
}
