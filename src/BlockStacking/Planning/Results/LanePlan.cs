using BlockStacking.Simulation;

namespace BlockStacking.Planning;

/// <summary>
/// A lane depth for a warehouse, with the evidence for it. Floor is in positions, each lane's share of the aisle included.
/// </summary>
public sealed class LanePlan
{
    private readonly LaneTable table;

    /// <param name="inventory">What is stored.</param>
    /// <param name="settings">What was asked.</param>
    /// <param name="table">The lanes to plan by.</param>
    /// <param name="mixed">If batches are kept apart, the lanes that they would need if they were not.</param>
    internal LanePlan(Inventory inventory, PlanSettings settings, LaneTable table, LaneTable? mixed)
    {
        this.table = table;
        Inventory = inventory;
        Settings = settings;
        Curve = table.Curve(settings.Depths);
        NearBest = [.. Curve.Where(point => point.Floor <= 1.01 * Best.Floor).Select(point => point.Depth)];
        Current = settings.CurrentDepth is { } current ? Against(current) : null;
        Classical = Against(ClassicalDepth.Of(inventory, table, settings.Depths));
        var unlimited = table.Curve(new DepthRange(settings.Depths.Min, table.Depths.Max)).Best.Depth;
        Uncapped = unlimited > settings.Depths.Max ? Against(unlimited) : null;
        MixedBatches = mixed is null ? null : Against(mixed, mixed.Curve(settings.Depths).Best.Depth);
    }

    /// <summary>What was planned for.</summary>
    public Inventory Inventory { get; }

    /// <summary>The aisle, and the clear height as settled for these SKUs.</summary>
    public Warehouse Warehouse => table.Warehouse;

    /// <summary>What was asked.</summary>
    public PlanSettings Settings { get; }

    /// <summary>The mean space taken at every allowed depth.</summary>
    public DepthCurve Curve { get; }

    /// <summary>The recommendation: the allowed depth with the least waste, which is also the least floor.</summary>
    public SpaceUse Best => Curve.Best;

    /// <summary>The allowed depths that take at most 1% more floor than the best, in order. There may be gaps.</summary>
    public IReadOnlyList<int> NearBest { get; }

    /// <summary>Against <see cref="PlanSettings.CurrentDepth"/>; null if none was given.</summary>
    public DepthComparison? Current { get; }

    /// <summary>
    /// Against the allowed depth that the classical formula picks, which takes every batch to arrive at once (equation 14).
    /// A history has no batches, so the formula is given those that would yield its mean stocks.
    /// </summary>
    public DepthComparison Classical { get; }

    /// <summary>Against the best depth beyond the deepest allowed, a negative saving; null if the cap costs nothing.</summary>
    public DepthComparison? Uncapped { get; }

    /// <summary>
    /// Against the best allowed depth if batches could share lanes. The saving is negative: it is what keeping them apart
    /// costs. Null unless <see cref="PlanSettings.SeparateBatches"/> is set.
    /// </summary>
    public DepthComparison? MixedBatches { get; }

    /// <summary>The lanes and floor needed at the recommended depth: on average, at the percentile and at the peak.</summary>
    public LaneNeed Need => Needs[0];

    /// <summary>The same at today's depth; null if none was given.</summary>
    public LaneNeed? CurrentNeed => Current is null ? null : Needs[1];

    /// <summary>The best mix of up to <see cref="PlanSettings.MixSize"/> depths; null if none was asked for.</summary>
    public DepthMix? Mix => MixSteps.Count > 0 ? MixSteps[^1] : null;

    /// <summary>
    /// The best mix of one depth, two and so on up to <see cref="Mix"/>. It ends early if a further depth buys nothing.
    /// </summary>
    public IReadOnlyList<DepthMix> MixSteps { get; internal set; } = [];

    /// <summary>The need at each depth of <see cref="Mix"/>, each with its own peak.</summary>
    public IReadOnlyList<LaneNeed> MixNeeds => [.. Needs.Skip(Current is null ? 1 : 2)];

    /// <summary>
    /// The share of demand met from stock at once, over the SKUs that have a reorder policy. No depth changes it. Null if no
    /// SKU has one, and by the formula method.
    /// </summary>
    public double? FillRate { get; internal init; }

    /// <summary>Half the 95% confidence interval of <see cref="FillRate"/>; null unless simulated more than once.</summary>
    public double? FillRateMargin { get; internal init; }

    /// <summary>Each SKU's part, in the inventory's order.</summary>
    public IReadOnlyList<SkuPlan> BySku { get; internal set; } = [];

    /// <summary>Reasons to take this plan with care, a sentence or two each. The inventory's own warnings come first.</summary>
    public IReadOnlyList<string> Warnings { get; internal set; } = [];

    /// <summary>The span of time that the peaks are of: the history's window, or the horizon.</summary>
    public double Duration =>
        Inventory.History is { } history ? history.End - history.Start : Settings.Simulation.HorizonFor(Inventory.Skus ?? []);

    internal IReadOnlyList<LaneNeed> Needs { get; set; } = [];

    /// <summary>
    /// Half the 95% confidence interval of a figure at an allowed depth, such as <c>space => space.Utilization</c>;
    /// null unless simulated more than once.
    /// </summary>
    /// <exception cref="InvalidInputException">The depth is not allowed.</exception>
    public double? Margin(int depth, Func<SpaceUse, double> figure)
    {
        ArgumentNullException.ThrowIfNull(figure);

        // Refuses a depth that is not allowed, even where nothing was simulated.
        Curve.Depths.IndexOf(depth);
        return Estimate.MarginOf(table.Replications.Select(run => figure(run.At(depth))));
    }

    /// <summary>The recommendation in a line, such as "Depth 13: utilization 81.6%".</summary>
    public override string ToString() => FormattableString.Invariant($"Depth {Best.Depth}: utilization {Best.Utilization:0.0%}");

    internal DepthComparison Against(int depth) => Against(table, depth);

    // Pairing the two within each replication cancels the noise that they share.
    private DepthComparison Against(LaneTable other, int depth)
    {
        var savings = other.Replications.Zip(table.Replications, (theirs, ours) => theirs.At(depth).Floor - ours.At(Best.Depth).Floor);
        return new DepthComparison(other.Total(depth), Best, Estimate.MarginOf(savings));
    }
}
