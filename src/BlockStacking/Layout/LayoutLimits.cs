namespace BlockStacking.Layout;

/// <summary>The largest layouts and runs accepted, beside those of <see cref="Limits"/>.</summary>
public static class LayoutLimits
{
    /// <summary>Lanes given by their counts.</summary>
    public static int Lanes => 250_000;

    /// <summary>Floor positions in one building.</summary>
    public static int Floor => 250_000;

    /// <summary>Inbound docks, and outbound docks.</summary>
    public static int Docks => 100;

    /// <summary>Simulated pallet movements, over all replications. They are kept in memory, so that every layout meets the same ones.</summary>
    public static int SimulatedMovements => 20_000_000;
}
