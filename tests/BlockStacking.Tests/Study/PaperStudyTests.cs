using BlockStacking.Formulas;
using BlockStacking.Simulation;
using BlockStacking.Study;
using static BlockStacking.Tests.Cases;

namespace BlockStacking.Tests.Study;

public class PaperStudyTests
{
    private static readonly StudySettings Tiny = StudySettings.Quick with { Problems = 2, Replications = 3, Years = 1 };
    private static readonly Lazy<StudyResult> Study = new(() => PaperStudy.Run(Tiny));

    [Fact]
    public void Variability_that_the_exact_cycle_cannot_follow_is_refused()
    {
        Variability[] beyond = [new() { Batch = Distribution.Exponential }, new() { Season = Season.Wave(365, 0.5) }];

        Assert.All(beyond, given => Assert.Throws<InvalidInputException>(() => new StudySettings { Variability = given }));
        Assert.Equal(Variability.Poisson, new StudySettings { Variability = Variability.Poisson }.Variability);
    }

    [Fact]
    public void Equations_37_and_38_match_the_printed_formulas_held_against_the_simulator()
    {
        var settings = new SimulationSettings { Replications = 3, Horizon = 12 * 730 };
        var errors = StudyDesign.Repository(Regime.Slower, Tiny).Select(one =>
        {
            var simulated = Simulator.Run(new Warehouse(one.Aisle), [one.Sku], new DepthRange(5, 50), settings);
            var depths = Enumerable.Range(5, 46).ToList();
            double best = depths.MinBy(x => simulated.Estimate(run => run.At(x).Waste).Mean);
            var chosen = depths.MinBy(x => SlowerProduction.Waste(one.Sku, x, one.Aisle));
            var utilization = depths.Sum(x =>
                Math.Abs(
                    1 - (SlowerProduction.Utilization(one.Sku, x, one.Aisle) / simulated.Estimate(run => run.At(x).Utilization).Mean)));
            return (Depth: Math.Abs(best - chosen) / best, Utilization: utilization / 46);
        }).ToList();

        var row = Study.Value.Accuracy.Single(row => row is { Regime: Regime.Slower, SkuCount: 1 });

        Close(100 * errors.Average(error => error.Depth), row.Finite.MapeDepth);
        Close(100 * errors.Average(error => error.Utilization), row.Finite.MapeUtilization);
    }

    [Fact]
    public void Table_4_as_written_is_equation_27_at_the_depths_of_equations_26_and_12()
    {
        var set = TestSet.All(Tiny).Single(set => set.Name == "as_written");
        var problems = set.Problems.Where(problem => problem.Members.Count == 50).Select(problem =>
        {
            var skus = problem.Members.Select(place => set.Skus[place]).ToList();
            var finite = Enumerable.Range(5, 46).MinBy(x => FasterProduction.CommonWaste(skus, x, 3, 25));
            var infinite = Enumerable.Range(5, 46).MinBy(x => InstantArrival.CommonWaste(skus, x, 3, 25));
            var ratio =
                FasterProduction.CommonUtilization(skus, finite, 3, 25) / FasterProduction.CommonUtilization(skus, infinite, 3, 25);
            return (Finite: finite, Infinite: infinite, Gain: 100 * (ratio - 1));
        }).ToList();

        var rows = Study.Value.Table4.Where(row => row is { Reading: "as_written", SkuCount: 50 }).ToDictionary(row => row.Metric);

        Close(problems.Average(problem => problem.Gain), rows["improvement"].Mean);
        Close(problems.Min(problem => problem.Finite), rows["finite_depth"].Min);
        Close(problems.Max(problem => problem.Infinite), rows["infinite_depth"].Max);
    }

    [Fact]
    public void One_thread_gives_the_same_outcomes_and_progress_rises_to_the_end()
    {
        var shares = new Shares();

        var alone = PaperStudy.Run(Tiny with { Threads = 1 }, shares);

        Assert.Equal(Study.Value.Outcomes, alone.Outcomes);
        Assert.Equal(shares.Order(), shares);
        Assert.Equal(1, shares[^1], 1e-9);
    }

    [Fact]
    public void Every_claim_has_its_own_name_and_a_finite_value()
    {
        Assert.Distinct(Study.Value.Claims.Select(claim => claim.Id));
        Assert.All(Study.Value.Claims, claim => Assert.True(double.IsFinite(claim.Ours), claim.Id));
        Assert.Equal(17.43, Study.Value.Claims.Single(claim => claim.Id == "table4.as_written.mean.finite_depth.100").Published);
    }

    [Theory]
    [InlineData(ClaimTest.Below, 0.99, false, "match")]
    [InlineData(ClaimTest.Below, 1, false, "miss")]
    [InlineData(ClaimTest.Above, 1.01, true, "match (fitted)")]
    [InlineData(ClaimTest.Above, 0.99, true, "miss")]
    [InlineData(ClaimTest.Near, 1.5, false, "match")]
    [InlineData(ClaimTest.Near, 0.49, false, "miss")]
    [InlineData(ClaimTest.Near, double.NaN, false, "miss")]
    public void A_miss_is_called_a_miss_and_a_fit_a_fit(ClaimTest test, double ours, bool fitted, string verdict) =>
        Assert.Equal(
            verdict, new Claim("id", "source", "statement", test, published: 1, ours, tolerance: 0.5) { Fitted = fitted }.Verdict);

    private sealed class Shares : List<double>, IProgress<double>
    {
        public void Report(double value) => Add(value);
    }
}
