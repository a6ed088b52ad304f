using static System.FormattableString;

namespace BlockStacking;

/// <summary>
/// How a random time or batch size varies about its mean. A distribution is only a shape: each SKU scales it to its own
/// mean, which is 1/λ between demands, 1/P between arrivals and Q for a batch. So one distribution can serve all SKUs.
/// </summary>
/// <example>
/// <code>
/// var lumpy = new Variability { Demand = Distribution.Gamma(cv: 2), Batch = Distribution.Empirical([40, 40, 60, 80]) };
/// var uniform = Distribution.Custom(random => 2 * random.NextDouble());
/// </code>
/// </example>
public sealed record Distribution
{
    private const double LeastCv = 0.001;
    private const double MostCv = 10;
    private const int TrialDraws = 50_000;

    private Distribution(DistributionKind kind, double cv, double skewness, double kurtosis)
    {
        Kind = kind;
        Cv = cv;
        Skewness = skewness;
        Kurtosis = kurtosis;
        EquivalentSpread = cv * Math.Sqrt(6);
    }

    /// <summary>Always the mean.</summary>
    public static Distribution Constant { get; } = Triangular(0);

    /// <summary>Exponential. As the time between demands, it makes demand a Poisson process.</summary>
    public static Distribution Exponential { get; } = new(DistributionKind.Exponential, cv: 1, skewness: 2, kurtosis: 6);

    /// <summary>The coefficient of variation: the standard deviation over the mean.</summary>
    public double Cv { get; }

    /// <summary>The half-width as a share of the mean, if this is triangular or constant; else null.</summary>
    public double? Spread => Kind == DistributionKind.Triangular ? EquivalentSpread : null;

    internal DistributionKind Kind { get; }

    internal double Skewness { get; }

    /// <summary>The excess kurtosis, which is 0 for a normal distribution.</summary>
    internal double Kurtosis { get; }

    /// <summary>The spread of a triangular distribution with the same variance.</summary>
    internal double EquivalentSpread { get; private init; }

    /// <summary>The user's sample, or trial draws of the user's function: in rising order, and scaled to a mean of 1.</summary>
    internal double[] Values { get; private init; } = [];

    /// <summary>The user's function, checked and scaled to a mean of 1.</summary>
    internal Func<Random, double>? Function { get; private init; }

    /// <summary>σ, the standard deviation of the logarithm, if this is lognormal.</summary>
    internal double LogDeviation => Math.Sqrt(Math.Log(1 + (Cv * Cv)));

    /// <summary>Symmetric triangular, as in the paper's Table 2.</summary>
    /// <param name="spread">The half-width as a share of the mean, from 0 to 1: 0.3 is ±30%.</param>
    /// <exception cref="InvalidInputException">The spread is out of range.</exception>
    public static Distribution Triangular(double spread)
    {
        Checks.Within("spread", spread, 0, 1, "a share of the mean, such as 0.3 for ±30%,");
        return new(DistributionKind.Triangular, spread / Math.Sqrt(6), skewness: 0, kurtosis: -0.6) { EquivalentSpread = spread };
    }

    /// <summary>Gamma, with shape 1/cv². It is constant at 0, exponential at 1, and comes in bursts above that.</summary>
    /// <param name="cv">The standard deviation over the mean, from 0 to 10.</param>
    /// <exception cref="InvalidInputException">The coefficient of variation is out of range.</exception>
    public static Distribution Gamma(double cv) => CheckedCv(cv) switch
    {
        < LeastCv => Constant,
        1 => Exponential,
        _ => new(DistributionKind.Gamma, cv, skewness: 2 * cv, kurtosis: 6 * cv * cv),
    };

    /// <summary>Lognormal, which has a longer tail than the gamma distribution of the same variance.</summary>
    /// <param name="cv">The standard deviation over the mean, from 0 to 10.</param>
    /// <exception cref="InvalidInputException">The coefficient of variation is out of range.</exception>
    public static Distribution Lognormal(double cv)
    {
        var w = 1 + (CheckedCv(cv) * cv);
        var kurtosis = Math.Pow(w, 4) + (2 * Math.Pow(w, 3)) + (3 * w * w) - 6;
        return cv < LeastCv ? Constant : new(DistributionKind.Lognormal, cv, skewness: (w + 2) * cv, kurtosis);
    }

    /// <summary>
    /// The empirical distribution of observed values, each as likely as any other. They are scaled like any shape, so to
    /// draw them as they are, give the SKU their mean: a rate of <c>1 / values.Average()</c>.
    /// </summary>
    /// <param name="values">Times or batch sizes, in any unit.</param>
    /// <exception cref="InvalidInputException">A value is negative or not finite, or none is above 0.</exception>
    public static Distribution Empirical(IEnumerable<double> values)
    {
        ArgumentNullException.ThrowIfNull(values);
        double[] sample = [.. values.Select(value => CheckedValue(value, "The sample holds"))];
        new Checks()
            .That(sample.Any(value => value > 0), "distribution", "The sample has no value above 0.", "Give the times or sizes observed.")
            .ThrowIfAny();
        return Measured(DistributionKind.Sample, sample);
    }

