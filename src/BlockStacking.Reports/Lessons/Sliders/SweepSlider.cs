using BlockStacking.Formulas;
using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.Reports.Lessons;

/// <summary>The lanes, the stock and the waste of one SKU, with a slider over one parameter.</summary>
internal static class SweepSlider
{
    public static Plot OverDepths(Warehouse warehouse, Sku sku, DepthRange depths)
    {
        var curve = warehouse.Price(ExactCycle.Stock(sku), depths);
        var steps = depths.Select(depth => new Step(Invariant($"Depth x = {depth}"), warehouse, sku, depth, curve));
        return Figure("One batch in lanes of each depth", [.. steps], start: Math.Min(2, depths.Count - 1));
    }

    public static Plot OverBatches(Warehouse warehouse, Sku sku, List<int> batches)
    {
        var cases = batches.ConvertAll(batch => (Invariant($"Batch Q = {batch}"), warehouse, sku.With(batch: batch)));
        var start = Sliders.Nearest(batches.Select(batch => (double)batch), sku.Batch);
        return Figure("A larger batch wants deeper lanes", AtBestDepths(cases), start);
    }

    public static Plot OverAisles(Warehouse warehouse, Sku sku, List<double> widths)
    {
        var cases = widths.ConvertAll(width =>
            (Invariant($"Aisle a = {width:0.##}"), new Warehouse(width, warehouse.ClearHeight, warehouse.AisleShare), sku));
        return Figure("A wider aisle wants deeper lanes", AtBestDepths(cases), Sliders.Nearest(widths, warehouse.Aisle));
    }

    private static List<Step> AtBestDepths(List<(string Label, Warehouse Warehouse, Sku Sku)> cases)
    {
        var deepest = cases.Max(each => ClosedForm.OptimalDepth(each.Warehouse, each.Sku));
        var depths = new DepthRange(1, (int)Math.Min(Limits.Depth, 2 + (1.5 * deepest)));
        return cases.ConvertAll(each =>
        {
            var curve = each.Warehouse.Price(ClosedForm.Stock(each.Sku), depths);
            return new Step(each.Label, each.Warehouse, each.Sku, curve.Best.Depth, curve);
        });
    }

    private static Plot Figure(string title, List<Step> steps, int start)
    {
        var cycles = steps.ConvertAll(step => new DeterministicCycle(step.Warehouse, step.Sku, step.Depth));
        var scenes = steps.Zip(cycles, (step, cycle) =>
            HallScene.Of(step.Warehouse, step.Sku, step.Depth, DeterministicCycle.Stock(cycle.Snapshot))).ToList();
        var room = HallRoom.Around(scenes);
        var mostRoom = cycles.Max(cycle => cycle.Events.Max(DeterministicCycle.Room));
        var mostWaste = steps.Max(step => Math.Max(1.1 * step.Use.Waste, 1.6 * step.Curve.Best.Waste));
        var frames = steps.Select((step, index) => (step.Label, Plot.Panels(title,
        [
            Hall(step, scenes[index], room),
            StockChart(cycles[index]).YRange(0, 1.06 * mostRoom),
            WasteChart(step).YRange(0, mostWaste),
        ])));
        return Plot.Slider(frames, start);
    }

    private static Plot Hall(Step step, HallScene scene, HallRoom room)
    {
        var pallets = Phrases.Count(scene.Held.Sum(lane => lane.Pallets), "pallet");
        var title = Invariant($"{pallets} in {Phrases.Count(scene.Lanes.Count, "lane")}, {step.Depth} deep");
        return HallPanel.Of(scene, room, title, "at the dot on the stock curve");
    }

    private static Plot StockChart(DeterministicCycle cycle) =>
        new Plot("The stock, and the room it holds", "Share of the cycle", "Pallets")
            .Steps("Pallets", cycle.Staircase(DeterministicCycle.Stock), Colour.Blue, filled: true)
            .StepsAbove("Honeycombing", cycle.Staircase(DeterministicCycle.Room), Colour.Orange)
            .Markers("", [(cycle.ShareGone(cycle.Snapshot), DeterministicCycle.Stock(cycle.Snapshot))], Colour.Black)
            .XRange(0, 1)
            .PercentX();

    private static Plot WasteChart(Step step)
    {
        var title = Invariant($"Mean waste {step.Use.Waste:0.0}, utilization {step.Use.Utilization:0%}");
        return new Plot(title, "Lane depth (pallets)", "Mean waste")
            .Line("All waste", step.Curve.Select(use => (use.Depth, use.Waste)), Colour.Black)
            .Line("Honeycombing", step.Curve.Select(use => (use.Depth, use.Honeycombing)), Colour.Orange)
            .Line("Aisle", step.Curve.Select(use => (use.Depth, use.Aisle)), Colour.Grey, dashed: true)
            .Markers("", [(step.Depth, step.Use.Waste)], Colour.Black, size: 11)
            .XRange(step.Curve.Depths.Min - 0.5, step.Curve.Depths.Max + 0.5);
    }

    private sealed record Step(string Label, Warehouse Warehouse, Sku Sku, int Depth, DepthCurve Curve)
    {
        public SpaceUse Use => Curve.At(Depth);
    }
}
