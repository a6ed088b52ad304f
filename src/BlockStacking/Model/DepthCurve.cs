using System.Collections;

namespace BlockStacking;

/// <summary>Space use at each depth of a range, shallowest first.</summary>
public sealed class DepthCurve : IEnumerable<SpaceUse>
{
    private readonly SpaceUse[] points;

    internal DepthCurve(DepthRange depths, SpaceUse[] points)
    {
        Depths = depths;
        this.points = points;
        Best = points[0];
        foreach (var point in points)
        {
            if (IsClearlyLess(point.Waste, Best.Waste))
            {
                Best = point;
            }
        }
    }

    /// <summary>The depths priced.</summary>
    public DepthRange Depths { get; }

    /// <summary>The depth with the least waste, and so the highest utilization. A tie goes to the shallower lane.</summary>
    public SpaceUse Best { get; }

    /// <summary>How many depths were priced.</summary>
    public int Count => points.Length;

    /// <summary>Space use at one depth.</summary>
    /// <exception cref="InvalidInputException">The depth is outside <see cref="Depths"/>.</exception>
    public SpaceUse At(int depth) => points[Depths.IndexOf(depth)];

    /// <inheritdoc/>
    public IEnumerator<SpaceUse> GetEnumerator() => ((IEnumerable<SpaceUse>)points).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Compares two wastes so that rounding error does not break a tie.</summary>
    internal static bool IsClearlyLess(double waste, double other) => waste < other - (1e-12 * Math.Abs(other));

    /// <summary>Adds curves depth by depth, each times <paramref name="weight"/>.</summary>
    internal static DepthCurve Sum(DepthRange depths, IEnumerable<DepthCurve> curves, double weight = 1)
    {
        var total = depths.Select(depth => new SpaceUse { Depth = depth }).ToArray();
        foreach (var curve in curves)
        {
            for (var i = 0; i < total.Length; i++)
            {
                total[i] = total[i].Plus(curve.points[i], weight);
            }
        }

        return new DepthCurve(depths, total);
    }
}
