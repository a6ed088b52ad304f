using BlockStacking.Formulas;
using static BlockStacking.Study.ClaimTest;

namespace BlockStacking.Study;

/// <summary>Each checkable statement of the paper that the study has results for.</summary>
internal static class PaperClaims
{
    public static IEnumerable<Claim> Judge(
        StudySettings settings,
        IReadOnlyList<ProblemOutcome> outcomes,
        IReadOnlyList<AccuracyRow> accuracy,
        IReadOnlyList<BandRow> bands,
        IReadOnlyList<Table4Row> table4) =>
    [
        .. Example(),
        .. Cycles(settings),
        .. Intervals(settings, outcomes),
        .. AccuracyClaims.Judge(accuracy),
        .. BandClaims.Judge(bands, settings.Readings),
        .. Table4Claims.Judge(table4, outcomes, settings),
    ];

    private static IEnumerable<Claim> Example()
    {
        var sku = new Sku("Example 1", batch: 10, demandRate: 1 / 18d, stackHeight: 2, productionRate: 1 / 5d);
        var stock = ExactCycle.Stock(sku);
        var curve = new Warehouse(aisle: 2, aisleShare: 1).Price(stock, new DepthRange(1, 4));
        var whileStocked = curve.At(2).Waste / stock.Profile?.ShareAtLeast(1) ?? 0;
        yield return new(
            "example.waste",
            "Example 1",
            "Mean waste at depth 2 while there is stock (positions)",
            Near,
            Published.Text["example_waste"],
            whileStocked,
            tolerance: 0.005);
        yield return new("example.depth", "Figure 2", "Best depth", Near, Published.Text["example_best_depth"], curve.Best.Depth);
    }

    private static IEnumerable<Claim> Cycles(StudySettings settings)
    {
        var months = Enum.GetValues<Regime>()
            .SelectMany(regime => StudyDesign.Repository(regime, settings))
            .Select(drawn => drawn.Sku.CycleTime / settings.Readings.HoursPerMonth)
            .ToList();
        yield return new(
            "design.shortest_cycle", "Section 4.1", "Shortest cycle (months)", Below, Published.Text["shortest_cycle"], months.Min());
        yield return new(
            "design.longest_cycle", "Section 4.1", "Longest cycle (months)", Above, Published.Text["longest_cycle"], months.Max());
    }

    private static IEnumerable<Claim> Intervals(StudySettings settings, IReadOnlyList<ProblemOutcome> outcomes)
    {
        var simulated = settings.Parts.HasFlag(StudyParts.Accuracy) && !settings.JudgedByExpected.HasFlag(StudyParts.Accuracy);
        if (!simulated)
        {
            yield break;
        }

        const string Statement = "Problems whose best depth's interval is clear of its neighbours' (%)";
        var sets = Enum.GetValues<Regime>().Select(TestSet.NameOf).ToList();
        var apart = outcomes.Where(outcome => sets.Contains(outcome.Set)).Average(outcome => outcome.IntervalsApart ? 100d : 0);
        yield return new("design.intervals", "Section 4.1", Statement, Near, 100, apart) { Words = "none overlap" };
    }
}
