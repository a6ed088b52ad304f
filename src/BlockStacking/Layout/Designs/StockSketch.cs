namespace BlockStacking.Layout;

/// <summary>The stock in two numbers, from which bays can be priced without a replay.</summary>
/// <param name="Stacks">The floor positions that its pallets cover, on average.</param>
/// <param name="Lots">The lots on hand, on average. Each leaves about half a lane empty.</param>
internal readonly record struct StockSketch(double Stacks, double Lots)
{
    public static StockSketch Of(Schedule schedule)
    {
        double stacks = 0, lots = 0;
        foreach (var lot in schedule.Lots)
        {
            for (var step = lot.Before + 1; step <= lot.Last; step++)
            {
                var from = Math.Max(schedule.Start, schedule.TimeAt[schedule.Sums[step].Turn]);
                var until = step < lot.Last ? schedule.TimeAt[schedule.Sums[step + 1].Turn] : schedule.End;
                var share = Math.Max(0, until - from) / (schedule.End - schedule.Start);
                stacks += share * schedule.Levels[step] / lot.Load.StackHeight;
                lots += schedule.Levels[step] > 0 ? share : 0;
            }
        }

        return new StockSketch(Math.Max(1, stacks), lots);
    }

    /// <summary>The share of the positions in use that hold pallets, in lanes so deep.</summary>
    public double Filled(int depth) => Stacks / (Stacks + (Lots * (depth - 1) / 2));
}
