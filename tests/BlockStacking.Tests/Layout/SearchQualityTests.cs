using BlockStacking.Layout;
using BlockStacking.Simulation;

namespace BlockStacking.Tests.Layout;

/// <summary>The search against other ways of finding a layout. The surveys take minutes, so they run only when asked for.</summary>
public class SearchQualityTests
{
    private static ITestOutputHelper Output => TestContext.Current.TestOutputHelper;

    [Fact]
    [Trait("Speed", "Slow")]
    public void In_small_halls_the_search_matches_trying_everything() => AgainstEnumeration(halls: 5);

    [Fact(Explicit = true)]
    public void Survey_of_small_halls() => AgainstEnumeration(halls: 36);

    [Fact(Explicit = true)]
    public void Survey_against_a_hill_climb()
    {
        var leads = new List<double>();
        foreach (var (seed, building) in LargeBuildings().Index())
        {
            var stock = Examples.History(seed, skus: 60, days: 100);
            var found = LeastTravel(Halls.Search(stock, building, new()).Layouts);
            leads.Add((found / RivalSearches.HillClimb(stock, building, steps: 10_000, seed)) - 1);
            Output.WriteLine($"{building.Length} by {building.Width}: travel {leads[^1]:+0.00%;-0.00%} from the hill climb's.");
        }

        Assert.InRange(leads.Max(), -1, 0.01);
    }

    [Fact(Explicit = true)]
    public void Survey_of_ten_seeds()
    {
        var stock = Examples.Bottler();
        static LayoutSettings Seeded(int seed) => new() { Simulation = new() { Seed = seed } };
        var answers = Enumerable.Range(1, 10).Select(seed => Halls.Search(stock, new Building(72, 48, 3), Seeded(seed))).ToList();
        var fresh = LayoutPlanner.Compare(stock, answers.Select(answer => answer.Best.Layout), Seeded(99)).Layouts.ToList();
        var travel = fresh.Select(result => result.Figures.TravelPerPallet).ToList();
        fresh.ForEach(result => Output.WriteLine($"{result}, short {result.Figures.OverflowTime:P2} of the time, fits: {result.Fits}"));

        answers.ForEach(SearchTests.AssertFollowsTheRule);
        Assert.All(answers, answer => Assert.True(answer.Best.Fits));
        Assert.InRange(travel.Max() / travel.Min(), 1, 1.01);
    }

    [Fact(Explicit = true)]
    public void Survey_of_the_second_half_of_a_history()
    {
        var regrets = new List<double>();
        foreach (var seed in Enumerable.Range(1, 8))
        {
            var building = new Building(72, seed % 2 == 0 ? 48 : 56, 3);
            var year = Timeline.Simulate(Examples.Bottler().Skus, 182, seed: seed);
            var second = Examples.Totals(year, step: 1, from: 91, to: 182);
            var advice = Halls.Search(Examples.Totals(year, step: 1, from: 0, to: 91), building, new() { Effort = 0.3 });
            var hindsight = Halls.Search(second, building, new() { Effort = 0.3 }, advice.Best.Plan);
            var later = hindsight.Present.Figures;
            regrets.Add((later.TravelPerPallet / hindsight.Best.Figures.TravelPerPallet) - 1);
            Output.WriteLine($"Width {building.Width}: room to grow {advice.RoomToGrow:P0}; then overflow {later.OverflowShare:P3}, "
                + $"travel {regrets[^1]:P1} above hindsight "
                + $"and {(later.TravelPerPallet / hindsight.PaperDepth.Result.Figures.TravelPerPallet) - 1:P1} "
                + $"from the paper's depth, which overflows {hindsight.PaperDepth.Result.Figures.OverflowShare:P3}.");
        }

        Assert.InRange(regrets.Average(), -0.02, 0.02);
    }

    private static IEnumerable<Building> LargeBuildings() =>
    [
        new(72, 30, 3), new(60, 44, 3), new(120, 24, 3), new(44, 80, 3), new(200, 40, 3),
        new(80, 36, 3) { Outbound = [new(Wall.Back)] },
        new(90, 30, 3) { Inbound = [new(Wall.Front, 5)], Outbound = [new(Wall.Front, 70)] },
        new(66, 40, 4) { Inbound = [new(Wall.Front, 0)], Outbound = [new(Wall.Back, 20), new(Wall.Back, 50)] },
    ];

    private static double LeastTravel(IEnumerable<LayoutResult> results) => results
        .Where(result => result.Fits && !result.IsTight && result.Plan.BayDepths.Distinct().Count() <= 3)
        .Select(result => result.Figures.TravelPerPallet)
        .DefaultIfEmpty(double.PositiveInfinity)
        .Min();

    private static void AgainstEnumeration(int halls)
    {
        var gaps = new List<double>();
        var fitting = 0;
        for (var seed = 0; seed < halls; seed++)
        {
            var stock = Examples.History(seed, skus: 4, days: 60);
            var length = 13 + (seed * 3 % 5);
            var building = new Building(length, 9 + (seed * 7 % 9), aisle: 2)
            {
                Inbound = [new(Wall.Front, seed % 3 == 0 ? 1 : null)],
                Outbound = [new(seed % 4 == 1 ? Wall.Back : Wall.Front)],
            };
            var all = LayoutPlanner.Compare(stock, RivalSearches.EveryPlan(building)).Layouts;
            var answer = Halls.Search(stock, building, new());

            fitting += all[0].Fits ? 1 : 0;
            Assert.True(answer.Best.Fits || !all[0].Fits, $"Hall {seed}: {all[0]} fits.");
            if (LeastTravel(all) is var optimum && double.IsFinite(optimum))
            {
                gaps.Add((LeastTravel(answer.Layouts) / optimum) - 1);
            }
        }

        Output.WriteLine($"{fitting} of {halls} halls have a fit, and {gaps.Count} one with a reserve. The worst gap is {gaps.Max():P2}.");
        Assert.InRange(gaps.Max(), -1, 0.005);
    }
}
