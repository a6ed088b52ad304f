using System.Text.Json.Serialization;

namespace BlockStacking.Study;

/// <summary>One test problem: what the simulation found, and how each model fared against it.</summary>
public sealed record ProblemOutcome
{
    [JsonConstructor]
    internal ProblemOutcome(
        string set,
        int skuCount,
        int bestDepth,
        double bestUtilization,
        bool intervalsApart,
        ModelOutcome finite,
        ModelOutcome infinite,
        ModelOutcome exact,
        ModelOutcome? expected)
    {
        Set = set;
        SkuCount = skuCount;
        BestDepth = bestDepth;
        BestUtilization = bestUtilization;
        IntervalsApart = intervalsApart;
        Finite = finite;
        Infinite = infinite;
        Exact = exact;
        Expected = expected;
    }

    /// <summary>
    /// The problem's set: <c>instant</c>, <c>faster</c> or <c>slower</c> (section 4.2); <c>band_1</c> to <c>band_10</c>;
    /// or Table 4's <c>fitted</c> or <c>as_written</c>. In the last, the closed forms stand in for the simulation unless
    /// <see cref="StudySettings.SimulateAsWritten"/> is set. See also <see cref="StudySettings.JudgedByExpected"/>.
    /// </summary>
    public string Set { get; }

    /// <summary>How many SKUs the problem holds.</summary>
    public int SkuCount { get; }

    /// <summary>The depth with the least simulated waste.</summary>
    public int BestDepth { get; }

    /// <summary>The simulated utilization at that depth, as a share.</summary>
    public double BestUtilization { get; }

    /// <summary>Whether the 95% interval of that depth's waste is clear of both its neighbours' intervals.</summary>
    public bool IntervalsApart { get; }

    /// <summary>The paper's closed forms for the SKUs' own production rates.</summary>
    public ModelOutcome Finite { get; }

    /// <summary>The classical closed forms, which take every production rate to be infinite.</summary>
    public ModelOutcome Infinite { get; }

    /// <summary>The exact cycle, averaged over batch sizes. The paper does not have it.</summary>
    public ModelOutcome Exact { get; }

    /// <summary>The expected method, which the paper does not have either. It is null outside section 4.2's sets.</summary>
    public ModelOutcome? Expected { get; }
}
