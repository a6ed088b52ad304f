using static System.FormattableString;

namespace BlockStacking;

/// <summary>
/// When a SKU is reordered, in place of the paper's cycle. A policy watches the inventory position: the pallets on hand
/// and on order, less any backorders. Times are in the unit of the SKU's demand rate.
/// </summary>
/// <example>
/// Order 40 pallets whenever the position falls to 12, and get them five days later:
/// <code>
/// var soap = new Sku("soap", batch: 40, demandRate: 2, stackHeight: 3)
/// {
///     Policy = ReorderPolicy.Continuous(reorderPoint: 12, leadTime: 5),
/// };
/// </code>
/// </example>
public sealed record ReorderPolicy
{
    private const double LongestTime = 1e12;

    private ReorderPolicy(int reorderPoint, double leadTime, int? orderUpTo, double? reviewPeriod)
    {
        new Checks()
            .Between("reorder_point", reorderPoint, -Limits.Batch, Limits.Batch, "the pallets at which an order is placed,")
            .Value(leadTime is >= 0 and <= LongestTime, "lead_time", leadTime, "Give the time from an order to its delivery, 0 or more.")
            .Value(
                orderUpTo is null || (orderUpTo > reorderPoint && orderUpTo <= Limits.Batch),
                "order_up_to",
                orderUpTo ?? 0,
                Invariant($"Give a number of pallets above the reorder point, and at most {Limits.Batch:N0}."))
            .Value(
                reviewPeriod is null or (> 0 and <= LongestTime), "review_period", reviewPeriod ?? 0, "Give a length of time above 0.")
            .ThrowIfAny();
        ReorderPoint = reorderPoint;
        LeadTime = leadTime;
        OrderUpTo = orderUpTo;
        ReviewPeriod = reviewPeriod;
    }

    /// <summary>r or s, in pallets: an order is placed when the position is this or less. It includes any safety stock.</summary>
    public int ReorderPoint { get; }

    /// <summary>The time from an order to its delivery, or to the start of its production if the SKU has a production rate.</summary>
    public double LeadTime { get; }

    /// <summary>S, the position that an order restores; null under continuous review, which orders the SKU's batch.</summary>
    public int? OrderUpTo { get; }

    /// <summary>The time between reviews; null under continuous review.</summary>
    public double? ReviewPeriod { get; }

    /// <summary>Whether a demand that finds no stock is lost. Otherwise it is backordered, and takes the next pallet to arrive.</summary>
    /// <exception cref="InvalidInputException">The reorder point is negative, so that nothing would ever be ordered.</exception>
    public bool LostSales
    {
        get;
        init
        {
            const string Remedy = "Give 0 or more: with lost sales the position never falls below 0.";
            new Checks().Value(!value || ReorderPoint >= 0, "reorder_point", ReorderPoint, Remedy).ThrowIfAny();
            field = value;
        }
    }

    /// <summary>
    /// The longest wait from reaching the reorder point to the delivery. A run that starts with nothing on order needs this long.
    /// </summary>
    internal double TimeToSettle => LeadTime + (ReviewPeriod ?? 0);

    /// <summary>The (r, Q) policy: the SKU's batch Q is ordered as soon as the position falls to r.</summary>
    /// <param name="reorderPoint">r, in pallets.</param>
    /// <param name="leadTime">The time from an order to its delivery.</param>
    /// <param name="lostSales">Whether a demand that finds no stock is lost instead of backordered.</param>
    /// <exception cref="InvalidInputException">A value is out of range.</exception>
    public static ReorderPolicy Continuous(int reorderPoint, double leadTime, bool lostSales = false) =>
        new(reorderPoint, leadTime, orderUpTo: null, reviewPeriod: null) { LostSales = lostSales };

    /// <summary>
    /// The periodic (s, S) policy: a review that finds the position at s or less orders up to S. The SKU's batch is not used.
    /// </summary>
    /// <param name="reorderPoint">s, in pallets.</param>
    /// <param name="orderUpTo">S, in pallets.</param>
    /// <param name="reviewPeriod">The time between reviews.</param>
    /// <param name="leadTime">The time from an order to its delivery.</param>
    /// <param name="lostSales">Whether a demand that finds no stock is lost instead of backordered.</param>
    /// <exception cref="InvalidInputException">A value is out of range.</exception>
    public static ReorderPolicy Periodic(int reorderPoint, int orderUpTo, double reviewPeriod, double leadTime, bool lostSales = false) =>
        new(reorderPoint, leadTime, orderUpTo, reviewPeriod) { LostSales = lostSales };

    /// <summary>The policy in a line, such as "reorder at 12, lead time 5, backorders".</summary>
    public override string ToString()
    {
        var review = ReviewPeriod is null ? "" : Invariant($" up to {OrderUpTo}, reviewed every {ReviewPeriod:G6}");
        return Invariant($"reorder at {ReorderPoint}{review}, lead time {LeadTime:G6}, {(LostSales ? "lost sales" : "backorders")}");
    }

    /// <summary>Refuses a SKU that this policy cannot run.</summary>
    internal void CheckFor(Sku sku)
    {
        var onOrder = sku.DemandRate * TimeToSettle;
        new Checks(sku.Name)
            .That(
                sku.SafetyStock == 0,
                "safety_stock",
                "A reorder point already includes the safety stock, which would be counted twice.",
                "Leave the safety stock out.")
            .That(
                sku.ProductionRate > sku.DemandRate,
                "production_rate",
                "Production is no faster than demand, so no reorder policy could keep up.",
                "Give a faster rate, or leave it out if an order arrives at once.")
            .That(
                onOrder <= Limits.Stock,
                "lead_time",
                Invariant($"{onOrder:N0} pallets would be demanded while an order is awaited, above the limit of {Limits.Stock:N0}."),
                "Give times in the unit of the demand rate.")
            .ThrowIfAny();
    }
}
