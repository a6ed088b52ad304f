using BlockStacking.Simulation;

namespace BlockStacking.Layout;

/// <summary>Random steps from one <see cref="Strips"/> to another: in its bays, its aisles' places or its cross aisles.</summary>
internal static class StripSteps
{
    public static Strips Vary(Strips strips, StripRoom room, RandomStream random) => random.NextUniform() switch
    {
        < 0.74 => BaySteps.Vary(strips, room, random),
        < 0.87 => MoveAisles(strips, room, random),
        _ => MoveCrossAisles(strips, room, random),
    };

    private static Strips MoveAisles(Strips strips, StripRoom room, RandomStream random)
    {
        var aisle = random.NextWhole(0, strips.Aisles - 1);
        var centres = strips.Centres(room);
        var shift = room.PositionDepth * random.NextWhole(-6, 6) / 2;
        var slack = room.PositionDepth * (room.Positions(strips.Bays.Length, strips.Gaps.Skip(1).Sum()) - strips.Bays.Sum());
        switch (random.NextUniform())
        {
            case < 0.2:
                return strips with { Anchor = null, Gaps = [] };
            case < 0.55:
                var door = room.Doors[random.NextWhole(0, room.Doors.Length - 1)];
                var nearest = centres.Index().MinBy(centre => Math.Abs(centre.Item - door)).Index;
                return strips with { Anchor = (random.NextUniform() < 0.7 ? nearest : aisle, door) };
            case < 0.8:
                return strips with { Anchor = (aisle, centres[aisle] + shift) };
            default:
                double[] gaps = [.. Enumerable.Range(0, strips.Aisles).Select(strips.GapBefore)];
                var wider = room.PositionDepth * Math.Round(random.NextUniform() * Math.Max(0, slack) / room.PositionDepth);
                gaps[aisle] = aisle == 0 || random.NextUniform() < 0.3 ? 0 : gaps[aisle] + wider;
                return strips with { Gaps = gaps.Any(gap => gap > 0) ? gaps : [] };
        }
    }

    private static Strips MoveCrossAisles(Strips strips, StripRoom room, RandomStream random)
    {
        if (strips.CrossAisles == 0 || random.NextUniform() < 0.45)
        {
            var count = Math.Clamp(strips.CrossAisles + random.NextWhole(-1, 1), room.CrossAisles.Fewest, room.CrossAisles.Most);
            return strips with { CrossAisles = count, CrossAt = [] };
        }

        double[] shares = [.. Enumerable.Range(0, strips.CrossAisles).Select(strips.CrossShare)];
        var moved = random.NextWhole(0, shares.Length - 1);
        shares[moved] = Math.Clamp(Math.Round(shares[moved] + (0.3 * random.NextTriangular()), 2), 0.02, 0.98);
        Array.Sort(shares);
        return strips with { CrossAt = shares };
    }
}
