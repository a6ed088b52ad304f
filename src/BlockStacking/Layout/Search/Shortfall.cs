namespace BlockStacking.Layout;

/// <summary>By how much a building is too small.</summary>
internal static class Shortfall
{
    /// <summary>
    /// The further width, in whole lanes, at which the same bays fit: by growing steps from a guess, then by halving.
    /// </summary>
    public static double? Width(Trials trials, LayoutResult result)
    {
        if (result.Fits || result.Plan is not { } plan)
        {
            return null;
        }

        var building = plan.Building;
        var most = (int)((LayoutLimits.Floor - 1 - building.Floor) * building.PositionDepth / building.Length);
        var guess = Math.Ceiling(-result.Replications.Min(run => run.SpareFloor) / plan.BayDepths.Sum());
        var (tooFew, enough, step) = (0, most + 1, 1);
        for (var rows = (int)Math.Min(Math.Max(1, guess), most); enough - tooFew > 1; step = Math.Min(2 * step, most))
        {
            (tooFew, enough, rows) = FitsWith(rows) ? (tooFew, rows, rows - step) : (rows, enough, rows + step);
            rows = rows > tooFew && rows < enough ? rows : (tooFew + enough) / 2;
        }

        return enough > most ? null : enough * building.LaneWidth;

        bool FitsWith(int rows)
        {
            var wider = building with { Width = building.Width + (rows * building.LaneWidth) };
            return trials.Run([new FloorPlan(wider, plan.BayDepths, plan.CrossAisles.Count)])[0].Fits;
        }
    }
}
