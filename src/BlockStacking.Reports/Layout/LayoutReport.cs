using BlockStacking.Files;
using BlockStacking.Layout;
using static System.FormattableString;

namespace BlockStacking.Reports;

/// <summary>A layout answer as files to hand on. Each is written whole or not at all.</summary>
public static class LayoutReport
{
    /// <summary>Writes one HTML page that needs no network.</summary>
    public static void Write(LayoutAnswer answer, string path, string title = "Floor plan") =>
        OutputFile.WriteText(path, Html(answer, title), answer.Inventory.Sources);

    /// <summary>Writes the best layout's floor plan as SVG: beside today's if there is one, and else with the stock at its peak.</summary>
    /// <exception cref="InvalidInputException">The lanes were given by their counts.</exception>
    public static void WriteSvg(LayoutAnswer answer, string path) =>
        OutputFile.WriteText(path, LayoutCharts.BeforeAndAfter(answer).Svg, answer.Inventory.Sources);

    /// <summary>The text of the page that <see cref="Write"/> writes.</summary>
    public static string Html(LayoutAnswer answer, string title = "Floor plan")
    {
        ArgumentNullException.ThrowIfNull(answer);
        ArgumentNullException.ThrowIfNull(title);
        var text = new LayoutText(answer);
        var page = new ReportPage(title);
        var plan = answer.Best.Layout.ToHallPlan();
        AddVerdict(page, answer, text, hasPlan: plan is not null);
        CostSection.AddTo(page, answer);
        if (plan is not null)
        {
            AddPlans(page, answer, plan);
        }

        AddFit(page, answer);
        if (answer.Layouts.Count > 1)
        {
            AddTradeOff(page, answer, text);
        }

        return page.Heading("Where the space goes")
            .Paragraph("Honeycombing is the room in part-filled lanes, which no other SKU may use. Aisles cost their space all the time.")
            .Add(LayoutTables.Volumes(answer))
            .Heading("Assumptions and limits")
            .List([.. text.Assumptions(), .. answer.Inventory.Notes])
            .Render();
    }

    private static void AddVerdict(ReportPage page, LayoutAnswer answer, LayoutText text, bool hasPlan)
    {
        var best = answer.Best;
        if (answer.Inventory.Overview is { } overview)
        {
            page.Paragraph(overview);
        }

        page.Callout(string.Join(' ', text.Fit().Prepend(text.Headline())), warning: !best.Fits || best.IsTight);
        var travel = hasPlan ? Invariant($"{best.Figures.TravelPerPallet:N0}") : "not known";
        page.KeyFigures(
        [
            .. CostSection.KeyFigures(answer),
            ("Pallet-time without a lane", LayoutComparison.Percent(best.Figures.OverflowShare)),
            ("Empty lanes at the peak", Invariant($"{best.Figures.SpareLanes:N0} of {best.Layout.Lanes.Count:N0}")),
            ($"Travel per pallet ({new LayoutComparison(answer).LengthUnit})", travel),
            ("Volume filled by pallets", LayoutComparison.Percent(best.Figures.Utilization)),
        ]);
        foreach (var warning in answer.Warnings)
        {
            page.Callout(warning, warning: true);
        }

        page.List(text.Details());
    }

    private static void AddPlans(ReportPage page, LayoutAnswer answer, HallPlan plan)
    {
        page.Heading("Floor plan");
        if (answer.Present is { } present && present != answer.Best)
        {
            page.Add(LayoutCharts.BeforeAndAfter(answer));
        }

        page.Add(FloorSlider.Of(answer, plan))
            .Heading("Where the trucks drive")
            .Paragraph("A line is as wide as its share of the loaded trips. Trucks will meet most often where it is widest.")
            .Add(LayoutCharts.Traffic(answer));
    }

    private static void AddFit(ReportPage page, LayoutAnswer answer)
    {
        page.Heading("Will the stock fit?")
            .Paragraph(
                "A lane is in use as soon as it holds one pallet. When all are in use, further pallets have no place, whatever room "
                + "is left in other SKUs' lanes. Overflow is measured in pallet-time: "
                + "one pallet for ten days counts as much as ten for one.")
            .Add(LayoutCharts.Occupancy(answer));
        if (answer.Occupancy.Overflows.Count > 0)
        {
            page.Add(LayoutTables.Overflows(answer));
        }
    }

    private static void AddTradeOff(ReportPage page, LayoutAnswer answer, LayoutText text)
    {
        var notation = LayoutNotation.Explanation(new LayoutComparison(answer).Roles().Select(role => role.Result.Layout));
        var rule = answer.IsSearch ? text.Rule() : "";
        page.Heading("Space against travel")
            .Paragraph(Invariant($"{answer.Tried:N0} layouts were tried on the same stock movements. {rule} {notation}"))
            .Add(LayoutTables.Comparison(answer))
            .Paragraph(
                "Each point is a layout; lower and further right is better. Spare floor is the floor of the empty lanes at the peak, "
                + "and below zero the floor that the overflow would cover. Layouts that are far behind are left off.")
            .Add(LayoutCharts.TradeOff(answer))
            .Add(LayoutTables.TradeOff(answer));
        if (answer.PaperDepth is not null)
        {
            page.Paragraph(
                "The two baselines weigh space alone. The paper's depth is the common lane depth that wastes least on an open floor "
                + "(Derhami, Smith and Gue, 2017). "
                + "The aisle formula is the same authors' number of aisles for a fixed building (2020).");
        }
    }
}
