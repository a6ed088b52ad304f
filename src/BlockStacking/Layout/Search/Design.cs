namespace BlockStacking.Layout;

/// <summary>
/// The few numbers that a search varies. Some bays may be shallow, and the others share the remaining length as evenly
/// as they can, so a layout has at most three depths and can be marked out and worked without a table.
/// </summary>
/// <param name="Bays">How many bays.</param>
/// <param name="CrossAisles">How many cross aisles.</param>
internal readonly record struct Design(int Bays, int CrossAisles)
{
    public int ShallowBays { get; init; }

    public int ShallowDepth { get; init; }

    /// <summary>Whether the shallower bays are those nearest the docks, or those farthest from them.</summary>
    public bool ShallowIsNear { get; init; }

    /// <summary>The depths from the left wall; null if the design cannot be built with the depths allowed.</summary>
    public int[]? DepthsIn(Building building, DepthRange allowed)
    {
        var deepBays = Bays - ShallowBays;
        if (ShallowBays < 0 || deepBays < 1)
        {
            return null;
        }

        var (depth, over) = Math.DivRem(building.PositionsBeside(FloorGrid.AislesFor(Bays)) - (ShallowBays * ShallowDepth), deepBays);
        if (depth < allowed.Min || (ShallowBays > 0 && (ShallowDepth < allowed.Min || ShallowDepth >= Math.Min(depth, allowed.Max))))
        {
            return null;
        }

        var (bays, docks) = (Bays, building.MiddleOfDocks / building.Length);
        var nearestFirst = Enumerable.Range(0, bays).OrderBy(bay => Math.Round(Math.Abs(((bay + 0.5) / bays) - docks), 9));
        var depths = new int[bays];
        foreach (var (place, bay) in (ShallowIsNear ? nearestFirst.Reverse() : nearestFirst).Index())
        {
            depths[bay] = place >= deepBays ? ShallowDepth : Math.Min(allowed.Max, place < over ? depth + 1 : depth);
        }

        return depths;
    }

    /// <summary>A spread of two-depth mixes with the same aisles.</summary>
    public IEnumerable<Design> Mixes(double meanDepth)
    {
        var even = this;
        return from share in (double[])[0.25, 0.5, 0.75]
               from ratio in (double[])[0.3, 0.55, 0.8]
               from near in (bool[])[false, true]
               select even with
               {
                   ShallowBays = Math.Max(1, (int)Math.Round(share * even.Bays)),
                   ShallowDepth = Math.Max(1, (int)Math.Round(ratio * meanDepth)),
                   ShallowIsNear = near,
               };
    }

    /// <summary>The designs one step away.</summary>
    public IEnumerable<Design> Neighbours()
    {
        yield return this with { ShallowIsNear = !ShallowIsNear };
        foreach (var step in (int[])[-1, 1])
        {
            yield return this with { Bays = Bays + (2 * step) };
            yield return this with { Bays = Bays + step };
            yield return this with { CrossAisles = CrossAisles + step };
            if (ShallowBays > 0)
            {
                yield return this with { ShallowBays = ShallowBays + step };
                yield return this with { ShallowBays = ShallowBays + (2 * step) };
                yield return this with { ShallowDepth = ShallowDepth + step };
            }
        }
    }
}
