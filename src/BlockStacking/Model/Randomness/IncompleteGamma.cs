namespace BlockStacking;

/// <summary>The regularized incomplete gamma function, which gives the tails of the gamma, Poisson and normal distributions.</summary>
internal static class IncompleteGamma
{
    private const double Precision = 1e-15;

    // Beyond this the sums are long and lose digits, while the cube root of a gamma variable is normal to eight places.
    private const double LargeShape = 1e6;

    /// <summary>P(a, x): the chance that a gamma variable of shape a and scale 1 is below x.</summary>
    public static double Lower(double shape, double x)
    {
        if (x <= 0)
        {
            return 0;
        }

        if (shape > LargeShape)
        {
            return NormalTail(-NormalScore(shape, x));
        }

        var front = Front(shape, x);
        return x < shape + 1 ? front * Series(shape, x) : 1 - (front / ContinuedFraction(shape, x));
    }

    /// <summary>xᵃ·e⁻ˣ/Γ(a), which is x times that variable's density.</summary>
    public static double Front(double shape, double x) => shape > LargeShape
        ? Math.Exp(-Math.Pow(NormalScore(shape, x), 2) / 2) * Math.Sqrt(shape / Math.Tau) * Math.Cbrt(x / shape)
        : Math.Exp((shape * Math.Log(x)) - x - LogGamma(shape));

    /// <summary>1 − Φ(z): the chance that a standard normal variable is above z.</summary>
    public static double NormalTail(double z) => (1 - Math.CopySign(Lower(0.5, z * z / 2), z)) / 2;

    // Wilson and Hilferty's.
    private static double NormalScore(double shape, double x) => 3 * Math.Sqrt(shape) * (Math.Cbrt(x / shape) - 1 + (1 / (9 * shape)));

    // Σ xⁿ/(a(a + 1)…(a + n)): Abramowitz and Stegun, 6.5.29.
    private static double Series(double shape, double x)
    {
        var term = 1 / shape;
        var sum = term;
        for (var n = 1; term > Precision * sum; n++)
        {
            term *= x / (shape + n);
            sum += term;
        }

        return sum;
    }

    // Legendre's fraction b₀ + a₁/(b₁ + a₂/…), with aₙ = n(a − n) and bₙ = x − a + 2n + 1, by Lentz's method.
    private static double ContinuedFraction(double shape, double x)
    {
        var value = x - shape + 1;
        var numerators = value;
        var denominators = 0d;
        var change = 0d;
        for (var n = 1; Math.Abs(change - 1) > 10 * Precision; n++)
        {
            var a = n * (shape - n);
            var b = x - shape + (2d * n) + 1;
            numerators = b + (a / numerators);
            denominators = 1 / (b + (a * denominators));
            change = numerators * denominators;
            value *= change;
        }

        return value;
    }

    // Stirling's series, once Γ(x + 1) = x·Γ(x) has raised x far enough.
    private static double LogGamma(double x)
    {
        var product = 1d;
        for (; x < 20; x++)
        {
            product *= x;
        }

        var series = (1 / (12 * x)) - (1 / (360 * Math.Pow(x, 3))) + (1 / (1260 * Math.Pow(x, 5))) - (1 / (1680 * Math.Pow(x, 7)));
        return ((x - 0.5) * Math.Log(x)) - x + (Math.Log(Math.Tau) / 2) + series - Math.Log(product);
    }
}
