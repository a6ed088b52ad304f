namespace BlockStacking.Layout;

/// <summary>The distances that travel needs besides each lane's own. A run knows nothing else of a building's shape.</summary>
internal interface IRoutes
{
    /// <summary>The mean drive from an outbound door to an inbound one.</summary>
    double BetweenDoors { get; }

    /// <summary>The drive from the inbound doors to the building's farthest corner, and on to the outbound doors.</summary>
    double FarthestCorner { get; }

    /// <summary>The mean drive between two lanes, each drawn in proportion to its visits.</summary>
    double BetweenLanes(ReadOnlySpan<double> visits);
}
