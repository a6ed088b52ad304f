namespace BlockStacking.Layout;

/// <summary>How a layout holds its stock, the best first.</summary>
internal enum Fit
{
    Fits,

    /// <summary>It holds a history, but with less than the reserve.</summary>
    Tight,

    Overflows,
}

/// <summary>A layout's place by the rule: its fit, then what it lacks for a better fit, then cost or travel, then room.</summary>
/// <param name="Fit">How it holds the stock.</param>
/// <param name="Lack">Its share of overflow, or what it lacks of the reserve; 0 if it fits.</param>
/// <param name="Travel">Per pallet.</param>
/// <param name="Spare">The spare floor at the peak.</param>
/// <param name="Objective">The yearly cost if there are prices, and else the travel.</param>
/// <param name="PaysForOverflow">Whether overflow has a price, so that fit does not count.</param>
internal readonly record struct Fitness(Fit Fit, double Lack, double Travel, double Spare, double Objective, bool PaysForOverflow)
{
    /// <summary>Where nothing fits, each 1% of pallet-time without a lane weighs as much as this many percent of travel.</summary>
    public const double WeightOfOverflow = 10;

    public static Comparer<Fitness> BestFirst { get; } = Comparer<Fitness>.Create((one, other) => one.Key.CompareTo(other.Key));

    /// <summary>Whether it competes by its objective alone.</summary>
    public bool IsFeasible => PaysForOverflow || Fit == Fit.Fits;

    /// <summary>Whether it overflows, and that has no price.</summary>
    public bool IsShort => !PaysForOverflow && Fit == Fit.Overflows;

    /// <summary>For a layout that overflows, its travel and its overflow in one figure.</summary>
    public double Compromise => Travel * (1 + (WeightOfOverflow * Lack));

    private (int, double, double, double, double) Key =>
        IsFeasible ? (0, 0, Objective, Travel, -Spare) : ((int)Fit, Lack, Objective, Travel, -Spare);

    public bool Beats(Fitness other) => Key.CompareTo(other.Key) < 0;

    /// <summary>Whether both are feasible, and this one's objective is at most a share above the other's.</summary>
    public bool IsWithin(double share, Fitness other) => IsFeasible && other.IsFeasible && Objective <= other.Objective * (1 + share);

    /// <summary>Whether it has no more travel, no less spare floor and no more overflow.</summary>
    public bool IsNoWorseThan(Fitness other) =>
        Travel <= other.Travel && Spare >= other.Spare && (Fit != Fit.Overflows || (other.Fit == Fit.Overflows && Lack <= other.Lack));
}
