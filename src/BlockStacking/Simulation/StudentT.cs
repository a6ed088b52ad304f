using System.Collections.Concurrent;

namespace BlockStacking.Simulation;

/// <summary>The one quantile that the intervals need, which spares the library a statistics package.</summary>
internal static class StudentT
{
    private static readonly ConcurrentDictionary<int, double> Known = new();

    /// <summary>The t with P(|T| ≤ t) = 0.95.</summary>
    public static double Critical95(int freedom) => Known.GetOrAdd(freedom, Bisect);

    private static double Bisect(int freedom)
    {
        // The answer lies between 1.96, for a huge sample, and 12.71, for two values.
        var low = 1.9;
        var high = 13d;
        while (high - low > 1e-11)
        {
            var middle = (low + high) / 2;
            if (ChanceWithin(middle, freedom) < 0.95)
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        return high;
    }

    // The finite series for whole degrees of freedom (Abramowitz and Stegun, 26.7.3 and 26.7.4).
    private static double ChanceWithin(double t, int freedom)
    {
        var angle = Math.Atan(t / Math.Sqrt(freedom));
        var (sin, cos) = Math.SinCos(angle);
        var odd = freedom % 2 == 1;
        var sum = 0d;
        var term = odd ? cos : 1;
        for (var power = freedom % 2; power <= freedom - 2; power += 2)
        {
            sum += term;
            term *= cos * cos * (power + 1) / (power + 2);
        }

        return odd ? 2 / Math.PI * (angle + (sin * sum)) : sin * sum;
    }
}
