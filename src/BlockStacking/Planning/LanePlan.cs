using BlockStacking.Simulation;

namespace BlockStacking.Planning;

/// <summary>
/// A lane depth for a warehouse, with the evidence for it. Floor is in positions, each lane's share of the aisle included.
/// </summary>
public sealed class LanePlan
{
    private readonly Prices prices;

    internal LanePlan(Inventory inventory, PlanSettings settings, Prices prices)
    {
        (Inventory, Settings, this.prices) = (inventory, settings, prices);
        Curve = prices.Curve(settings.Depths);
        NearBest = [.. Curve.Where(point => point.Floor <= 1.01 * Best.Floor).Select(point => point.Depth)];
        Current = settings.CurrentDepth is { } current ? Against(current) : null;
        Classical = Against(ClassicalDepth.Of(inventory, prices, settings.Depths));
        var unlimited = prices.Curve(new DepthRange(settings.Depths.Min, prices.Depths.Max)).Best.Depth;
        Uncapped = unlimited > settings.Depths.Max ? Against(unlimited) : null;
    }

    /// <summary>What was planned for.</summary>
    public Inventory Inventory { get; }

    /// <summary>The aisle, and the clear height as settled for these SKUs.</summary>
    public Warehouse Warehouse => prices.Warehouse;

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

    /// <summary>Each SKU's part, in the inventory's order.</summary>
    public IReadOnlyList<SkuPlan> BySku { get; internal set; } = [];

    /// <summary>Reasons to take this plan with care, a sentence or two each.</summary>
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
        _ = Curve.At(depth);
        return MarginOf(prices.Replications.Select(run => figure(run.At(depth))));
    }

    /// <summary>The recommendation in a line, such as "Depth 13: utilization 81.6%".</summary>
    public override string ToString() => FormattableString.Invariant($"Depth {Best.Depth}: utilization {Best.Utilization:0.0%}");

    internal static double? MarginOf(IEnumerable<double> sample) =>
        sample.ToList() is { Count: > 1 } values ? Estimate.Of(values).Margin : null;

    // Pairing the depths within each replication cancels the noise that they share.
    internal DepthComparison Against(int depth) =>
        new(prices.Total(depth), Best, MarginOf(prices.Replications.Select(run => run.At(depth).Floor - run.At(Best.Depth).Floor)));
}