    /// <summary>
    /// Your own distribution. The function is tried 50,000 times at once, to check it and to measure its moments. Simulations
    /// then call it from several threads, and give one answer for one seed if it uses only the generator that it is given.
    /// </summary>
    /// <param name="draw">Returns one value, 0 or more.</param>
    /// <param name="mean">The exact mean of its values, by which they are divided.</param>
    /// <exception cref="InvalidInputException">A value is negative or not finite, or the values do not have that mean.</exception>
    public static Distribution Custom(Func<Random, double> draw, double mean = 1)
    {
        ArgumentNullException.ThrowIfNull(draw);
        new Checks()
            .Value(double.IsNormal(mean) && mean > 0, "mean", mean, "Give the mean of the function's values, above 0.")
            .ThrowIfAny();
        double Scaled(Random random) => CheckedValue(draw(random), "Your function gave") / mean;

        var trial = new Random(1);
        double[] values = [.. Enumerable.Range(0, TrialDraws).Select(_ => Scaled(trial))];
        var found = values.Average();
        var standardError = Math.Sqrt(values.Average(value => (value - found) * (value - found)) / TrialDraws);
        new Checks()
            .That(
                Math.Abs(found - 1) <= (6 * standardError) + 1e-6,
                "mean",
                Invariant($"Your function's values average {found * mean:G3}, and its mean was given as {mean:G6}."),
                "Give its exact mean, or the SKUs' rates would be wrong.")
            .ThrowIfAny();
        return Measured(DistributionKind.Custom, values) with { Function = Scaled };
    }

    /// <summary>Reads constant, exponential, triangular:SPREAD, gamma:CV, lognormal:CV, or a list such as sample:2,3,7.5.</summary>
    /// <exception cref="InvalidInputException">The text is none of these, or a number is out of range.</exception>
    public static Distribution Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var parts = text.Split(':', 2, StringSplitOptions.TrimEntries);
        var numbers = parts is [_, var list] ? NumberList.Parse(list) : [];
        return (parts[0].ToLowerInvariant(), numbers) switch
        {
            ("constant", []) => Constant,
            ("exponential", []) => Exponential,
            ("triangular", [var spread]) => Triangular(spread),
            ("gamma", [var cv]) => Gamma(cv),
            ("lognormal", [var cv]) => Lognormal(cv),
            ("sample", [_, ..]) => Empirical(numbers),
            _ => throw new InvalidInputException(
                $"'{text}' is not a distribution.",
                "Give constant, exponential (for Poisson demand), triangular:0.3, gamma:1.5, lognormal:1.5 or sample:2,3,7.5. "
                + "The number after gamma or lognormal is the standard deviation over the mean."),
        };
    }

    /// <summary>Whether the two are the same shape. Samples are equal if their values are, in any order.</summary>
    public bool Equals(Distribution? other) =>
        other is not null
        && (Kind, Cv, EquivalentSpread, Function) == (other.Kind, other.Cv, other.EquivalentSpread, other.Function)
        && (Values == other.Values || Values.AsSpan().SequenceEqual(other.Values));

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Kind, Cv);

    /// <summary>The distribution as <see cref="Parse"/> reads it, such as gamma:1.5. A sample or a function is only summarized.</summary>
    public override string ToString() => Kind switch
    {
        DistributionKind.Triangular => Cv == 0 ? "constant" : Invariant($"triangular:{Spread}"),
        DistributionKind.Exponential => "exponential",
        DistributionKind.Gamma => Invariant($"gamma:{Cv}"),
        DistributionKind.Lognormal => Invariant($"lognormal:{Cv}"),
        DistributionKind.Sample => Invariant($"sample of {Values.Length} (CV {Cv:0.###})"),
        _ => Invariant($"custom (CV {Cv:0.###})"),
    };

    /// <summary>The text, with a checksum of any values that it only summarizes. It is the same in every process.</summary>
    internal string Identity()
    {
        const ulong Multiplier = 0x9E3779B97F4A7C15;
        var checksum = Values.Select(BitConverter.DoubleToUInt64Bits)
            .Aggregate(0UL, (sum, bits) => (ulong.RotateLeft(sum, 29) ^ bits) * Multiplier);
        return Values.Length == 0 ? ToString() : Invariant($"{this} #{checksum:x16}");
    }

    /// <summary>The chance of a value of so many times the mean, or more.</summary>
    internal double ChanceOfAtLeast(double multiple) => Kind switch
    {
        DistributionKind.Triangular => multiple >= 1 ? TriangularTail(multiple - 1) : 1 - TriangularTail(1 - multiple),
        DistributionKind.Exponential => Math.Exp(-multiple),
        DistributionKind.Gamma => 1 - IncompleteGamma.Lower(1 / (Cv * Cv), multiple / (Cv * Cv)),
        DistributionKind.Lognormal => IncompleteGamma.NormalTail((Math.Log(multiple) / LogDeviation) + (LogDeviation / 2)),
        _ => (double)CountOfAtLeast(multiple) / Values.Length,
    };

    private static double CheckedCv(double cv) => Checks.Within("cv", cv, 0, MostCv, "the standard deviation over the mean,");

    private static double CheckedValue(double value, string source) => value is >= 0 and < 1e100
        ? value
        : throw new InvalidInputException(
            Invariant($"{source} {value:G6}, which is no time or batch size."), "Every value must be finite, and 0 or more.");

    private static Distribution Measured(DistributionKind kind, double[] sample)
    {
        Array.Sort(sample);
        var mean = sample.Average();
        double[] values = [.. sample.Select(value => value / mean)];

        // Equal values may differ from their mean by a rounding error.
        var cv = values[0] == values[^1] ? 0 : Math.Sqrt(values.Average(value => (value - 1) * (value - 1)));
        double Moment(int order) => cv > 0 ? values.Average(value => Math.Pow((value - 1) / cv, order)) : 0;
        return new(kind, cv, Moment(3), Moment(4) - 3) { Values = values };
    }

    private double TriangularTail(double distance) => distance < EquivalentSpread ? Math.Pow(1 - (distance / EquivalentSpread), 2) / 2 : 0;

    private int CountOfAtLeast(double multiple)
    {
        // The comparer finds no value equal, so the search ends at the first that is large enough.
        var first = ~Array.BinarySearch(Values, multiple, Comparer<double>.Create((value, least) => value < least ? -1 : 1));
        return Values.Length - first;
    }
}
