using System.Globalization;
using BlockStacking.Files;
using BlockStacking.Files.Layouts;
using BlockStacking.Layout;
using BlockStacking.Planning;

namespace BlockStacking.Reports;

/// <summary>A layout answer as files to hand on. Each is written whole or not at all.</summary>
public static class LayoutReport
{
    /// <summary>Writes one HTML page that needs no network.</summary>
    public static void Write(LayoutAnswer answer, string path, string title = "Floor plan")
    {
        ArgumentNullException.ThrowIfNull(answer);
        AtomicFile.WriteText(path, Page(answer, title).Render());
    }

    /// <summary>Writes the best layout's floor plan as SVG, with the stock at its peak.</summary>
    /// <exception cref="InvalidInputException">The lanes were given by their counts.</exception>
    public static void WriteSvg(LayoutAnswer answer, string path) => AtomicFile.WriteText(path, LayoutCharts.FloorPlan(answer).Svg);

    private static ReportPage Page(LayoutAnswer answer, string title)
    {
        var (text, best) = (new LayoutText(answer), answer.Best);
        var page = new ReportPage(title)
            .Callout(string.Join(' ', text.Fit().Prepend(text.Headline())), warning: !best.Fits || best.IsTight)
            .KeyFigures(
                ("Pallet-time without a lane", LayoutText.Percent(best.Figures.OverflowShare)),
                ("Empty lanes at the peak", Of($"{best.Figures.SpareLanes:N0} of {best.Layout.Lanes.Count:N0}")),
                ($"Travel per pallet ({text.LengthUnit})", best.Plan is null ? "not known" : Of($"{best.Figures.TravelPerPallet:N0}")),
                ("Volume filled by pallets", LayoutText.Percent(best.Figures.Utilization)))
            .Paragraph(text.Travel());
        if (best.Plan is { } plan)
        {
            page.Heading("Floor plan").Add(FloorSlider.Of(answer, plan));
        }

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

        if (answer.Layouts.Count > 1)
        {
            AddTradeOff(page, answer, text);
        }

        return page.Heading("Where the space goes")
            .Paragraph(
                "Honeycombing is the room in part-filled lanes, which no other SKU may use. Aisles cost their space all the time.")
            .Add(LayoutTables.Volumes(answer))
            .Heading("Assumptions and limits")
            .List([.. Assumptions(answer, text), .. answer.Inventory.Notes]);
    }

    private static void AddTradeOff(ReportPage page, LayoutAnswer answer, LayoutText text)
    {
        page.Heading("Space against travel")
            .Paragraph(Of($"{answer.Tried:N0} layouts met the same stock movements. {text.Rule()} ")
                + LayoutText.Notation(text.Roles().Select(role => role.Result.Plan)))
            .Add(LayoutTables.Comparison(answer))
            .Paragraph(
                "Each point is a layout; lower and further right is better. Spare floor is the floor of the empty lanes at the peak, "
                + "and below zero the floor that the overflow would cover. Layouts that are far behind are left off.")
            .Add(LayoutCharts.TradeOff(answer))
            .Add(LayoutTables.TradeOff(answer));
        if (text.IsSearch)
        {
            page.Paragraph(
                "The two baselines weigh space alone. The paper's depth is the common lane depth that wastes least on an open floor "
                + "(Derhami, Smith and Gue, 2017). "
                + "The aisle formula is the same authors' number of aisles for a fixed building (2019).");
        }
    }

    private static IEnumerable<string> Assumptions(LayoutAnswer answer, LayoutText text)
    {
        var (inventory, settings) = (answer.Inventory, answer.Settings);
        var ceiling = answer.Best.Layout.Warehouse.Holding(inventory.Loads).ClearHeight;
        var heightUnit = inventory.HeightUnit == LengthUnit.Pallets
            ? "in the unit of the pallet heights"
            : inventory.HeightUnit.Symbol();
        yield return text.Method();
        yield return Of($"SKUs: {inventory.Loads.Count:N0}. Mean stock: {answer.Best.Figures.MeanStock:N0} pallets. ")
            + Of($"Clear height: {ceiling:0.##} {heightUnit}.");
        yield return "A lane holds one SKU at a time, and a part-filled lane is filled and emptied first. "
            + "A pallet that finds no lane waits outside until it is demanded or a lane comes free. "
            + "Travel counts only the pallets that get a lane.";
        if (answer.Best.Plan is not null)
        {
            yield return "Travel is the drive to store one pallet and to fetch it, loaded and empty, along centre lines. "
                + Of($"On {100 * settings.PairedTrips:0.#}% of put-aways the truck fetches a pallet on its way back, ")
                + "where that is shorter. Lifting, turning and queueing are not counted.";
            yield return "The building is a plain rectangle with no columns, offices or staging area. "
                + "Check fire, escape and stacking rules separately.";
        }

        yield return inventory.Kind switch
        {
            InventoryKind.Skus => Of($"Batches vary by ±{100 * settings.Simulation.Variability.BatchSpread:0.#}%. ")
                + "SKUs run independently. Seasons and growth are not modelled, and a longer run would meet a higher peak.",
            InventoryKind.Counts => "Counts show only net changes, so peaks and movements between two counts are missed.",
            _ => "One history is one sample: another period may peak higher.",
        };
        if (text.IsSearch)
        {
            yield return Of($"The search is a heuristic over bays {settings.Depths} deep. A layout that it did not try may be better.");
        }
    }

    private static string Of(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);
}
