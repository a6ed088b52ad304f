namespace BlockStacking.Layout;

/// <summary>How far a layout is from the edge of fitting, on either side.</summary>
internal static class Margins
{
    private const int MostPercent = 100;
    private const int ShortHistory = 200_000;

    /// <summary>
    /// How much every SKU's stock could grow before the layout no longer fits, in whole percent up to 100; null if it does
    /// not fit now.
    /// </summary>
    public static double? RoomToGrow(Trials trials, LayoutResult result)
    {
        if (!result.Fits)
        {
            return null;
        }

        // A history may fit again by luck after it has failed, so it is raised step by step where that is cheap.
        var spare = result.Figures.SpareFloor;
        var isShortHistory = trials.Runs == 1 && trials.Kept[0].TimeAt.Length <= ShortHistory;
        var guess = (int)Math.Min(MostPercent, 100 * spare / Math.Max(1, result.Layout.Positions - spare));
        var failing = isShortHistory
            ? Enumerable.Range(1, MostPercent).FirstOrDefault(percent => !FitsWith(percent), MostPercent + 1)
            : Fewest(guess, MostPercent, percent => !FitsWith(percent));
        return (failing - 1) / 100.0;

        bool FitsWith(int more)
        {
            var runs = new LayoutFigures[trials.Kept.Count];
            trials.InParallel(runs.Length, run => runs[run] = trials.Play(result.Layout, trials.Kept[run].Grown(more / 100.0)));
            return trials.Rule.Bound(runs) <= trials.Rule.Allowance;
        }
    }

    /// <summary>The further width, in whole lanes, at which the same bays fit; null if they fit now, or not within the limit.</summary>
    public static double? WidthShort(Trials trials, LayoutResult result)
    {
        if (result.Fits || result.Plan is not { } plan)
        {
            return null;
        }

        var building = plan.Building;
        var most = (int)((LayoutLimits.Floor - 1 - building.Floor) * building.PositionDepth / building.Length);
        var guess = (int)Math.Min(most, Math.Ceiling(-result.Figures.SpareFloor / plan.BayDepths.Sum()));

        // The replications in memory come close, which saves making the others again for every try.
        var rows = Fewest(guess, most, more => FitsWith(more, trials.Kept.Count));
        if (rows <= most && trials.Kept.Count < trials.Runs)
        {
            rows = Fewest(rows, most, more => FitsWith(more, trials.Runs));
        }

        return rows > most ? null : rows * building.LaneWidth;

        bool FitsWith(int more, int runs) => trials.Run([plan.Widened(more)], runs: runs)[0].Fits;
    }

    // The least number that is enough, or most + 1: by growing steps from a guess, and then by halving.
    private static int Fewest(int guess, int most, Func<int, bool> isEnough)
    {
        var tooFew = 0;
        var enough = most + 1;
        var next = Math.Max(1, guess);
        for (var step = 1; enough - tooFew > 1; step = Math.Min(2 * step, most))
        {
            if (next <= tooFew || next >= enough)
            {
                next = (tooFew + enough) / 2;
            }

            if (isEnough(next))
            {
                enough = next;
                next -= step;
            }
            else
            {
                tooFew = next;
                next += step;
            }
        }

        return enough;
    }
}
