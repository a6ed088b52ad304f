using BlockStacking.Simulation;
using static System.FormattableString;

namespace BlockStacking.Reports.Lessons;

/// <summary>The lanes, the stock and the waste of one SKU, with a slider through the events of a cycle.</summary>
internal static class CycleSlider
{
    private const int MostFrames = 40;

    public static Plot Of(Warehouse warehouse, Sku sku, int depth, string timeUnit)
    {
        var cycle = new DeterministicCycle(warehouse, sku, depth);
        var events = DeterministicCycle.Thinned(cycle.Events, 1000);
        var levels = events.Select(step => (step.Time, DeterministicCycle.Stock(step))).Prepend((0, 0));
        var stock = new Plot("The stock", $"Time ({timeUnit})", "Pallets")
            .Steps("Pallets", levels, Colour.Blue, filled: true);
        var waste = new Plot("The waste", $"Time ({timeUnit})", "Pallet positions")
            .Steps("All waste", events.Select(step => (step.Time, Wasted(step))).Prepend((0, 0)), Colour.Black);
        var shown = DeterministicCycle.Thinned(cycle.Events, MostFrames);
        var scenes = shown.ConvertAll(step => HallScene.Of(warehouse, sku, depth, DeterministicCycle.Stock(step)));
        var room = HallRoom.Around(scenes);
        var frames = shown.Zip(scenes, (step, scene) => (Label(step), Plot.Panels("A batch fills its lanes and leaves them",
        [
            HallPanel.Of(scene, room, Invariant($"{DeterministicCycle.Stock(step)} on hand, {Wasted(step):0.#} wasted"), Parts(step)),
            stock.Markers("", [(step.Time, DeterministicCycle.Stock(step))], Colour.Black, size: 11)
                .XRange(-0.02 * cycle.Length, 1.03 * cycle.Length)
                .YRange(-0.04 * cycle.Peak, (1.1 * cycle.Peak) + 1),
            waste.Markers("", [(step.Time, Wasted(step))], Colour.Black, size: 11)
                .XRange(-0.02 * cycle.Length, 1.03 * cycle.Length)
                .YRange(-0.04 * events.Max(Wasted), (1.1 * events.Max(Wasted)) + 1),
        ])));
        var mostWasted = shown.Index().MaxBy(step => Wasted(step.Item));
        return Plot.Slider(frames, mostWasted.Index);
    }

    private static double Wasted(LaneEvent step) => Math.Round(step.Space.Waste / step.Sku.PalletHeight, 9);

    private static string Label(LaneEvent step) => Invariant($"Time {step.Time:0.#}: a pallet {(step.Pallets > 0 ? "arrives" : "leaves")}");

    private static string Parts(LaneEvent step)
    {
        var honeycombing = step.Space.Honeycombing / step.Sku.PalletHeight;
        var aisle = step.Space.Aisle / step.Sku.PalletHeight;
        return Invariant($"honeycombing {honeycombing:0.#}, aisle {aisle:0.#}");
    }
}
