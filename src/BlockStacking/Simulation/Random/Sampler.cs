namespace BlockStacking.Simulation;

/// <summary>Draws from a <see cref="Distribution"/>, whose values have a mean of 1.</summary>
internal sealed class Sampler(Distribution shape, RandomStream random)
{
    private readonly double logDeviation = shape.LogDeviation;
    private StreamAsRandom? forFunction;
    private double? spareNormal;

    /// <exception cref="InvalidInputException">The user's function gave a value that is negative or not finite.</exception>
    public double Next() => shape.Kind switch
    {
        DistributionKind.Triangular => 1 + (shape.EquivalentSpread * random.NextTriangular()),
        DistributionKind.Exponential => -Math.Log(AboveZero()),
        DistributionKind.Gamma => shape.Cv * shape.Cv * Gamma(1 / (shape.Cv * shape.Cv)),
        DistributionKind.Lognormal => Math.Exp(logDeviation * (Normal() - (logDeviation / 2))),
        DistributionKind.Sample => shape.Values[random.NextWhole(0, shape.Values.Length - 1)],
        _ => shape.Function!(forFunction ??= new StreamAsRandom(random)),
    };

    private double AboveZero() => 1 - random.NextUniform();

    // Marsaglia's polar method, which makes two at a time.
    private double Normal()
    {
        if (spareNormal is { } spare)
        {
            spareNormal = null;
            return spare;
        }

        while (true)
        {
            var x = random.NextUniform(-1, 1);
            var y = random.NextUniform(-1, 1);
            var squaredRadius = (x * x) + (y * y);
            if (squaredRadius is > 0 and < 1)
            {
                var scale = Math.Sqrt(-2 * Math.Log(squaredRadius) / squaredRadius);
                spareNormal = y * scale;
                return x * scale;
            }
        }
    }

    // Marsaglia and Tsang's method (2000), with a scale of 1.
    private double Gamma(double order)
    {
        if (order < 1)
        {
            return Gamma(order + 1) * Math.Pow(AboveZero(), 1 / order);
        }

        var d = order - (1 / 3d);
        var c = 1 / Math.Sqrt(9 * d);
        while (true)
        {
            var x = Normal();
            var root = 1 + (c * x);
            var cube = root * root * root;
            var uniform = AboveZero();

            // The first test needs no logarithm, and passes nearly all that the second would.
            var isClearlyUnder = uniform < 1 - (0.0331 * x * x * x * x);
            if (cube > 0 && (isClearlyUnder || Math.Log(uniform) < (x * x / 2) + (d * (1 - cube + Math.Log(cube)))))
            {
                return d * cube;
            }
        }
    }
}
