namespace BlockStacking.Planning;

/// <summary>
/// Chooses K depths so that the SKUs, each at the best of them, take the least floor: the p-median problem. It assumes
/// nothing of the curves' shape. Swaps find a good mix, and branch and bound then proves it best or finds a better one.
/// </summary>
/// <param name="floors">The table.</param>
/// <param name="effort">The <see cref="FloorTable.Work"/> after which the search settles for a bound.</param>
/// <param name="cancellation">Stops the search.</param>
internal sealed class DepthSearch(FloorTable floors, double effort, CancellationToken cancellation)
{
    // With no more mixes left than this, trying them all is quicker than bounding them.
    private const int FewMixes = 1_500;

    private readonly double lastWork = floors.Work + effort;
    private int[] best = [];
    private double bestFloor = double.PositiveInfinity;
    private double unexplored = double.PositiveInfinity;
    private double[] scales = [];

    // Floors this close are a tie, since sums over many SKUs carry rounding error.
    private double ToBeat => bestFloor * (1 - 1e-11);

    /// <summary>
    /// The best mix of one more column than <paramref name="smaller"/>, with a bound on the floor if it is not proven.
    /// </summary>
    public (int[] Columns, double? Bound) OneMoreThan(int[] smaller)
    {
        int[] all = [.. Enumerable.Range(0, floors.Columns)];
        TryAll(smaller, floors.Cheapest(smaller), [.. all.Except(smaller)], 1);
        Swap(all);
        var multipliers = floors.Cheapest(best);
        var least = floors.Cheapest(all);

        // A SKU's multiplier should move in step with what the choice of depth means to it.
        var second = floors.Cheapest(smaller);
        scales = [.. multipliers.Select((multiplier, sku) => Math.Max(multiplier, second[sku]) - least[sku] + (1e-3 * multiplier))];
        Explore([], all, best.Length, multipliers, floors.Least);
        return (best, unexplored < ToBeat ? unexplored : null);
    }

    private static bool AreFew(int free, int count)
    {
        var mixes = 1d;
        for (var i = 0; i < Math.Min(count, free - count) && mixes <= FewMixes; i++)
        {
            mixes *= (free - i) / (i + 1d);
        }

        return mixes <= FewMixes;
    }

    private void Swap(int[] all)
    {
        for (var before = double.PositiveInfinity; bestFloor < before;)
        {
            before = bestFloor;
            foreach (var leaving in best)
            {
                int[] kept = [.. best.Where(column => column != leaving)];
                if (kept.Length < best.Length && floors.Work < lastWork)
                {
                    TryAll(kept, floors.Cheapest(kept), [.. all.Except(best)], 1);
                }
            }
        }
    }

    /// <summary>
    /// Searches the mixes of all of <paramref name="taken"/> and <paramref name="count"/> of <paramref name="free"/>.
    /// </summary>
    private void Explore(int[] taken, int[] free, int count, double[] multipliers, double bound)
    {
        if (bound >= ToBeat || count > free.Length)
        {
            return;
        }

        if (floors.Work >= lastWork)
        {
            unexplored = Math.Min(unexplored, bound);
            return;
        }

        var fixedFloors = floors.Cheapest(taken);
        if (AreFew(free.Length, count))
        {
            TryAll(taken, fixedFloors, free, count);
            return;
        }

        var relaxed = new Relaxation(floors, fixedFloors, free, count);
        relaxed.Raise(multipliers, scales, chosen =>
        {
            cancellation.ThrowIfCancellationRequested();
            Offer([.. taken, .. chosen], floors.Total([.. taken, .. chosen]));
            return floors.Work < lastWork ? ToBeat : double.NaN;
        });
        Branch(taken, count, relaxed, Math.Max(bound, relaxed.Bound));
    }

    // Forcing a column in or out swaps it with the one at the edge of the ranking, and raises the bound by the difference.
    private void Branch(int[] taken, int count, Relaxation relaxed, double bound)
    {
        var ranking = relaxed.Ranking;
        var room = ToBeat - relaxed.Bound;
        int[] needed = [.. ranking.Take(count)
            .Where(column => column.Saving - ranking[count].Saving >= room)
            .Select(column => column.Column)];
        int[] open = [.. ranking
            .Where(column => ranking[count - 1].Saving - column.Saving < room)
            .Select(column => column.Column)
            .Except(needed)];
        if (open.Length < ranking.Length)
        {
            Explore([.. taken, .. needed], open, count - needed.Length, relaxed.Multipliers, bound);
        }
        else
        {
            Explore([.. taken, open[0]], open[1..], count - 1, relaxed.Multipliers, bound);
            Explore(taken, open[1..], count, relaxed.Multipliers, bound);
        }
    }

    private void TryAll(int[] taken, double[] takenFloors, ReadOnlySpan<int> free, int count)
    {
        cancellation.ThrowIfCancellationRequested();
        if (count == 0)
        {
            Offer(taken, takenFloors.Sum());
            return;
        }

        var lowered = new double[count > 1 ? floors.Skus : 0];
        for (var i = 0; i <= free.Length - count; i++)
        {
            if (count > 1)
            {
                floors.Lower(takenFloors, free[i], lowered);
                TryAll([.. taken, free[i]], lowered, free[(i + 1)..], count - 1);
            }
            else if (floors.TotalWith(takenFloors, free[i]) is var floor && floor < ToBeat)
            {
                Offer([.. taken, free[i]], floor);
            }
        }
    }

    private void Offer(int[] columns, double floor)
    {
        if (floor < ToBeat)
        {
            best = columns;
            bestFloor = floor;
        }
    }
}
