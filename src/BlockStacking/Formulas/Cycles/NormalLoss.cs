using System.Numerics;
using System.Runtime.CompilerServices;

namespace BlockStacking.Formulas;

/// <summary>The normal loss function, on a vector of values at a time. Single precision is ample for an approximation.</summary>
internal static class NormalLoss
{
    /// <summary>A mean further from 0 than this many standard deviations gains under a ten-thousandth of one.</summary>
    public const float Reach = 3.5f;

    /// <summary>
    /// E[X⁺] − (E[X])⁺ for a symmetric, nearly normal X whose mean is k standard deviations σ from 0. It is
    /// σ·(φ(k) − k·(1 − Φ(k)) + γ·(k² − 1)·φ(k)/24). The first two terms are the normal loss function. The third is
    /// Edgeworth's correction for the excess kurtosis γ, which matters while X is a sum of only a few inter-arrival times.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Gain(Vector<float> mean, Vector<float> variance, Vector<float> fourthCumulant)
    {
        variance = Vector.MaxNative(variance, Vector.Create(1e-18f));
        var distance = Vector.Abs(mean);
        var deviation = Vector.SquareRoot(variance);
        var precision = Vector<float>.One / variance;
        var k = Vector.MinNative(distance * precision * deviation, Vector.Create(Reach));
        var kSquared = Vector.MinNative(mean * mean * precision, Vector.Create(Reach * Reach));
        var kurtosis = fourthCumulant * precision * precision;

        // Both are still to be multiplied by φ(k).
        var correction = kurtosis * Step(kSquared, Vector.Create(1 / 24f), -1 / 24f);
        var loss = Vector.MultiplyAddEstimate(-k, TailOverDensity(k), Vector<float>.One + correction);
        return deviation * Density(kSquared) * Vector.MaxNative(loss, Vector<float>.Zero);
    }

    /// <summary>
    /// The same for an X with skewness s, where k now has the sign of the mean. Edgeworth's series gains two terms:
    /// σ·φ(k)·(s²·(k⁴ − 6k² + 3)/72 − s·k/6).
    /// </summary>
    public static Vector<float> SkewedGain(Vector<float> mean, Vector<float> variance, Vector<float> third, Vector<float> fourth)
    {
        variance = Vector.MaxNative(variance, Vector.Create(1e-18f));
        var deviation = Vector.SquareRoot(variance);
        var k = Vector.ClampNative(mean / deviation, Vector.Create(-Reach), Vector.Create(Reach));
        var kSquared = k * k;
        var skewness = third / variance / deviation;
        var kurtosis = fourth / variance / variance;

        var normal = Vector<float>.One - (Vector.Abs(k) * TailOverDensity(Vector.Abs(k)));
        var first = skewness * k * (-1 / 6f);
        var second = (kurtosis * Step(kSquared, Vector.Create(1 / 24f), -1 / 24f))
            + (skewness * skewness * Step(kSquared, Step(kSquared, Vector.Create(1 / 72f), -6 / 72f), 3 / 72f));
        return deviation * Density(kSquared) * Vector.MaxNative(normal + first + second, Vector<float>.Zero);
    }

    /// <summary>φ(k) within the reach, as the 16th power of a short series for exp(−k²/32). The general exp is far slower.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Density(Vector<float> kSquared)
    {
        var x = kSquared * (-1 / 32f);
        var power = Step(x, Vector.Create(1 / 120f), 1 / 24f);
        power = Step(x, power, 1 / 6f);
        power = Step(x, power, 1 / 2f);
        power = Step(x, power, 1);
        power = Step(x, power, 1);
        power *= power;
        power *= power;
        power *= power;
        return power * power * (1 / MathF.Sqrt(MathF.Tau));
    }

    /// <summary>(1 − Φ(k))/φ(k), by Abramowitz and Stegun's formula 26.2.17, which gives Φ to seven places.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> TailOverDensity(Vector<float> k)
    {
        var t = Vector<float>.One / Step(k, Vector.Create(0.2316419f), 1);
        var sum = Step(t, Vector.Create(1.330274429f), -1.821255978f);
        sum = Step(t, sum, 1.781477937f);
        sum = Step(t, sum, -0.356563782f);
        return t * Step(t, sum, 0.319381530f);
    }

    /// <summary>One step of Horner's rule for a polynomial in x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Step(Vector<float> x, Vector<float> sum, float coefficient) =>
        Vector.MultiplyAddEstimate(x, sum, Vector.Create(coefficient));
}
