using static System.FormattableString;

namespace BlockStacking;

/// <summary>How well a <see cref="ReorderPolicy"/> meets demand in the long run.</summary>
public sealed record ServiceMeasures
{
    /// <summary>From totals over a length of time.</summary>
    internal ServiceMeasures(double time, double demands, double filled, double orders, double backorderTime)
    {
        Time = time;
        Demands = demands;
        Filled = filled;
        Orders = orders;
        BackorderTime = backorderTime;
    }

    /// <summary>The share of the pallets demanded that are shipped from stock at once. The rest are backordered or lost.</summary>
    public double FillRate => Demands > 0 ? Filled / Demands : 1;

    /// <summary>The mean pallets that have been demanded and are still awaited.</summary>
    public double MeanBackorders => BackorderTime / Time;

    /// <summary>Orders placed per unit of time.</summary>
    public double OrderRate => Orders / Time;

    private double Time { get; }

    private double Demands { get; }

    private double Filled { get; }

    private double Orders { get; }

    private double BackorderTime { get; }

    /// <summary>The three figures in a line.</summary>
    public override string ToString() =>
        Invariant($"Fill rate {FillRate:0.00%}, {MeanBackorders:G4} pallets backordered, {OrderRate:G4} orders per unit of time");

    /// <summary>Several SKUs over the same time, added up; null if none has a policy.</summary>
    internal static ServiceMeasures? Total(IEnumerable<ServiceMeasures?> skus) => Sum(skus, parts => parts[0].Time);

    /// <summary>Several runs of the same SKUs, one after another; null if they have no policy.</summary>
    internal static ServiceMeasures? Pooled(IEnumerable<ServiceMeasures?> runs) => Sum(runs, parts => parts.Sum(part => part.Time));

    private static ServiceMeasures? Sum(IEnumerable<ServiceMeasures?> all, Func<List<ServiceMeasures>, double> time)
    {
        var parts = all.OfType<ServiceMeasures>().ToList();
        return parts.Count == 0
            ? null
            : new ServiceMeasures(
                time(parts),
                parts.Sum(part => part.Demands),
                parts.Sum(part => part.Filled),
                parts.Sum(part => part.Orders),
                parts.Sum(part => part.BackorderTime));
    }
}
