using System.Globalization;

namespace BlockStacking.Simulation;

/// <summary>A mean over independent replications, with its 95% confidence interval by Student's t.</summary>
public readonly record struct Estimate
{
    /// <summary>The sample mean.</summary>
    public double Mean { get; private init; }

    /// <summary>
    /// The ±: half the interval's width. It is infinite for a single replication, which says nothing about its own error.
    /// </summary>
    public double Margin { get; private init; }

    /// <summary>The interval's lower end.</summary>
    public double Low => Mean - Margin;

    /// <summary>The interval's upper end.</summary>
    public double High => Mean + Margin;

    /// <summary>Summarizes one value from each replication.</summary>
    /// <exception cref="InvalidInputException">There are no values.</exception>
    public static Estimate Of(IEnumerable<double> values)
    {
        var sample = values.ToList();
        if (sample.Count == 0)
        {
            throw new InvalidInputException("There are no values to estimate from.", "Give at least one.");
        }

        var (mean, freedom) = (sample.Average(), sample.Count - 1);
        var squares = sample.Sum(value => (value - mean) * (value - mean));
        var margin = freedom == 0
            ? double.PositiveInfinity
            : StudentT.Critical95(freedom) * Math.Sqrt(squares / freedom / sample.Count);
        return new Estimate { Mean = mean, Margin = margin };
    }

    /// <summary>The mean and margin, to the margin's second figure, such as 0.81603 ± 0.00021.</summary>
    public override string ToString()
    {
        var decimals = double.IsNormal(Margin) ? (int)Math.Clamp(1 - Math.Floor(Math.Log10(Margin)), 0, 8) : 4;
        var (format, culture) = ($"F{decimals}", CultureInfo.InvariantCulture);
        return $"{Mean.ToString(format, culture)} ± {Margin.ToString(format, culture)}";
    }
}
