namespace BlockStacking.Layout;

/// <summary>How fast the forklifts work, which turns travel into hours.</summary>
/// <remarks>Setting a value out of range throws <see cref="InvalidInputException"/>.</remarks>
public sealed record Trucks
{
    /// <summary>Describes the trucks.</summary>
    /// <param name="speed">Their mean speed, in the building's unit a second.</param>
    /// <param name="handlingTime">The seconds to pick a pallet up, and again to set it down.</param>
    public Trucks(double speed, double handlingTime)
    {
        Speed = speed;
        HandlingTime = handlingTime;
    }

    /// <summary>Their mean speed, loaded and empty, in the building's unit a second.</summary>
    public double Speed { get; init => field = Checks.Within("truck_speed", value, 0.001, 1000, "a distance a second"); }

    /// <summary>The seconds to pick a pallet up, and again to set it down.</summary>
    public double HandlingTime { get; init => field = Checks.Within("handling_time", value, 0, 3600, "a number of seconds"); }

    /// <summary>The hours in which the moves of the busiest day must be made; 8 by default.</summary>
    public double HoursPerDay { get; init => field = Checks.Within("hours_per_day", value, 0.1, 24, "a number of hours"); } = 8;

    /// <summary>t = d/v + 2h, in hours: the time to move one pallet in or out, for a round trip d, speed v and handling time h.</summary>
    public double HoursPerMove(double roundTrip) =>
        ((Checks.Within("round_trip", roundTrip, 0, 1e12, "a length") / Speed) + (2 * HandlingTime)) / 3600;
}
