namespace BlockStacking.Study;

/// <summary>One of Table 4's nine means, ours beside the paper's, judged by how much such a mean varies by chance.</summary>
public sealed record Table4Mean
{
    private const double MostErrorsApart = 2;

    internal Table4Mean(Table4Row ours, double oursByClosedForms, IReadOnlyList<double> redrawn, IReadOnlyList<double> redrawnAtPapersSize)
    {
        SkuCount = ours.SkuCount;
        Metric = ours.Metric;
        Ours = ours.Mean;
        Published = Study.Published.Beside(ours).Mean;
        StandardError = Simulation.Estimate.Of(redrawn).Deviation;
        PublishedStandardError = Simulation.Estimate.Of(redrawnAtPapersSize).Deviation;
        MeanOverSeeds = redrawnAtPapersSize.Average() + (ours.Mean - oursByClosedForms);
    }

    /// <summary>SKUs in each problem: 10, 50 or 100.</summary>
    public int SkuCount { get; }

    /// <summary><c>improvement</c> in utilization, in percent; <c>finite_depth</c>; or <c>infinite_depth</c>.</summary>
    public string Metric { get; }

    /// <summary>Our mean, with Table 3 as written.</summary>
    public double Ours { get; }

    /// <summary>The paper's mean.</summary>
    public double Published { get; }

    /// <summary>
    /// The standard deviation of our mean over seeds 1 to 200, each of which draws the SKUs and the problems afresh and
    /// prices them by the closed forms. The problems of one study share their SKUs, so their own scatter would understate it.
    /// </summary>
    public double StandardError { get; }

    /// <summary>The same for a study of the paper's size: the error of its mean, if its design is the one that we read.</summary>
    public double PublishedStandardError { get; }

    /// <summary>
    /// The mean over those 200 seeds, at the paper's size: what the design gives when no one seed has a say. The closed forms
    /// understate the improvement a little, so it is raised by as much as they fall short on this study's own problems.
    /// </summary>
    public double MeanOverSeeds { get; }

    /// <summary>Our mean less the paper's, in standard errors of that difference. Both means are samples, so both errors count.</summary>
    public double ErrorsApart => Ours == Published ? 0 : (Ours - Published) / double.Hypot(StandardError, PublishedStandardError);

    /// <summary>Whether the two means are within two standard errors of each other.</summary>
    public bool Holds => Math.Abs(ErrorsApart) <= MostErrorsApart;
}
