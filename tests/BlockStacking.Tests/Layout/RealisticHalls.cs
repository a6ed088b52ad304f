using BlockStacking.Layout;
using BlockStacking.Planning;
using BlockStacking.Simulation;

namespace BlockStacking.Tests.Layout;

/// <summary>
/// Halls as they are built, in metres: a grid of columns, a row of docks behind staging, a door from production, an office and
/// fire exits. Every third is an L. Each comes with eight weeks of stock that covers about a third of its floor.
/// </summary>
internal static class RealisticHalls
{
    /// <param name="seed">Which hall.</param>
    /// <param name="nudge">How far the door from production is moved along its wall.</param>
    public static (Hall Hall, Inventory Stock) Of(int seed, double nudge = 0)
    {
        var random = new Random(seed);
        var (spanX, spanY) = (6 * random.Next(3, 5), 6 * random.Next(2, 4));
        var (length, width) = (spanX * random.Next(3, 6), spanY * random.Next(3, 5));
        var (notchX, notchY) = seed % 3 == 0 ? (spanX, spanY) : (0, 0);
        FloorPoint[] outline =
        [
            new(0, 0), new(length, 0), new(length, width - notchY), new(length - notchX, width - notchY), new(length - notchX, width),
            new(0, width),
        ];
        var docks = random.Next(3, 7);
        var staging = new FloorArea(random.Next(14, length - (5 * docks)), 0, 4.5 * docks, random.Next(7, 13));
        var production = random.Next(2) == 0
            ? new FloorPoint((spanX * random.Next(2)) + random.Next(5, spanX - 5) + nudge, width)
            : new FloorPoint(0, (spanY * random.Next(1, 3)) + random.Next(4, spanY - 4) + nudge);
        Door[] doors =
        [
            new(production, DoorUse.In),
            .. Enumerable.Range(0, docks).Select(dock => new Door(new(staging.X + 2.25 + (4.5 * dock), 0), DoorUse.Out)),
            new(new(length, 1.5 * spanY), DoorUse.Exit),
            new(new(length - notchX - 5, width), DoorUse.Exit),
        ];
        var hall = new Hall(outline, doors, aisle: 3.4 + (0.2 * random.Next(4)))
        {
            Footprint = new Footprint(Length.Metres(random.Next(2) == 0 ? 0.9 : 1.1), Length.Metres(1.25)),
            Columns = new(new(spanX, spanY), spanX, spanY, 0.6, 0.6),
            Blocked = [new(0, 0, random.Next(6, 13), random.Next(4, 8))],
            Clear = [staging with { IsThrough = seed % 4 != 1 }],
        };
        var positions = ((length * width) - (notchX * notchY)) / hall.Footprint.Area(1);
        return (hall, Stock(random, stacks: positions * (0.26 + (0.1 * random.NextDouble()))));
    }

    private static Inventory Stock(Random random, double stacks)
    {
        var shares = Enumerable.Range(3, random.Next(25, 70)).Select(rank => 1.0 / rank).ToList();
        var skus = shares.Select((share, i) =>
        {
            var height = random.Next(2, 4);
            var batch = Math.Max(4, (int)(2 * height * stacks * share / shares.Sum()));
            return new Sku($"S{i}", batch, batch / (6.0 + (0.5 * i)), height);
        });
        return Examples.Totals(Timeline.Simulate([.. skus], 56, seed: random.Next()), step: 1, from: 0, to: 56);
    }
}
