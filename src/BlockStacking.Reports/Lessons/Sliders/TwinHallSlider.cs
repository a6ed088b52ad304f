using BlockStacking.Simulation;
using static System.FormattableString;

namespace BlockStacking.Reports.Lessons;

/// <summary>Two halls that differ only in the depth of their lanes, with a slider through time.</summary>
internal static class TwinHallSlider
{
    private const int Steps = 24;

    public static Plot Of(Warehouse warehouse, IReadOnlyList<Sku> skus, int[] depths, string timeUnit)
    {
        _ = warehouse.Holding(skus.Select(sku => sku.Load));
        HallDrawing.CheckSize(skus.Sum(sku => (double)sku.Batch + sku.SafetyStock));
        var length = skus.Max(sku => sku.CycleTime);
        var times = Enumerable.Range(0, Steps).Select(step => length * step / Steps).ToList();
        var shallow = Scenes(warehouse, skus, depths[0], times);
        var deep = Scenes(warehouse, skus, depths[1], times);
        var room = HallRoom.Around([.. shallow, .. deep]);
        var stock = shallow.ConvertAll(scene => scene.Held.Sum(lane => lane.Pallets));
        var stockChart = new Plot("The stock, the same in both", $"Time ({timeUnit})", "Pallets")
            .Line("", times.Zip(stock), Colour.Black)
            .YRange(0, (1.1 * stock.Max()) + 1);
        var floorChart = new Plot("The floor that it holds", $"Time ({timeUnit})", "Floor positions")
            .Line(Name(shallow[0]), times.Zip(shallow.Select(scene => scene.FloorHeld)), Colour.Black, dashed: true)
            .Line(Name(deep[0]), times.Zip(deep.Select(scene => scene.FloorHeld)), Colour.Red)
            .YRange(0, (1.1 * shallow.Concat(deep).Max(scene => scene.FloorHeld)) + 1);
        var frames = times.Select((time, step) => (Invariant($"After {time:0.#} {timeUnit}"), Plot.Panels(
            "The same pallets in shallow and in deep lanes",
            [
                Hall(shallow[step], room),
                Hall(deep[step], room),
                stockChart.Markers("", [(time, stock[step])], Colour.Black),
                floorChart.Markers("", [(time, shallow[step].FloorHeld), (time, deep[step].FloorHeld)], Colour.Black),
            ]).XRange(-0.02 * length, length)));
        return Plot.Slider(frames, start: Steps / 6);
    }

    private static string Name(HallScene scene) => Invariant($"{scene.Depth} deep");

    private static Plot Hall(HallScene scene, HallRoom room) =>
        HallPanel.Of(scene, room, Name(scene), Invariant($"floor held: {scene.FloorHeld:0.#}"));

    private static List<HallScene> Scenes(Warehouse warehouse, IReadOnlyList<Sku> skus, int depth, List<double> times)
    {
        var settings = new SimulationSettings { Variability = Variability.None };
        var floor = new HallFloor(warehouse, skus, depth);
        var scenes = new List<HallScene>();
        foreach (var step in ReferenceSimulator.Trace(warehouse, skus, depth, settings))
        {
            // The margin counts an event that falls on a frame's time, whichever way its own time was rounded.
            while (scenes.Count < times.Count && step.Time > times[scenes.Count] * (1 + 1e-6))
            {
                scenes.Add(floor.Now);
            }

            if (scenes.Count == times.Count)
            {
                break;
            }

            floor.Apply(step);
        }

        return scenes;
    }
}
