namespace BlockStacking.Layout;

/// <summary>By how much a building is too small.</summary>
internal static class Shortfall
{
    /// <summary>The further width, in whole lanes, at which the same bays fit: doubled until they do, then halved back.</summary>
    public static double? Width(Trials trials, LayoutResult result)
    {
        if (result.Fits || result.Plan is not { } plan)
        {
            return null;
        }

        var building = plan.Building;
        var most = (int)((LayoutLimits.Floor - 1 - building.Floor) * building.PositionDepth / building.Length);
        var guess = (int)Math.Clamp(Math.Ceiling(-result.Runs.Min(run => run.SpareFloor) / plan.BayDepths.Sum()), 1, Math.Max(1, most));
        var (tooFew, enough) = (0, Math.Min(guess, most));
        while (enough > tooFew && !FitsWith(enough))
        {
            (tooFew, enough) = (enough, Math.Min(2 * enough, most));
        }

        if (enough <= tooFew)
        {
            return null;
        }

        while (enough - tooFew > 1)
        {
            var middle = (tooFew + enough) / 2;
            (tooFew, enough) = FitsWith(middle) ? (tooFew, middle) : (middle, enough);
        }

        return enough * building.LaneWidth;

        bool FitsWith(int rows)
        {
            var wider = building with { Width = building.Width + (rows * building.LaneWidth) };
            return trials.Run([new FloorPlan(wider, plan.BayDepths, plan.CrossAisles.Count)])[0].Fits;
        }
    }
}
