namespace BlockStacking;

/// <summary>Adds up the time that a SKU's lots spend at each size, between two times.</summary>
internal sealed class LotTally(double start, double end)
{
    private double[] timeAtSize = [];

    /// <summary>Books the lot at its new size for the rest of the window, and takes back that time from its old size.</summary>
    public void Record(LotChange change)
    {
        if (change.Level >= timeAtSize.Length)
        {
            Array.Resize(ref timeAtSize, Math.Max(change.Level + 1, 2 * timeAtSize.Length));
        }

        var remaining = end - Math.Clamp(change.Time, start, end);
        timeAtSize[change.LevelBefore] -= remaining;
        timeAtSize[change.Level] += remaining;
    }

    public LotProfile Profile()
    {
        var lotsAtLeast = new double[timeAtSize.Length];
        var time = 0d;
        for (var size = timeAtSize.Length - 1; size >= 1; size--)
        {
            time += timeAtSize[size];
            lotsAtLeast[size] = Math.Max(0, time / (end - start));
        }

        return new LotProfile(lotsAtLeast);
    }
}
