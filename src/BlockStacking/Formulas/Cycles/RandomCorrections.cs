using System.Numerics;

namespace BlockStacking.Formulas;

/// <summary>
/// What random inter-arrival times add to G(n), the pallet-time that a cycle spends above level n − 1, averaged over batch sizes.
/// The term for demand j and arrival i, counted after a head start of H pallets, belongs to n = H + i − j + 1.
/// </summary>
internal static class RandomCorrections
{
    /// <summary>The gain in G(n) at place n, from 1 to two above the largest batch. Place 0 means nothing.</summary>
    /// <param name="sku">The SKU.</param>
    /// <param name="sizes">Its batch sizes.</param>
    /// <param name="intervals">Its inter-arrival times.</param>
    /// <param name="firstPallet">The first j in the sum: 1, unless earlier demands are met from older lots.</param>
    public static double[] Above(Sku sku, BatchSizes sizes, RandomTimes intervals, int firstPallet) =>
        sku.Regime == Regime.Slower ? WithHeadStart(sku, sizes, intervals, firstPallet) : WithoutHeadStart(sizes, intervals, firstPallet);

    // A term is the same in every batch that is large enough to have it.
    private static double[] WithoutHeadStart(BatchSizes sizes, RandomTimes intervals, int firstPallet)
    {
        var above = NewSums(sizes.Largest);
        for (var arrivals = 1; arrivals <= sizes.Largest; arrivals++)
        {
            var (last, count) = Near(intervals, arrivals, firstPallet, lastPallet: arrivals);
            if (count > 0)
            {
                intervals.AddGains(above.AsSpan(arrivals - last + 1), last, arrivals, count, sizes.ChanceOfAtLeast(arrivals));
            }
        }

        return above;
    }

    // Terms are the same in every batch too, but each batch size lifts them by a head start of its own.
    private static double[] WithHeadStart(Sku sku, BatchSizes sizes, RandomTimes intervals, int firstPallet)
    {
        var above = NewSums(sizes.Largest);

        // The sums so far, each at the level that it has in the largest batch.
        var largestHeadStart = sku.HeadStart(sizes.Largest);
        var path = NewSums(sizes.Largest);
        var pathLength = 0;

        // The further terms of a larger batch reach only so many levels up, so just those are taken as each size ends.
        var (least, most) = intervals.DemandsNear(sizes.Largest - largestHeadStart);
        var endLevels = (int)Math.Min(((most - least) / 2) + 4, sizes.Largest + 1);

        var arrivals = 0;
        for (var size = sizes.Smallest; size <= sizes.Largest; size++)
        {
            var headStart = sku.HeadStart(size);
            while (arrivals < size - headStart)
            {
                arrivals++;
                var (last, count) = Near(intervals, arrivals, firstPallet, lastPallet: largestHeadStart + arrivals);
                if (count > 0)
                {
                    var level = largestHeadStart + arrivals - last + 1;
                    intervals.AddGains(path.AsSpan(level), last, arrivals, count, weight: 1);
                    pathLength = Math.Max(pathLength, level + count);
                }
            }

            var lift = largestHeadStart - headStart;
            Spans.AddScaled(above, path.AsSpan(lift, Math.Clamp(pathLength - lift, 0, endLevels)), sizes.ChanceOf(size));
        }

        HeadStarts.AddAverage(above, path.AsSpan(0, pathLength), endLevels, sku, sizes);
        return above;
    }

    /// <summary>The last of the demands that gain anything against so many arrivals, and how many there are.</summary>
    private static (int Last, int Count) Near(RandomTimes intervals, int arrivals, int firstPallet, int lastPallet)
    {
        var (least, most) = intervals.DemandsNear(arrivals);
        var first = (int)Math.Clamp(Math.Ceiling(least), firstPallet, int.MaxValue);
        var last = (int)Math.Min(most, lastPallet);
        return (last, last - first + 1);
    }

    private static double[] NewSums(int largestBatch) => new double[largestBatch + 3 + Vector<float>.Count];
}
