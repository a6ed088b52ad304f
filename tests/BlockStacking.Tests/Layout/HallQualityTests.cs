using BlockStacking.Layout;

namespace BlockStacking.Tests.Layout;

/// <summary>The survey of the hall search that docs/buildings.md quotes. It takes some minutes, and runs only when asked for.</summary>
public class HallQualityTests(ITestOutputHelper output)
{
    [Fact(Explicit = true)]
    public void The_usual_effort_is_close_to_the_best_that_more_effort_or_a_twin_finds()
    {
        var gaps = new List<double>();
        var shifts = new List<double>();
        foreach (var seed in Enumerable.Range(1, 20))
        {
            var usual = Design(seed, nudge: 0, effort: 1);
            var twin = Design(seed, nudge: 1, effort: 1);
            var thorough = Design(seed, nudge: 0, effort: 3);
            var travel = usual.Best.Figures.TravelPerPallet;
            gaps.Add((travel / new[] { usual, twin, thorough }.Min(answer => answer.Best.Figures.TravelPerPallet)) - 1);
            shifts.Add(Math.Abs((twin.Best.Figures.TravelPerPallet / travel) - 1));
            output.WriteLine($"Hall {seed}: {gaps[^1]:0.0%} above the best advice, and the door moves it by {shifts[^1]:0.0%}");

            Assert.DoesNotContain(usual.Layouts, other =>
                other.Layout.Positions >= 1.05 * usual.Best.Layout.Positions && other.Figures.TravelPerPallet <= travel);
        }

        output.WriteLine($"Above the best: mean {gaps.Average():0.0%}, worst {gaps.Max():0.0%}");
        output.WriteLine($"Moved by the door: mean {shifts.Average():0.0%}, worst {shifts.Max():0.0%}");
        Assert.InRange(Math.Max(gaps.Max(), shifts.Max()), 0, 0.02);
    }

    private static LayoutAnswer Design(int seed, double nudge, double effort)
    {
        var (hall, stock) = RealisticHalls.Of(seed, nudge);
        return LayoutPlanner.Design(stock, hall, new() { Effort = effort }, cancellation: TestContext.Current.CancellationToken);
    }
}
