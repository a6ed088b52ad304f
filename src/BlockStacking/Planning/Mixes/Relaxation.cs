namespace BlockStacking.Planning;

/// <summary>
/// A Lagrangian lower bound on the floor of any mix. Give each SKU a multiplier, and let it move to every chosen depth that
/// beats the multiplier, not just to the best one. That overstates the saving, so the multipliers less the largest savings are a
/// bound whatever the multipliers are. Subgradient steps then move the multipliers so as to raise it.
/// </summary>
/// <param name="floors">The table.</param>
/// <param name="fixedFloors">Each SKU's least floor among the depths already taken, which its multiplier never exceeds.</param>
/// <param name="free">The columns still to choose from.</param>
/// <param name="count">How many of them to choose; fewer than there are.</param>
internal sealed class Relaxation(FloorTable floors, double[] fixedFloors, IReadOnlyList<int> free, int count)
{
    private const int MostSteps = 150;
    private const int Patience = 5;

    /// <summary>The highest bound found.</summary>
    public double Bound { get; private set; } = double.NegativeInfinity;

    /// <summary>The multipliers that gave it.</summary>
    public double[] Multipliers { get; private set; } = [];

    /// <summary>What each free column saves at those multipliers, largest first.</summary>
    public (int Column, double Saving)[] Ranking { get; private set; } = [];

    /// <summary>Raises the bound until it reaches the target or stalls.</summary>
    /// <param name="start">The multipliers to start from.</param>
    /// <param name="scales">How far each SKU's multiplier should move, relative to the others.</param>
    /// <param name="target">Told each choice of columns; returns the floor to beat, or NaN to stop.</param>
    public void Raise(double[] start, double[] scales, Func<int[], double> target)
    {
        double[] multipliers = [.. start.Zip(fixedFloors, Math.Min)];
        var direction = new double[multipliers.Length];
        var stride = 1d;
        var stalled = 0;
        for (var step = 0; step < MostSteps && stride > 0.01; step++)
        {
            var sum = multipliers.Sum();
            var ranking = free.Select(column => (Column: column, Saving: sum - floors.TotalWith(multipliers, column)))
                .OrderByDescending(column => column.Saving)
                .ToArray();
            var bound = sum - ranking.Take(count).Sum(column => column.Saving);
            if (bound > Bound)
            {
                Bound = bound;
                Multipliers = [.. multipliers];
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
            if (!(Bound < goal) || !Move(multipliers, direction, scales, chosen, stride * (goal - bound)))
            {
                return;
            }
        }
    }

    // A SKU that no chosen depth serves has too low a multiplier, and one that several serve too high a one. Keeping some of the last
    // direction damps the zigzag.
    private bool Move(double[] multipliers, double[] direction, double[] scales, int[] chosen, double rise)
    {
        var length = 0d;
        for (var sku = 0; sku < multipliers.Length; sku++)
        {
            var slope = 1;
            foreach (var column in chosen)
            {
                slope -= floors[column, sku] < multipliers[sku] ? 1 : 0;
            }

            var cannotRise = slope > 0 && multipliers[sku] >= fixedFloors[sku];
            direction[sku] = (cannotRise ? 0 : slope) + (0.6 * direction[sku]);
            length += scales[sku] * direction[sku] * direction[sku];
        }

        for (var sku = 0; sku < multipliers.Length && length > 0; sku++)
        {
            multipliers[sku] = Math.Clamp(multipliers[sku] + (rise / length * scales[sku] * direction[sku]), 0, fixedFloors[sku]);
        }

        // These loops are not on vectors, and the ranking has a cost of its own.
        floors.Work += (8d * multipliers.Length * (chosen.Length + 2)) + (200 * free.Count);
        return length > 0;
    }
}
