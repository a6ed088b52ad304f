namespace BlockStacking.Layout;

/// <summary>What the work and the space cost, in any one currency; null for what is not priced.</summary>
/// <remarks>With any price, the least yearly cost takes the place of the least travel in the rule.</remarks>
public sealed record Prices
{
    /// <summary>An hour of a truck with its driver. It needs <see cref="LayoutSettings.Trucks"/>.</summary>
    public double? TruckHour { get; init => field = Checked("truck_cost", value); }

    /// <summary>One pallet without a lane for one day. With this price, overflow is paid for, and a layout need not fit.</summary>
    public double? OverflowPalletDay { get; init => field = Checked("overflow_cost", value); }

    /// <summary>
    /// A year of one m², ft² or position, as the building is measured. It is charged on all floor but the lanes that are
    /// empty even at the peak, since only those could be put to another use.
    /// </summary>
    public double? FloorYear { get; init => field = Checked("floor_cost", value); }

    internal bool IsSet => TruckHour is not null || OverflowPalletDay is not null || FloorYear is not null;

    private static double? Checked(string field, double? price) =>
        price is { } given ? Checks.Within(field, given, 0, 1e12, "a price") : null;
}
