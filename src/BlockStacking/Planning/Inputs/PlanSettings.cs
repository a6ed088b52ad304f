using BlockStacking.Simulation;

namespace BlockStacking.Planning;

/// <summary>What to ask of the <see cref="Planner"/>.</summary>
/// <remarks>Setting a value out of range throws <see cref="InvalidInputException"/>.</remarks>
public sealed record PlanSettings
{
    /// <summary>How lanes are counted; exactly by default.</summary>
    public PlanMethod Method { get; init => field = Checks.Defined("method", value); }

    /// <summary>The depths allowed; 1–50 by default. If a deeper lane would be better, the plan says what this cap costs.</summary>
    public DepthRange Depths { get; init => field = Guard.NotNull(value); } = DepthRange.Default;

    /// <summary>Today's depth, to compare with. It may lie outside <see cref="Depths"/>.</summary>
    public int? CurrentDepth { get; init => field = Checked("current_depth", value, "a depth"); }

    /// <summary>K, to find the best mix of up to K depths, with each SKU kept to one of them.</summary>
    public int? MixSize { get; init => field = Checked("depths", value, "a number of different depths"); }

    /// <summary>The percentage of the time for which <see cref="LaneNeed.Percentile"/> must suffice; 95 by default.</summary>
    public double Percentile
    {
        get;
        init
        {
            // Starting at the median also catches 0.95 typed for 95.
            new Checks().Between("percentile", value, 50, 100, "a percentage of the time, such as 95,").ThrowIfAny();
            field = value;
        }
    } = 95;

    /// <summary>For the exact method, the spread of batch sizes to average over, such as 0.3 for ±30%; 0 by default.</summary>
    public double BatchSpread { get; init => field = new Variability(value).BatchSpread; }

    /// <summary>
    /// Whether a lane never mixes batches, and the oldest batch leaves first (FIFO) unless a departure names another.
    /// The formula method cannot do this.
    /// </summary>
    public bool SeparateBatches { get; init; }

    /// <summary>
    /// With <see cref="SeparateBatches"/>, where a history names no batches: a SKU's arrivals that follow one another within
    /// this time, in the history's unit, are one batch. By default only those of one moment are.
    /// </summary>
    public double BatchGap
    {
        get;
        init
        {
            new Checks().Value(value is >= 0 and < 1e30, "batch_gap", value, "Give a length of time of 0 or more.").ThrowIfAny();
            field = value;
        }
    }

    /// <summary>
    /// How to simulate. Its distributions also serve the expected method, and the exact one where they are not triangular and
    /// it can follow them. Its seed, horizon and threads serve every method, for the peaks.
    /// </summary>
    public SimulationSettings Simulation { get; init => field = Guard.NotNull(value); } = new();

    /// <summary>The real size of a floor position, so that reports give m² or ft² too. It changes no depth.</summary>
    public Footprint? Footprint { get; init; }

    /// <summary>The variability that the method starts from. <see cref="SkuPlan.Variability"/> is what it used for each SKU.</summary>
    public Variability Variability => Method switch
    {
        PlanMethod.Simulate or PlanMethod.Expected => Simulation.Variability,
        PlanMethod.Exact => new Variability(BatchSpread),
        _ => Variability.None,
    };

    /// <summary>Whether the SKU can have two lots on hand at once.</summary>
    internal static bool LotsOverlap(Sku sku) => sku.SafetyStock > 0 || sku.Policy is not null;

    /// <summary>Whether the SKU's lots must be counted one by one.</summary>
    internal bool HasLotsApart(Sku sku) => SeparateBatches && LotsOverlap(sku);

    /// <inheritdoc cref="MethodScope.Used"/>
    internal Variability VariabilityOf(Sku sku) => MethodScope.Used(sku, this);

    private static int? Checked(string name, int? value, string what)
    {
        new Checks().Between(name, value ?? 1, 1, Limits.Depth, what).ThrowIfAny();
        return value;
    }
}
