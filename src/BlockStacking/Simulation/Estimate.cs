using System.Globalization;

namespace BlockStacking.Simulation;

/// <summary>A mean over independent replications, with its 95% confidence interval by Student's t.</summary>
public readonly record struct Estimate
{
    /// <summary>The sample mean.</summary>
    public double Mean { get; internal init; }

    /// <summary>
    /// The ±: half the interval's width. It is infinite for a single replication, which says nothing about its own error.
    /// </summary>
    public double Margin { get; private init; }

    /// <summary>The interval's lower end.</summary>
    public double Low => Mean - Margin;

    /// <summary>The interval's upper end.</summary>
    public double High => Mean + Margin;

    /// <summary>The standard deviation of one replication's value; 0 for a single replication.</summary>
    internal double Deviation { get; private init; }

    /// <summary>The standard deviation of the mean; 0 for a single replication.</summary>
    internal double StandardError { get; private init; }

    /// <summary>Summarizes one value from each replication.</summary>
    /// <exception cref="InvalidInputException">There are no values.</exception>
    public static Estimate Of(IEnumerable<double> values)
    {
        ArgumentNullException.ThrowIfNull(values);
        var sample = values.ToList();
        if (sample.Count == 0)
        {
            throw new InvalidInputException("There are no values to estimate from.", "Give at least one.");
        }

        var mean = sample.Average();
        var freedom = sample.Count - 1;
        if (freedom == 0)
        {
            return new Estimate { Mean = mean, Margin = double.PositiveInfinity };
        }

        var variance = sample.Sum(value => (value - mean) * (value - mean)) / freedom;
        return new Estimate
        {
            Mean = mean,
            Margin = StudentT.Critical95(freedom) * Math.Sqrt(variance / sample.Count),
            Deviation = Math.Sqrt(variance),
            StandardError = Math.Sqrt(variance) / Math.Sqrt(sample.Count),
        };
    }

    /// <summary>The mean and margin, to the margin's second figure, such as 0.81603 ± 0.00021.</summary>
    public override string ToString()
    {
        var decimals = double.IsNormal(Margin) ? (int)Math.Clamp(1 - Math.Floor(Math.Log10(Margin)), 0, 8) : 4;
        var format = $"F{decimals}";
        var culture = CultureInfo.InvariantCulture;
        return $"{Mean.ToString(format, culture)} ± {Margin.ToString(format, culture)}";
    }

    /// <summary>Half the width of the 95% interval; null for fewer than two values.</summary>
    internal static double? MarginOf(IEnumerable<double> sample) => sample.ToList() is { Count: > 1 } values ? Of(values).Margin : null;
}
