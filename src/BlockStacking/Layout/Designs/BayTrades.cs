namespace BlockStacking.Layout;

/// <summary>
/// The rows of bays next to a given one: some bays get deeper, and others give up the length for it. Bays move together if
/// they have one depth or mirror each other. Random steps find such neighbours too, but only now and then.
/// </summary>
internal static class BayTrades
{
    private static readonly int[] Gains = [2, 1];

    public static IEnumerable<Strips> Of(Strips strips, StripRoom room)
    {
        var groups = Groups(strips.Bays);
        var positions = room.Positions(strips.Bays.Length, strips.Gaps.Skip(1).Sum());
        var mostDepths = Math.Max(room.Settings.MostDepths, DepthsOf(strips.Bays));
        return from gain in Gains
               from deeper in groups
               from shallower in groups
               where !deeper.Intersect(shallower).Any()
               let bays = Traded(strips.Bays, deeper, shallower, gain, positions)
               where deeper.Concat(shallower).All(bay => bays[bay] >= room.Depths.Min && bays[bay] <= room.Depths.Max)
               where DepthsOf(bays) <= mostDepths
               select strips with { Bays = bays };
    }

    private static int DepthsOf(int[] bays) => bays.Where(depth => depth > 0).Distinct().Count();

    // Each group is the places of its bays.
    private static List<int[]> Groups(int[] bays)
    {
        var places = Enumerable.Range(0, bays.Length).Where(bay => bays[bay] > 0).ToList();
        var ofOneDepth = places.GroupBy(bay => bays[bay]);
        var mirrored = places.GroupBy(bay => Math.Min(bay, bays.Length - 1 - bay));
        return [.. ofOneDepth.Concat(mirrored).Select(group => group.ToArray())];
    }

    private static int[] Traded(int[] bays, int[] deeper, int[] shallower, int gain, int positions)
    {
        var traded = bays.ToArray();
        Array.ForEach(deeper, bay => traded[bay] += gain);
        var lacking = Math.Max(0, traded.Sum() - positions);
        var loss = (int)Math.Ceiling((double)lacking / shallower.Length);
        Array.ForEach(shallower, bay => traded[bay] -= loss);
        return traded;
    }
}
