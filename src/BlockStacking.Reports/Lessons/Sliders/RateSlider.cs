using BlockStacking.Formulas;
using BlockStacking.Simulation;
using static System.FormattableString;

namespace BlockStacking.Reports.Lessons;

/// <summary>The lanes that the finite and the infinite model would build for the same stock, with a slider over λ/P.</summary>
internal static class RateSlider
{
    public static Plot Of(Warehouse warehouse, Sku sku, List<double> ratios)
    {
        var atOnce = sku.With(productionRate: double.PositiveInfinity);
        var classical = ClosedForm.BestDepth(warehouse, [atOnce]);
        var depths = new DepthRange(1, classical + Math.Max(2, classical / 2));
        var steps = ratios.ConvertAll(ratio =>
            new Step(ratio, warehouse, sku.With(productionRate: sku.DemandRate / ratio), classical, depths));
        var room = HallRoom.Around([.. steps.SelectMany(step => new[] { step.Scene(step.Finite), step.Scene(step.Infinite) })]);
        var assumed = warehouse.Price(ClosedForm.Stock(atOnce), depths);
        var frames = steps.Select(step => (Label(step.Ratio), Plot.Panels("The lanes that the finite and the infinite model would build",
        [
            Hall("Finite", step, step.Finite, room),
            Hall("Infinite", step, step.Infinite, room),
            StockChart(step.Cycle, step.Typical, sku),
            WasteChart(step, assumed),
        ])));
        return Plot.Slider(frames, Sliders.Nearest(ratios, sku.DemandRate / sku.ProductionRate));
    }

    private static string Label(double ratio) => ratio switch
    {
        0 => "λ/P = 0: the batch arrives at once",
        < 1 => Invariant($"λ/P = {ratio:0.###}: production is faster"),
        1 => "λ/P = 1: pallets pass straight through",
        _ => Invariant($"λ/P = {ratio:0.###}: demand is faster"),
    };

    private static Plot Hall(string model, Step step, SpaceUse use, HallRoom room)
    {
        var result = use.Occupied > 0 ? Invariant($"utilization {use.Utilization:0%}") : "nothing to store";
        return HallPanel.Of(step.Scene(use), room, Invariant($"{model}: {use.Depth} deep"), result);
    }

    private static Plot StockChart(DeterministicCycle cycle, LaneEvent drawn, Sku sku)
    {
        var full = sku.Batch + sku.SafetyStock;
        return new Plot("The stock, drawn above at the dot", "Share of the cycle", "Pallets")
            .Steps("Real", cycle.Staircase(DeterministicCycle.Stock), Colour.Blue, filled: true)
            .Line("If at once", [(0, full), (1, sku.SafetyStock)], Colour.Red, dashed: true)
            .Markers("", [(cycle.ShareGone(drawn), DeterministicCycle.Stock(drawn))], Colour.Black)
            .XRange(0, 1)
            .YRange(-0.03 * full, 1.05 * full)
            .PercentX();
    }

    private static Plot WasteChart(Step step, DepthCurve assumed)
    {
        var title = Invariant($"Mean waste: {step.Finite.Waste:0.0} finite, {step.Infinite.Waste:0.0} infinite");
        return new Plot(title, "Lane depth (pallets)", "Mean waste")
            .Line("Real", step.Curve.Select(use => (use.Depth, use.Waste)), Colour.Blue)
            .Line("If at once", assumed.Select(use => (use.Depth, use.Waste)), Colour.Red, dashed: true)
            .Markers("", [(step.Infinite.Depth, step.Infinite.Waste)], Colour.Red, size: 14)
            .Markers("", [(step.Finite.Depth, step.Finite.Waste)], Colour.Blue, size: 10)
            .XRange(0.5, assumed.Depths.Max + 0.5)
            .YRange(-0.06 * assumed.Best.Waste, 2 * assumed.Best.Waste);
    }

    /// <summary>The true cycle at one ratio, and the space that it takes at each model's depth.</summary>
    private sealed class Step(double ratio, Warehouse warehouse, Sku sku, int classical, DepthRange depths)
    {
        private readonly int finiteDepth = ClosedForm.BestDepth(warehouse, [sku], depths);

        public double Ratio => ratio;

        public DeterministicCycle Cycle { get; } = new(warehouse, sku, classical);

        public DepthCurve Curve { get; } = warehouse.Price(ExactCycle.Stock(sku), depths);

        public SpaceUse Finite => Curve.At(finiteDepth);

        public SpaceUse Infinite => Curve.At(classical);

        /// <summary>
        /// The moment that is drawn: the one, in the upper half of the descent, at which both models' honeycombing is nearest to
        /// its mean. A fixed moment would flatter whichever model's lanes the stock happened to fit.
        /// </summary>
        public LaneEvent Typical => field ??= Cycle.Descent
            .Where(moment => 2 * DeterministicCycle.Stock(moment) >= Cycle.Peak)
            .MinBy(moment => Unusualness(Finite, moment) + Unusualness(Infinite, moment))!;

        public HallScene Scene(SpaceUse use) => HallScene.Of(warehouse, sku, use.Depth, DeterministicCycle.Stock(Typical));

        private double Unusualness(SpaceUse mean, LaneEvent moment)
        {
            var capacity = mean.Depth * sku.StackHeight;
            var emptyPlaces = (capacity - (DeterministicCycle.Stock(moment) % capacity)) % capacity;
            return Math.Pow(emptyPlaces - (mean.Honeycombing / sku.PalletHeight), 2);
        }
    }
}
