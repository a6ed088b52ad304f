using static System.FormattableString;

namespace BlockStacking;

/// <summary>
/// A pattern of demand that repeats from time 0. It multiplies the demand rate by factors that average 1, so the SKU's rate
/// stays its long-run mean. Production rates, batches and reorder points do not follow it.
/// </summary>
/// <example>
/// With rates per day, a year that swings by ±40%, and a week with no demand on two days:
/// <code>
/// var year = Variability.Poisson with { Season = Season.Wave(period: 365, amplitude: 0.4) };
/// var week = Variability.Poisson with { Season = new Season(period: 7, [1, 1, 1, 1, 1, 0, 0]) };
/// </code>
/// </example>
public sealed record Season
{
    private const int WaveSteps = 120;
    private const int MostSteps = 100_000;

    private readonly double[] factors;

    // At place i, the factors before step i added up: the demand so far, in steps at the mean rate.
    private readonly double[] before;

    /// <summary>A season of equal steps, such as twelve months, each with a steady rate.</summary>
    /// <param name="period">The length of the whole pattern, in the rates' unit of time.</param>
    /// <param name="demand">The demand in each step, on any scale. A step may have none.</param>
    /// <exception cref="InvalidInputException">The period is out of range, a demand is negative, or none is above 0.</exception>
    public Season(double period, IEnumerable<double> demand)
    {
        ArgumentNullException.ThrowIfNull(demand);
        double[] given = [.. demand.Take(MostSteps + 1)];
        new Checks()
            .Value(period is >= 1e-9 and <= 1e12, "season_length", period, "Give the length of the whole pattern, above 0.")
            .That(
                given.Length <= MostSteps && given.All(step => step is >= 0 and < 1e100) && given.Any(step => step > 0),
                "season",
                "These are not the demands of a season.",
                Invariant($"Give up to {MostSteps:N0} finite numbers, none negative and at least one above 0."))
            .ThrowIfAny();
        var mean = given.Average();
        Period = period;
        factors = Array.ConvertAll(given, step => step / mean);
        before = new double[factors.Length + 1];
        for (var step = 0; step < factors.Length; step++)
        {
            before[step + 1] = before[step] + factors[step];
        }
    }

    /// <summary>The length of the whole pattern, in the rates' unit of time.</summary>
    public double Period { get; }

    /// <summary>Each step's demand rate over the mean rate.</summary>
    public IReadOnlyList<double> Factors => Array.AsReadOnly(factors);

    /// <summary>A smooth swing, 1 − amplitude·cos(2πt/period), in 120 steps. Demand is lowest at time 0 and highest half way.</summary>
    /// <param name="period">The length of the whole swing, in the rates' unit of time.</param>
    /// <param name="amplitude">How far the rate swings, from 0 to 1: 0.4 is ±40%.</param>
    /// <exception cref="InvalidInputException">A value is out of range.</exception>
    public static Season Wave(double period, double amplitude)
    {
        Checks.Within("season", amplitude, 0, 1, "a swing as a share of the mean, such as 0.4 for ±40%,");
        return new(period, Enumerable.Range(0, WaveSteps).Select(step => 1 - (amplitude * Math.Cos(Math.Tau * (step + 0.5) / WaveSteps))));
    }

    /// <summary>Whether the two have the same period and factors.</summary>
    public bool Equals(Season? other) => other is not null && Period == other.Period && factors.AsSpan().SequenceEqual(other.factors);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Period, factors.Length, factors[0]);

    /// <summary>The season in a line, such as "0.6 to 1.4 times the mean, every 365".</summary>
    public override string ToString() => Invariant($"{factors.Min():0.##} to {factors.Max():0.##} times the mean, every {Period:G6}");

    /// <summary>The step that a time falls in: when it ends, and its factor.</summary>
    internal (double End, double Factor) StepAt(double time)
    {
        var (periods, step, _) = Locate(time);
        return ((periods + ((step + 1d) / factors.Length)) * Period, factors[step]);
    }

    /// <summary>
    /// When the demand since <paramref name="time"/> equals that of this long at the mean rate. A negative length looks back.
    /// </summary>
    internal double After(double time, double lengthAtMeanRate)
    {
        var (periods, step, into) = Locate(time);
        var total = before[^1];
        var target = before[step] + (into * factors[step]) + (lengthAtMeanRate / Period * total);
        var morePeriods = Math.Floor(target / total);
        var rest = Math.Clamp(target - (morePeriods * total), 0, Math.BitDecrement(total));
        var last = LastStepWithin(rest);
        var steps = last + ((rest - before[last]) / factors[last]);
        return (periods + morePeriods + (steps / factors.Length)) * Period;
    }

    /// <summary>The whole periods before a time, its step, and the share of that step that has passed.</summary>
    private (double Periods, int Step, double Into) Locate(double time)
    {
        var periods = Math.Floor(time / Period);
        var steps = ((time / Period) - periods) * factors.Length;
        var step = Math.Min((int)steps, factors.Length - 1);
        return (periods, step, steps - step);
    }

    // Of steps that start with the same demand so far, only the last has any of its own.
    private int LastStepWithin(double demand)
    {
        var found = Array.BinarySearch(before, demand);
        var step = found >= 0 ? found : ~found - 1;
        while (before[step + 1] <= demand)
        {
            step++;
        }

        return step;
    }
}
