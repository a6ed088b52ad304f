namespace BlockStacking.Layout;

/// <summary>The largest layouts and runs accepted, beside those of <see cref="Limits"/>.</summary>
internal static class LayoutLimits
{
    /// <summary>Lanes given by their counts.</summary>
    public static int Lanes => 250_000;

    /// <summary>Floor positions in one building.</summary>
    public static int Floor => 250_000;

    /// <summary>Cross aisles in one floor plan.</summary>
    public static int CrossAisles => 100;

    /// <summary>Inbound docks, and outbound docks.</summary>
    public static int Docks => 100;

    /// <summary>Simulated pallet movements in one replication, which is held in memory.</summary>
    public static double MovementsInOneRun => 1e7;

    /// <summary>Simulated pallet movements over all replications.</summary>
    public static double SimulatedMovements => 4e8;
}
