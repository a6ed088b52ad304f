namespace BlockStacking.Planning;

/// <summary>
/// A Lagrangian lower bound on the floor of any mix. Give each SKU a bid, and let it move to every chosen depth that
/// beats the bid, not just to the best one. That overstates the saving, so the bids less the largest savings are a
/// bound whatever the bids are. Subgradient steps then move the bids so as to raise it.
/// </summary>
/// <param name="floors">The table.</param>
/// <param name="fixedFloors">Each SKU's least floor among the depths already taken, which its bid never exceeds.</param>
/// <param name="free">The columns still to choose from.</param>
/// <param name="count">How many of them to choose; fewer than there are.</param>
internal sealed class Relaxation(FloorTable floors, double[] fixedFloors, IReadOnlyList<int> free, int count)
{
    private const int MostSteps = 150;
    private const int Patience = 5;

    /// <summary>The highest bound found.</summary>
    public double Bound { get; private set; } = double.NegativeInfinity;

    /// <summary>The bids that gave it.</summary>
    public double[] Bids { get; private set; } = [];

    /// <summary>What each free column saves at those bids, largest first.</summary>
    public (int Column, double Saving)[] Ranking { get; private set; } = [];

    /// <summary>Raises the bound until it reaches the target or stalls.</summary>
    /// <param name="start">The bids to start from.</param>
    /// <param name="scales">How far each SKU's bid should move, relative to the others.</param>
    /// <param name="target">Told each choice of columns; returns the floor to beat, or NaN to stop.</param>
    public void Raise(double[] start, double[] scales, Func<int[], double> target)
    {
        double[] bids = [.. start.Zip(fixedFloors, Math.Min)];
        var direction = new double[bids.Length];
        var stride = 1d;
        var stalled = 0;
        for (var step = 0; step < MostSteps && stride > 0.01; step++)
        {
            var sum = bids.Sum();
            var ranking = free.Select(column => (Column: column, Saving: sum - floors.TotalWith(bids, column)))
                .OrderByDescending(column => column.Saving)
                .ToArray();
            var bound = sum - ranking.Take(count).Sum(column => column.Saving);
            if (bound > Bound)
            {
                Bound = bound;
                Bids = [.. bids];
                Ranking = ranking;
                stalled = 0;
            }
            else if (++stalled == Patience)
            {
                stride /= 2;
                stalled = 0;
            }

            int[] chosen = [.. ranking.Take(count).Select(column => column.Column)];
            var goal = target(chosen);
            if (!(Bound < goal) || !Move(bids, direction, scales, chosen, stride * (goal - bound)))
            {
                return;
            }
        }
    }

    // A SKU that no chosen depth serves bids too low, and one that several serve bids too high. Keeping some of the last
    // direction damps the zigzag.
    private bool Move(double[] bids, double[] direction, double[] scales, int[] chosen, double rise)
    {
        var length = 0d;
        for (var sku = 0; sku < bids.Length; sku++)
        {
            var slope = 1;
            foreach (var column in chosen)
            {
                slope -= floors[column, sku] < bids[sku] ? 1 : 0;
            }

            var cannotRise = slope > 0 && bids[sku] >= fixedFloors[sku];
            direction[sku] = (cannotRise ? 0 : slope) + (0.6 * direction[sku]);
            length += scales[sku] * direction[sku] * direction[sku];
        }

        for (var sku = 0; sku < bids.Length && length > 0; sku++)
        {
            bids[sku] = Math.Clamp(bids[sku] + (rise / length * scales[sku] * direction[sku]), 0, fixedFloors[sku]);
        }

        // These loops are not on vectors, and the ranking has a cost of its own.
        floors.Work += (8d * bids.Length * (chosen.Length + 2)) + (200 * free.Count);
        return length > 0;
    }
}
