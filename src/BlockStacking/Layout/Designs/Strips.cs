using System.Globalization;

namespace BlockStacking.Layout;

/// <summary>The bays, aisles and cross aisles of one rectangle of floor. Aisle k serves bays 2k and 2k + 1.</summary>
/// <param name="Bays">The depths, from the left. In a hall, a first bay of 0 puts an aisle along the wall.</param>
/// <param name="CrossAisles">The cross aisles besides those at the ends.</param>
internal sealed record Strips(int[] Bays, int CrossAisles)
{
    /// <summary>One aisle and the place of its centre line, from which the others follow; null to stand them near the doors.</summary>
    public (int Aisle, double At)? Anchor { get; init; }

    /// <summary>The floor left empty before each aisle's first bay; none where the list ends.</summary>
    public double[] Gaps { get; init; } = [];

    /// <summary>Where the cross aisles are, as rising shares of the width; empty for equal blocks.</summary>
    public double[] CrossAt { get; init; } = [];

    public int Aisles => FloorGrid.AislesFor(Bays.Length);

    public string Key => string.Create(
        CultureInfo.InvariantCulture,
        $"{string.Join(',', Bays)}+{CrossAisles}@{Anchor?.Aisle}:{Anchor?.At:0.##}/{List(Gaps)}/{List(CrossAt)}");

    public double GapBefore(int aisle) => aisle > 0 && aisle < Gaps.Length ? Gaps[aisle] : 0;

    public double CrossShare(int cross) => CrossAt.Length > 0 ? CrossAt[cross] : (cross + 1.0) / (CrossAisles + 1);

    /// <summary>The aisles' centre lines, kept between the walls as far as they can be.</summary>
    public double[] Centres(StripRoom room)
    {
        var centres = new double[Aisles];
        var used = 0d;
        for (var aisle = 0; aisle < centres.Length; aisle++)
        {
            centres[aisle] = used + GapBefore(aisle) + (Bays[2 * aisle] * room.PositionDepth) + (room.Aisle / 2);
            used = centres[aisle] + (room.Aisle / 2) + (Bays.ElementAtOrDefault((2 * aisle) + 1) * room.PositionDepth);
        }

        var wanted = Anchor is var (index, at) ? at - centres[Math.Min(index, centres.Length - 1)] : room.DoorsMiddle - (used / 2);
        var start = Math.Clamp(wanted, 0, Math.Max(0, room.Length - used));
        return Array.ConvertAll(centres, centre => start + centre);
    }

    private static string List(double[] numbers) =>
        string.Join(',', numbers.Select(number => number.ToString("0.###", CultureInfo.InvariantCulture)));
}
