namespace BlockStacking.Formulas;

/// <summary>The pallets demanded in a lead time, when their inter-arrival times are independent and gamma distributed.</summary>
/// <remarks>Time is in mean inter-arrival times, so the lead time is m, its mean demand. S(k) is the time that k demands take.</remarks>
internal sealed class LeadTimeDemand
{
    private const double Negligible = 1e-16;

    // At place k, from 1, until the chances are negligible or k passes the most that will be asked.
    private readonly List<double> atLeast = [1];
    private readonly List<double> atLeastBeforeADemand = [1];

    /// <param name="mean">m = λL.</param>
    /// <param name="cv">The inter-arrival times' standard deviation over their mean.</param>
    /// <param name="most">The largest k that will be asked.</param>
    public LeadTimeDemand(double mean, double cv, int most)
    {
        var variance = cv * cv;
        var timeLeftBefore = mean;
        for (var k = 1; k <= most && atLeast[^1] > Negligible; k++)
        {
            var (chance, timeLeft) = cv > 0 ? Gamma(k / variance, mean / variance, k, mean) : Constant(k, mean);

            // For Poisson demand the two agree, and the first has no subtraction to lose digits in.
            atLeast.Add(cv == 1 ? chance : Math.Clamp(timeLeftBefore - timeLeft, 0, 1));
            atLeastBeforeADemand.Add(chance);
            timeLeftBefore = timeLeft;
        }
    }

    /// <summary>The chance of k demands or more in the lead time before a random moment: E(m − S(k − 1))⁺ − E(m − S(k))⁺.</summary>
    public double AtLeast(int k) => At(atLeast, k);

    /// <summary>The chance of k or more in the lead time before a demand, which is that of S(k) &lt; m. It decides the fill rate.</summary>
    public double AtLeastBeforeADemand(int k) => At(atLeastBeforeADemand, k);

    private static double At(List<double> chances, int k) => k < chances.Count ? chances[Math.Max(k, 0)] : 0;

    // An order that arrives at the moment of a demand is in time for it, however the product λL was rounded.
    private static (double Chance, double TimeLeft) Constant(int k, double mean) =>
        k < mean * (1 - 1e-12) ? (1, mean - k) : (0, 0);

    private static (double Chance, double TimeLeft) Gamma(double shape, double x, int k, double mean)
    {
        var chance = IncompleteGamma.Lower(shape, x);
        return (chance, ((mean - k) * chance) + (k * IncompleteGamma.Front(shape, x) / shape));
    }
}
