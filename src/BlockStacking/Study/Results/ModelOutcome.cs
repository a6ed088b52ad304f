using System.Text.Json.Serialization;

namespace BlockStacking.Study;

/// <summary>A model's answer to one test problem, judged by the simulation.</summary>
public sealed record ModelOutcome
{
    [JsonConstructor]
    internal ModelOutcome(int depth, double utilization, double depthError, double utilizationError)
    {
        Depth = depth;
        Utilization = utilization;
        DepthError = depthError;
        UtilizationError = utilizationError;
    }

    /// <summary>The depth that the model chooses.</summary>
    public int Depth { get; }

    /// <summary>The simulated utilization at that depth, as a share.</summary>
    public double Utilization { get; }

    /// <summary>The problem's term of equation 37, in percent: |x_S − x*|/x_S, where x_S is the simulation's best depth.</summary>
    public double DepthError { get; }

    /// <summary>
    /// The problem's term of equation 38, in percent: |U_S − U|/U_S averaged over all the depths, where U_S is the
    /// replications' mean utilization. The printed equation divides its 46 terms by 45; this divides by their number.
    /// </summary>
    public double UtilizationError { get; }

    /// <summary>
    /// By how many percent <paramref name="other"/> falls short of <paramref name="reference"/>; 0 if there is no stock to
    /// compare.
    /// </summary>
    internal static double Shortfall(double reference, double other) => reference > 0 ? 100 * (reference - other) / reference : 0;
}
