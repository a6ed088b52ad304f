namespace BlockStacking.Layout;

/// <summary>Picks the empty lane that a SKU takes once its part-filled lane is full.</summary>
public sealed class LaneRule
{
    private readonly Func<LaneRequest, FreeLanes, Lane> choose;

    /// <summary>Makes a rule of your own.</summary>
    /// <param name="name">What reports call it.</param>
    /// <param name="choose">
    /// Returns one of the free lanes, of which there is at least one. Runs share it across threads, so it must keep no state.
    /// </param>
    public LaneRule(string name, Func<LaneRequest, FreeLanes, Lane> choose)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(choose);
        Name = name;
        this.choose = choose;
    }

    /// <summary>The free lane nearest the docks, whatever its depth.</summary>
    public static LaneRule NearestFree { get; } = new("nearest-free", (_, free) => free.Nearest());

    /// <summary>
    /// The deepest free lane while the incoming pallets more than fill it; then the depth that would leave the fewest empty
    /// places, the deeper on a tie. Of that depth, the lane nearest the docks.
    /// </summary>
    public static LaneRule BestFit { get; } = new("best-fit", (request, free) => free.Nearest(BestDepth(request, free.Depths)));

    /// <summary>What reports call it.</summary>
    public string Name { get; }

    internal bool IsBuiltIn => this == NearestFree || this == BestFit;

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    internal Lane Choose(LaneRequest request, FreeLanes free) => choose(request, free);

    private static int BestDepth(LaneRequest request, ReadOnlySpan<int> depths)
    {
        var stacks = ((request.Incoming - 1) / request.Load.StackHeight) + 1;
        var best = depths[^1];
        if (stacks < best)
        {
            for (var i = depths.Length - 2; i >= 0; i--)
            {
                best = Positions(depths[i]) < Positions(best) ? depths[i] : best;
            }
        }

        return best;

        int Positions(int depth) => (stacks + depth - 1) / depth * depth;
    }
}
