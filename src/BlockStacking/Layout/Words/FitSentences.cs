using BlockStacking.Planning;
using static System.FormattableString;
using static BlockStacking.Layout.LayoutComparison;

namespace BlockStacking.Layout;

/// <summary>Says whether the stock fits the best layout, and with what margin.</summary>
internal sealed class FitSentences(LayoutAnswer answer, LayoutText text)
{
    private readonly LayoutResult best = answer.Best;
    private readonly LayoutSettings settings = answer.Settings;
    private readonly bool isSimulated = answer.Inventory.History is null;

    public IEnumerable<string> All()
    {
        var overflows = best.Figures.PeakOverflow > 0;
        string?[] sentences = [overflows ? Overflow() : NoOverflow(), overflows ? Worst() : null, Margin(), Growth(), Widening()];
        return sentences.OfType<string>();
    }

    private string NoOverflow()
    {
        var when = isSimulated ? "" : $" ({text.Moment(answer.Occupancy.Peak.Time)})";
        var spare = Figure(best, run => run.SpareLanes, "N0");
        return Invariant($"The stock fits, with {spare} of {best.Layout.Lanes.Count:N0} lanes empty at the peak{when}.");
    }

    private string Overflow()
    {
        var figures = best.Figures;
        if (isSimulated && settings.MaxOverflow == 0)
        {
            var bound = best.Replications.Count > 1 ? $" (at most {Percent(Math.Min(1, best.Bound))}, with 95% confidence)" : "";
            return $"The stock {(best.Fits ? "fits" : "does not fit")}: "
                + $"some pallet is without a lane {Percent(figures.OverflowTime)} of the time{bound}, "
                + Invariant($"and the service level allows {100 * (1 - settings.ServiceLevel):0.###}%.");
        }

        var verdict = best.Fits ? "fits within the allowance" : "does not fit";
        var margin = best.Replications.Count > 1 ? $" ± {Percent(best.Estimate(run => run.OverflowShare).Margin)}" : "";
        var failsAtClose = !best.Fits && !isSimulated && figures.OverflowShare <= settings.MaxOverflow;
        return failsAtClose
            ? "The stock does not fit: the last movements of the history leave pallets without a lane."
            : $"The stock {verdict}: {Percent(figures.OverflowShare)}{margin} of pallet-time finds no lane. "
                + $"There is overflow {Percent(figures.OverflowTime)} of the time.";
    }

    private string Worst()
    {
        var most = best.Replications.Max(run => run.PeakOverflow);
        var pallets = most == 1 ? "1 pallet is" : Invariant($"{most:N0} pallets are");
        if (isSimulated)
        {
            var overflowing = best.Replications.Count(run => run.PeakOverflow > 0);
            var runs = Phrases.Count(best.Replications.Count, "run");
            return Invariant($"It happens in {overflowing:N0} of {runs}. At worst {pallets} without a lane.");
        }

        return $"At worst ({text.Moment(answer.Occupancy.Overflows.MaxBy(spell => spell.Pallets).PeakTime)}) {pallets} without a lane.";
    }

    private string? Margin()
    {
        if (!best.IsTight)
        {
            return null;
        }

        return isSimulated
            ? "It is tight: it may use over half of the overflow that is allowed."
            : Invariant($"It is tight: the empty lanes at the peak are less than the reserve of {100 * settings.Reserve:0.###}%.");
    }

    private string? Growth()
    {
        var further = settings.Growth > 0 ? "a further " : "";
        return answer.RoomToGrow switch
        {
            null => null,
            0 => $"It would no longer fit if all stock grew by {further}1%.",
            1 => "It would still fit if all stock doubled.",
            var room => Invariant($"All stock could grow by {further}{100 * room:0}% and still fit."),
        };
    }

    private string? Widening()
    {
        if (answer.WidthShort is not { } width)
        {
            return null;
        }

        var building = best.Plan!.Building;
        var lanes = width == 1 ? "lane" : "lanes";
        return Invariant($"These bays would hold it in a building {width:0.##} {building.Footprint?.Unit.Symbol() ?? lanes} ")
            + Invariant($"wider ({building.Width + width:0.##} in all), which is {Percent(width / building.Width)} more floor.");
    }
}
