using BlockStacking.Simulation;

namespace BlockStacking.Layout;

/// <summary>How the warehouse is worked, what counts as fitting, and which layouts a search may try.</summary>
/// <remarks>Setting a value out of range throws <see cref="InvalidInputException"/>.</remarks>
public sealed record LayoutSettings
{
    /// <summary>Picks each new lane; <see cref="LaneRule.NearestFree"/> by default.</summary>
    public LaneRule LaneRule { get; init => field = value ?? throw new ArgumentNullException(nameof(value)); } = LaneRule.NearestFree;

    /// <summary>Whether a lane never mixes batches, and the oldest batch leaves first.</summary>
    public bool SeparateBatches { get; init; }

    /// <summary>
    /// Where a history names no batches, a SKU's arrivals that follow one another within this time are one batch.
    /// By default only those of one moment are.
    /// </summary>
    public double BatchGap { get; init => field = Checked("batch_gap", value, 1e30, "a length of time"); }

    /// <summary>
    /// The share of put-aways after which the truck fetches a pallet on its way back; 0.5 by default. Only these trips go
    /// from lane to lane, so only they gain from a further cross aisle.
    /// </summary>
    public double PairedTrips { get; init => field = Checked("paired_trips", value, 1, "a share of the trips"); } = 0.5;

    /// <summary>
    /// The share of pallet-time that may find no lane in a layout that fits. Above 0, which is the default, it takes the
    /// place of <see cref="ServiceLevel"/> and <see cref="Reserve"/>.
    /// </summary>
    public double MaxOverflow { get; init => field = Checked("max_overflow", value, 1, "a share, such as 0.01 for 1%,"); }

    /// <summary>
    /// Simulated stock fits if, with 95% confidence, every pallet has a lane for this share of the time; 0.99 by default.
    /// </summary>
    public double ServiceLevel { get; init => field = Checked("service_level", value, 1, "a share of the time, such as 0.99,"); } = 0.99;

    /// <summary>
    /// The empty lanes that a layout should still have at a history's peak, as a share of the lane floor then in use; 0.02
    /// by default. A layout with less is tight, and is recommended only if no other has more.
    /// </summary>
    public double Reserve { get; init => field = Checked("reserve", value, 1, "a share, such as 0.02 for 2%,"); } = 0.02;

    /// <summary>How much more of every SKU to plan for, from 0 to 10: 0.1 raises all stock levels by a tenth. None by default.</summary>
    public double Growth { get; init => field = Checks.Within("growth", value, 0, 10, "a share, such as 0.1 for 10%,"); }

    /// <summary>The most different bay depths in a recommendation; 3 by default.</summary>
    public int MostDepths { get; init => field = Checks.Within("depths", value, 1, Limits.Depth, "a number of different depths"); } = 3;

    /// <summary>Multiplies the work of a search, which is counted in steps and not in seconds; 1 by default.</summary>
    public double Effort { get; init => field = Checks.Within("effort", value, 0.01, 1000, "a multiple of the usual work"); } = 1;

    /// <summary>Caps on the size of a block of lanes, which a search keeps to; none by default.</summary>
    public BlockLimits BlockLimits { get; init => field = value ?? throw new ArgumentNullException(nameof(value)); } = new();

    /// <summary>Gaps, walkways and the cap on dead ends, which a search keeps to.</summary>
    public SiteRules SiteRules { get; init => field = value ?? throw new ArgumentNullException(nameof(value)); } = new();

    /// <summary>How fast the trucks work, which gives each layout its <see cref="LayoutResult.Fleet"/>; null if it is not known.</summary>
    public Trucks? Trucks { get; init; }

    /// <summary>The prices that give each layout its <see cref="LayoutResult.Cost"/>; none by default.</summary>
    public Prices Prices { get; init => field = value ?? throw new ArgumentNullException(nameof(value)); } = new();

    /// <summary>
    /// Is handed the leading layout of a search now and then, on the search's own thread, so that one which is stopped leaves
    /// something to judge. The layout keeps to all caps and rules, but has not yet been through every run.
    /// </summary>
    internal Action<LaneSet>? BestSoFar { get; init; }

    /// <summary>The bay depths that a search and its baselines may use; 1–50 by default.</summary>
    public DepthRange Depths { get; init => field = value ?? throw new ArgumentNullException(nameof(value)); } = DepthRange.Default;

    /// <summary>The cross aisles of every layout of a rectangle, counting those at the docks; null to search for the number.</summary>
    public int? CrossAisles { get; init; }

    /// <summary>
    /// How a table of SKUs is simulated. Without a horizon, a run lasts ten cycles of the SKU that is median by stock,
    /// or less if it would pass 600,000 movements, and then on to a whole number of seasons. A history uses only the threads.
    /// </summary>
    public SimulationSettings Simulation { get; init => field = value ?? throw new ArgumentNullException(nameof(value)); } = new();

    /// <summary>Whether a layout keeps to the caps on blocks and dead ends.</summary>
    internal bool Allow(LaneSet layout)
    {
        if ((!BlockLimits.IsSet && SiteRules.MaxDeadEnd is null) || layout.OnFloor is not { } marking)
        {
            return true;
        }

        return (SiteRules.MaxDeadEnd is not { } cap || BlockLimits.Within(DeadEnds.Longest(marking), cap))
            && (!BlockLimits.IsSet || BlockLimits.Allow(BlockSizes.Of(marking)));
    }

    private static double Checked(string field, double value, double most, string what)
    {
        new Checks().Value(value >= 0 && value <= most, field, value, $"Give {what} {(most == 1 ? "from 0 to 1" : "of 0 or more")}.")
            .ThrowIfAny();
        return value;
    }
}
