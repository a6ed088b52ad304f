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

    /// <summary>Corners of a hall's outline.</summary>
    public static int Corners => 1_000;

    /// <summary>Columns in a hall, and its blocked areas.</summary>
    public static int Obstacles => 5_000;

    /// <summary>Clear areas in a hall, and its aisles.</summary>
    public static int OpenAreas => 1_000;

    /// <summary>Doors in a hall.</summary>
    public static int Doors => 200;

    /// <summary>The pieces into which the edges of everything in a hall cut its floor.</summary>
    public static int Cells => 4_000_000;

    /// <summary>Simulated pallet movements in one replication, which is held in memory.</summary>
    public static double MovementsInOneRun => 1e7;

    /// <summary>Simulated pallet movements over all replications.</summary>
    public static double SimulatedMovements => 4e8;
}
