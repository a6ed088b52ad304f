namespace BlockStacking.Layout;

/// <summary>How a layout holds its stock, the best first.</summary>
internal enum Fit
{
    Fits,

    /// <summary>It holds a history, but with less than the reserve.</summary>
    Tight,

    Overflows,
}

/// <summary>A layout's place by the rule: its fit, then what it lacks for a better fit, then travel, then room.</summary>
/// <param name="Fit">How it holds the stock.</param>
/// <param name="Lack">Its share of overflow, or what it lacks of the reserve; 0 if it fits.</param>
/// <param name="Travel">Per pallet.</param>
/// <param name="Spare">The spare floor at the peak.</param>
internal readonly record struct Fitness(Fit Fit, double Lack, double Travel, double Spare)
{
    public static Comparer<Fitness> BestFirst { get; } = Comparer<Fitness>.Create((one, other) => one.Key.CompareTo(other.Key));

    private (int, double, double, double) Key => ((int)Fit, Lack, Travel, -Spare);

    public bool Beats(Fitness other) => Key.CompareTo(other.Key) < 0;

    /// <summary>Whether both fit, and this one's travel is at most a share above the other's.</summary>
    public bool IsWithin(double share, Fitness other) => Fit == Fit.Fits && other.Fit == Fit.Fits && Travel <= other.Travel * (1 + share);
}
