using BlockStacking.Study;
using static System.FormattableString;
using static BlockStacking.Reports.Lessons.StudyViews;

namespace BlockStacking.Reports.Lessons;

/// <summary>Random draws held against Tables 2 and 3. A sample matches if it is within four standard errors.</summary>
public static class DesignViews
{
    /// <summary>Each sample's histogram under the triangle of its published spread. Values are multiples of the mean.</summary>
    public static Plot Triangles(StudySettings settings, IEnumerable<(string Name, double Spread, double[] Values)> samples)
    {
        ArgumentNullException.ThrowIfNull(settings);
        ArgumentNullException.ThrowIfNull(samples);
        return Plot.Panels(
            Titled(settings, "The simulator's draws against the published triangles"),
            samples.Select(sample => new Plot(sample.Name, "Multiple of the mean", "Density")
                .Bars("simulated", Densities(sample.Values, sample.Spread), Colour.Sky)
                .Line("published", [(1 - sample.Spread, 0), (1, 1 / sample.Spread), (1 + sample.Spread, 0)], Colour.Black)),
            "Table 2");
    }

    /// <summary>Each sample's mean and standard deviation beside those of its triangle.</summary>
    public static Table<(string Name, double Spread, double[] Values)> TriangleMoments(
        StudySettings settings, IEnumerable<(string Name, double Spread, double[] Values)> samples)
    {
        ArgumentNullException.ThrowIfNull(settings);
        ArgumentNullException.ThrowIfNull(samples);
        return Table.Of(samples, Titled(settings, "Our draws against the paper's Table 2"))
            .Column("Variable", sample => sample.Name)
            .Column("Draws", sample => sample.Values.Length, "N0")
            .Column("Paper's mean", _ => 1)
            .Column("Our mean", sample => sample.Values.Average(), "0.000")
            .Column("Paper's deviation", sample => sample.Spread / Math.Sqrt(6), "0.000")
            .Column("Our deviation", sample => Deviation(sample.Values), "0.000")
            .VerdictColumn("Verdict", sample => Verdict(HasMean(sample.Values, 1) && HasSpread(sample.Values, sample.Spread)));
    }

    /// <summary>The rates of the two repositories, inside the regions that Table 3 allows.</summary>
    public static Plot Rates(StudySettings settings)
    {
        ArgumentNullException.ThrowIfNull(settings);
        return Plot.Panels(
            Titled(settings, "The rates of the two repositories"),
            [
                Panel(Regime.Faster, [(0.1, 0.1), (0.1, 100), (2, 100), (2, 2)]),
                Panel(Regime.Slower, [(0.5, 0.5), (10, 10), (15, 10), (15, 0.5)]),
            ],
            "Table 3");

        Plot Panel(Regime regime, (double, double)[] corners) =>
            new Plot(Symbol(regime), "Demand rate λ (pallets/hour)", "Production rate P (pallets/hour)")
                .Markers(
                    "drawn",
                    StudyDesign.Repository(regime, settings).Select(one => (one.Sku.DemandRate, one.Sku.ProductionRate)),
                    Colour.Blue,
                    size: 4)
                .Line("published limits", corners.Append(corners[0]), Colour.Black);
    }

    /// <summary>Each sample's distribution under the level of a uniform one between its published limits.</summary>
    public static Plot Uniforms(
        StudySettings settings, IEnumerable<(string Name, double Min, double Max, double[] Values)> samples)
    {
        ArgumentNullException.ThrowIfNull(settings);
        ArgumentNullException.ThrowIfNull(samples);
        return Plot.Panels(
            Titled(settings, "The other variables against the uniform level"),
            samples.Select(sample => Uniform(sample.Name, sample.Min, sample.Max, sample.Values)),
            "Table 3");
    }

    /// <summary>Each sample's range and mean beside the published ones.</summary>
    public static Table<(string Name, double Min, double Max, double[] Values)> UniformMoments(
        StudySettings settings, IEnumerable<(string Name, double Min, double Max, double[] Values)> samples)
    {
        ArgumentNullException.ThrowIfNull(settings);
        ArgumentNullException.ThrowIfNull(samples);
        return Table.Of(samples, Titled(settings, "Our SKUs against the paper's Table 3"))
            .Column("Variable", sample => sample.Name)
            .Column("Paper's range", sample => Invariant($"{sample.Min} to {sample.Max}"))
            .Column("Our range", sample => Invariant($"{sample.Values.Min():0.##} to {sample.Values.Max():0.##}"))
            .Column("Paper's mean", sample => (sample.Min + sample.Max) / 2, "0.00")
            .Column("Our mean", sample => sample.Values.Average(), "0.00")
            .VerdictColumn("Verdict", sample => Verdict(FitsRange(sample.Values, sample.Min, sample.Max)));
    }

    // Batches are whole pallets. A bin that took in one size fewer than its neighbours would show as a notch, so each bin is
    // an odd number of steps wide, and one is centred on the mean. Where values are continuous the step is next to nothing.
    private static IEnumerable<(double Centre, double Density)> Densities(double[] values, double spread)
    {
        var distinct = values.Distinct().Order().ToList();
        var step = distinct.Zip(distinct.Skip(1), (low, high) => high - low).DefaultIfEmpty(1).Min();
        var stepsWanted = spread / 12 / step;
        var width = ((2 * Math.Floor(stepsWanted / 2)) + 1) * step;
        return values.CountBy(value => (int)Math.Round((value - 1) / width))
            .OrderBy(bin => bin.Key)
            .Select(bin => (1 + (bin.Key * width), bin.Value / (values.Length * width)));
    }

    private static Plot Uniform(string name, double min, double max, double[] values)
    {
        if (values.All(double.IsInteger))
        {
            var shares = values.CountBy(value => value).Select(count => (count.Key, (double)count.Value / values.Length));
            return new Plot("", name, "Share of SKUs").Bars("", shares, Colour.Blue).HorizontalLine(1 / (max - min + 1));
        }

        return new Plot("", name, "Density").Histogram("", values, bins: 10, density: true, Colour.Blue).HorizontalLine(1 / (max - min));
    }

    private static bool FitsRange(double[] values, double min, double max) =>
        HasMean(values, (min + max) / 2) && values.All(value => value >= min && value <= max);

    private static bool HasMean(double[] values, double mean) =>
        Math.Abs(values.Average() - mean) < 4 * Deviation(values) / Math.Sqrt(values.Length);

    // For a triangle, the standard error of a standard deviation is √(0.35/n) of it.
    private static bool HasSpread(double[] values, double spread) =>
        Math.Abs((Deviation(values) * Math.Sqrt(6) / spread) - 1) < 4 * Math.Sqrt(0.35 / values.Length);

    private static double Deviation(double[] values)
    {
        var mean = values.Average();
        return Math.Sqrt(values.Average(value => (value - mean) * (value - mean)));
    }
}
