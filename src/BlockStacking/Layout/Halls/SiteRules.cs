namespace BlockStacking.Layout;

/// <summary>
/// What a site asks of a plan besides room for its stock, in the building's unit. A search keeps to these rules, and a plan
/// that is judged is warned of where it breaks one. They are no fire code, and we know none of its figures.
/// </summary>
/// <remarks>Setting a value out of range throws <see cref="InvalidInputException"/>.</remarks>
public sealed record SiteRules
{
    /// <summary>The floor left empty between a lane and any wall, column or blocked area; none by default.</summary>
    public double WallGap { get; init => field = Checks.Within("wall_gap", value, 0, Limits.LargestLength, "a length"); }

    /// <summary>The width of the way from an exit or a clear area to an aisle, at most an aisle's; null for that of a lane.</summary>
    public double? Walkway { get; init => field = Checked("walkway", value); }

    /// <summary>The width of a truck, which must fit into a lane; null if it is no wider than its load.</summary>
    public double? TruckWidth { get; init => field = Checked("truck_width", value); }

    /// <summary>The longest way from a lane to a door, a wide clear area or a place with two ways out; null for no cap.</summary>
    public double? MaxDeadEnd { get; init => field = Checked("max_dead_end", value); }

    internal double WalkwayIn(Hall hall) => Walkway ?? Math.Min(hall.LaneWidth, hall.Truck);

    /// <summary>Refuses a search that could keep to these rules with no layout.</summary>
    internal void Check(double laneWidth, double aisle) => new Checks()
        .That(
            !(TruckWidth > laneWidth + Box.Tolerance),
            "truck_width",
            FormattableString.Invariant($"A truck {TruckWidth:0.###} wide cannot drive into a lane {laneWidth:0.###} wide."),
            FormattableString.Invariant($"Widen the side gap between lanes by at least {TruckWidth - laneWidth:0.###}."))
        .That(
            !(Walkway > aisle + Box.Tolerance),
            "walkway",
            "It is wider than the aisles that it leads to.",
            FormattableString.Invariant($"Give at most {aisle:0.###}."))
        .ThrowIfAny();

    private static double? Checked(string field, double? length) =>
        length is { } given ? Checks.Within(field, given, Limits.SmallestLength, Limits.LargestLength, "a length") : null;
}
