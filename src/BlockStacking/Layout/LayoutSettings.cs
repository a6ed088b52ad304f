using BlockStacking.Simulation;

namespace BlockStacking.Layout;

/// <summary>How the warehouse is worked, what counts as fitting, and which layouts a search may try.</summary>
/// <remarks>Setting a value out of range throws <see cref="InvalidInputException"/>.</remarks>
public sealed record LayoutSettings
{
    /// <summary>Picks each new lane; <see cref="LaneRule.NearestFree"/> by default.</summary>
    public LaneRule LaneRule { get; init => field = value ?? throw new ArgumentNullException(nameof(value)); } = LaneRule.NearestFree;

    /// <summary>Whether a lane never mixes batches, and the oldest batch leaves first. The opening stock is one batch.</summary>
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

    /// <summary>The share of pallet-time that may find no lane in a layout that fits; none by default.</summary>
    public double MaxOverflow { get; init => field = Checked("max_overflow", value, 1, "a share, such as 0.01 for 1%,"); }

    /// <summary>The bay depths that a search and its baselines may use; 1–50 by default.</summary>
    public DepthRange Depths { get; init => field = value ?? throw new ArgumentNullException(nameof(value)); } = DepthRange.Default;

    /// <summary>The cross aisles of every layout in a search, counting those at the docks; null to search for the number.</summary>
    public int? CrossAisles { get; init; }

    /// <summary>
    /// How a table of SKUs is simulated. Without a horizon, a run lasts ten cycles of the SKU that is median by stock,
    /// or less if it would pass 600,000 movements. A history uses only the threads.
    /// </summary>
    public SimulationSettings Simulation { get; init => field = value ?? throw new ArgumentNullException(nameof(value)); } = new();

    private static double Checked(string field, double value, double most, string what)
    {
        new Checks().Value(value >= 0 && value <= most, field, value, $"Give {what} {(most == 1 ? "from 0 to 1" : "of 0 or more")}.")
            .ThrowIfAny();
        return value;
    }
}
