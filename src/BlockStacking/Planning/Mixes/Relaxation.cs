namespace BlockStacking.Planning;

/// <summary>
/// A Lagrangian lower bound on the floor of any mix. Give each SKU a price, and let it move to every chosen depth that
/// beats the price, not just to the best one. That overstates the saving, so the prices less the largest savings are a
/// bound whatever the prices are. Subgradient steps then move the prices so as to raise it.
/// </summary>
/// <param name="floors">The table.</param>
/// <param name="fixedFloors">Each SKU's least floor among the depths already taken, which its price never exceeds.</param>
/// <param name="free">The columns still to choose from.</param>
/// <param name="count">How many of them to choose; fewer than there are.</param>
internal sealed class Relaxation(FloorTable floors, double[] fixedFloors, IReadOnlyList<int> free, int count)
{
    private const int MostSteps = 150;
    private const int Patience = 5;

    /// <summary>The highest bound found.</summary>
    public double Bound { get; private set; } = double.NegativeInfinity;

    /// <summary>The prices that gave it.</summary>
    public double[] Prices { get; private set; } = [];

    /// <summary>What each free column saves at those prices, largest first.</summary>
    public (int Column, double Saving)[] Ranking { get; private set; } = [];

    /// <summary>Raises the bound until it reaches the target or stalls.</summary>
    /// <param name="start">The prices to start from.</param>
    /// <param name="scales">How far each SKU's price should move, relative to the others.</param>
    /// <param name="target">Told each choice of columns; returns the floor to beat, or NaN to stop.</param>
    public void Raise(double[] start, double[] scales, Func<int[], double> target)
    {
        double[] prices = [.. start.Zip(fixedFloors, Math.Min)];
        var (direction, stride, stalled) = (new double[prices.Length], 1d, 0);
        for (var step = 0; step < MostSteps && stride > 0.01; step++)
        {
            var sum = prices.Sum();
            var ranking = free.Select(column => (Column: column, Saving: sum - floors.TotalWith(prices, column)))
                .OrderByDescending(column => column.Saving)
                .ToArray();
            var bound = sum - ranking.Take(count).Sum(column => column.Saving);
            if (bound > Bound)
            {
                (Bound, Prices, Ranking, stalled) = (bound, [.. prices], ranking, 0);
            }
            else if (++stalled == Patience)
            {
                (stride, stalled) = (stride / 2, 0);
            }

            int[] chosen = [.. ranking.Take(count).Select(column => column.Column)];
            var goal = target(chosen);
            if (!(Bound < goal) || !Move(prices, direction, scales, chosen, stride * (goal - bound)))
            {
                return;
            }
        }
    }

    // A SKU that no chosen depth serves is priced too low, and one that several serve too high. Keeping some of the last
    // direction damps the zigzag.
    private bool Move(double[] prices, double[] direction, double[] scales, int[] chosen, double rise)
    {
        var length = 0d;
        for (var sku = 0; sku < prices.Length; sku++)
        {
            var slope = 1;
            foreach (var column in chosen)
            {
                slope -= floors[column, sku] < prices[sku] ? 1 : 0;
            }

            direction[sku] = (slope > 0 && prices[sku] >= fixedFloors[sku] ? 0 : slope) + (0.6 * direction[sku]);
            length += scales[sku] * direction[sku] * direction[sku];
        }

        for (var sku = 0; sku < prices.Length && length > 0; sku++)
        {
            prices[sku] = Math.Clamp(prices[sku] + (rise / length * scales[sku] * direction[sku]), 0, fixedFloors[sku]);
        }

        // These loops are not on vectors, and the ranking has a cost of its own.
        floors.Work += (8d * prices.Length * (chosen.Length + 2)) + (200 * free.Count);
        return length > 0;
    }
}
