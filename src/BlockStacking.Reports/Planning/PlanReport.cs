using BlockStacking.Files;
using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.Reports;

/// <summary>A plan as one HTML file that needs no network, for a reader who has to approve it.</summary>
public static class PlanReport
{
    /// <summary>Writes the report, whole or not at all.</summary>
    /// <param name="plan">The plan.</param>
    /// <param name="path">The file to write.</param>
    /// <param name="title">The page's heading.</param>
    /// <exception cref="InvalidInputException">The path is a folder, or the file that the inventory was read from.</exception>
    public static void Write(LanePlan plan, string path, string title = "Lane depth plan")
    {
        ArgumentNullException.ThrowIfNull(plan);
        OutputFile.WriteText(path, Render(plan, title), inputs: plan.Inventory.Sources);
    }

    /// <summary>The report as the text of an HTML page.</summary>
    /// <param name="plan">The plan.</param>
    /// <param name="title">The page's heading.</param>
    public static string Render(LanePlan plan, string title = "Lane depth plan")
    {
        ArgumentNullException.ThrowIfNull(plan);
        var text = new PlanText(plan);
        var page = new ReportPage(title);
        if (plan.Inventory.Overview is { } overview)
        {
            page.Paragraph(overview);
        }

        page.Callout($"{text.Recommendation} {text.NearBest}").KeyFigures(KeyFigures(plan));
        foreach (var warning in plan.Warnings)
        {
            page.Callout(warning, warning: true);
        }

        Depth(page, plan, text);
        Floor(page, plan, text);
        Service(page, plan, text);
        Waste(page, plan, text);
        Mix(page, plan, text);
        page.Heading("Assumptions").List(text.Assumptions);
        page.Heading("Limits").List(text.Limits);
        return page.Render();
    }

    private static IEnumerable<(string Label, string Value)> KeyFigures(LanePlan plan)
    {
        var floor = new FloorScale(plan);
        yield return ("Lane depth", Invariant($"{plan.Best.Depth}"));
        yield return ($"Mean floor ({floor.Unit})", PlanText.Number(floor.Of(plan.Best.Floor)));
        yield return ($"Peak floor ({floor.Unit})", PlanText.Number(floor.Of(plan.Need.Peak.Floor)));
        if (plan.FillRate is { } rate)
        {
            // Rounded down, so that 100% means that nothing is short.
            yield return ("Fill rate", Invariant($"{Math.Floor((rate * 1000) + 1e-9) / 1000:0.0%}"));
        }

        yield return plan.Current is { } current
            ? ("Saving on today", Invariant($"{current.ShareSaved:0.0%}"))
            : ("Utilization", Invariant($"{plan.Best.Utilization:0.0%}"));
    }

    private static void Depth(ReportPage page, LanePlan plan, PlanText text)
    {
        page.Heading("Why this depth")
            .Paragraph(
                "Shallow lanes spend much of their floor on the aisle. Deep lanes stand part empty for longer, because no other SKU "
                + "can use the free places. The best depth balances the two. Savings are in the floor needed on average.")
            .Add(PlanCharts.FloorByDepth(plan))
            .List(text.Comparisons);
        if (plan.Best.Depth > plan.Settings.Depths.Min)
        {
            page.Paragraph("If trucks, stock rotation or the building rule out lanes so deep, this is what staying shallower costs.")
                .Add(PlanTables.Caps(plan));
        }
    }

    private static void Floor(ReportPage page, LanePlan plan, PlanText text)
    {
        var need = plan.Need;
        page.Heading("How much floor").Paragraph("Floor is the lanes in use and their share of the aisle.").Add(PlanTables.Needs(plan));
        if (plan.CurrentNeed is { } today && today.Depth != need.Depth)
        {
            page.Add(PlanTables.Needs(plan, today, "Needed at today's depth"));
        }

        var sharing = need.SumOfPeaks.Lanes > need.Peak.Lanes && need.SkuCount > 1
            ? $" Keeping each SKU's own peak free for it, instead of sharing lanes, "
                + $"would take {PlanText.Number(need.SumOfPeaks.Lanes)} lanes."
            : "";
        page.Paragraph(text.PeakMeaning(need) + sharing).Add(PlanCharts.LanesInUse(plan));
    }

    private static void Service(ReportPage page, LanePlan plan, PlanText text)
    {
        if (text.FillRate is { } fillRate)
        {
            page.Heading("How well demand is met")
                .Paragraph($"{fillRate} The depth does not change it. A higher reorder point does, and takes more floor.")
                .List(text.StockModel)
                .Add(PlanTables.FillRates(plan));
        }
    }

    private static void Waste(ReportPage page, LanePlan plan, PlanText text) => page.Heading("Where the space goes")
        .Paragraph(
            Invariant($"At depth {plan.Best.Depth}, pallets fill {plan.Best.Utilization:0.0%} of the space. {text.Waste}"))
        .Add(PlanCharts.SpaceByDepth(plan))
        .Add(PlanTables.Skus(plan));

    private static void Mix(ReportPage page, LanePlan plan, PlanText text)
    {
        if (plan.Settings.MixSize > 1)
        {
            page.Heading("More than one depth")
                .Paragraph("With several depths, each SKU keeps to the one that suits it best. "
                    + "The export lists every SKU's depth. Each depth has its own peak, and these need not fall on the same day.")
                .List(text.MixSteps)
                .Add(PlanTables.Mixes(plan))
                .Add(PlanTables.MixNeeds(plan));
        }
    }
}
