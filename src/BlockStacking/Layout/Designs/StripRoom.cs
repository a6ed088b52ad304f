namespace BlockStacking.Layout;

/// <summary>The rectangle that some <see cref="Strips"/> must fit, measured from its own left edge, and what they may be.</summary>
internal sealed record StripRoom(double Length, double Width, double Aisle, double PositionDepth, double LaneWidth, LayoutSettings Settings)
{
    /// <summary>The doors' places along the length.</summary>
    public required double[] Doors { get; init; }

    public required double DoorsMiddle { get; init; }

    public required (int Fewest, int Most) CrossAisles { get; init; }

    /// <summary>Whether the first aisle may run along the wall, with no bay on its left.</summary>
    public bool MayStartWithAisle { get; init; }

    public DepthRange Depths => Settings.Depths;

    /// <summary>The floor positions that are left along the length beside so many bays' aisles and some empty floor.</summary>
    public int Positions(int bays, double gaps = 0) =>
        (int)Math.Floor(((Length - gaps - (FloorGrid.AislesFor(bays) * Aisle)) / PositionDepth) + 1e-9);

    /// <summary>The numbers of aisles worth starting from: every small one, and then steps of about a fifth.</summary>
    public IEnumerable<int> AisleCounts()
    {
        for (var aisles = 1; Positions(2 * aisles) >= ((2 * aisles) - 1) * Depths.Min; aisles += 1 + (aisles / 6))
        {
            yield return aisles;
        }
    }

    /// <summary>So many bays of one depth, as deep as fits; null if none does.</summary>
    public int[]? EvenBays(int count, bool startsWithAisle = false)
    {
        int[] lead = startsWithAisle ? [0] : [];
        var depth = Math.Min(Depths.Max, Positions(count + lead.Length) / Math.Max(1, count));
        return count > 0 && depth >= Depths.Min ? [.. lead, .. Enumerable.Repeat(depth, count)] : null;
    }

    /// <summary>The cross aisles, besides those at the ends, that the caps on a block call for at the least.</summary>
    public int CrossAislesForCaps(int depth)
    {
        var caps = Settings.BlockLimits;
        var byArea = (caps.Area ?? double.MaxValue) / (2 * depth * PositionDepth);
        var longest = Math.Min(Math.Min(caps.Length ?? double.MaxValue, byArea), caps.ToCrossAisle ?? double.MaxValue);
        longest = Math.Min(longest, Settings.SiteRules.MaxDeadEnd ?? double.MaxValue);
        return (int)Math.Clamp(Math.Ceiling(Width / (longest + Aisle)) - 1, CrossAisles.Fewest, CrossAisles.Most);
    }
}
