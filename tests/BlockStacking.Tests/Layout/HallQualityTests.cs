using BlockStacking.Layout;

namespace BlockStacking.Tests.Layout;

/// <summary>The survey of the hall search that docs/buildings.md quotes. It takes some minutes, and runs only when asked for.</summary>
public class HallQualityTests(ITestOutputHelper output)
{
    // The search was tuned on halls up to 20.
    private static readonly int[] Seeds = [.. Enumerable.Range(1, 10), .. Enumerable.Range(21, 10)];

    [Fact(Explicit = true)]
    public void The_usual_effort_is_close_to_the_best_that_more_effort_finds()
    {
        var rows = Array.ConvertAll(Seeds, Survey);
        foreach (var (i, name) in ((string[])["Above the least", "Above the least, with the twin", "Moved by the door"]).Index())
        {
            output.WriteLine($"{name}: mean {rows.Average(row => row[i]):0.00%}, worst {rows.Max(row => row[i]):0.00%}");
        }

        // A twin is another hall, whose own least travel may differ by over 1%. So its figures are reported, and not held to this.
        Assert.InRange(rows.Max(row => row[0]), 0, 0.02);
    }

    private static LayoutAnswer Design(int seed, double nudge, double effort)
    {
        var (hall, stock) = RealisticHalls.Of(seed, nudge);
        var settings = new LayoutSettings { Effort = effort, Simulation = new() { Threads = 1 } };
        return LayoutPlanner.Design(stock, hall, settings, cancellation: TestContext.Current.CancellationToken);
    }

    private static double Travel(LayoutResult result) => result.Figures.TravelPerPallet;

    // Among the finalists that hold the stock as well as the advice does.
    private static double Least(LayoutAnswer answer) =>
        answer.Layouts.Where(result => (result.Fits, result.IsTight) == (answer.Best.Fits, answer.Best.IsTight)).Min(Travel);

    private double[] Survey(int seed)
    {
        var usual = Design(seed, nudge: 0, effort: 1);
        var twin = Design(seed, nudge: 1, effort: 1);
        var thorough = Design(seed, nudge: 0, effort: seed % 5 == 1 ? 10 : 3);
        var travel = Travel(usual.Best);
        var least = Math.Min(Least(usual), Least(thorough));
        output.WriteLine($"Hall {seed}: advice {travel:0.00} and least {Least(usual):0.00}; with more effort {Travel(thorough.Best):0.00} "
            + $"and {Least(thorough):0.00}; the twin's {Travel(twin.Best):0.00} and {Least(twin):0.00}");

        Assert.DoesNotContain(
            usual.Layouts, other => other.Layout.Positions >= 1.05 * usual.Best.Layout.Positions && Travel(other) <= travel);
        return [(travel / least) - 1, (travel / Math.Min(least, Least(twin))) - 1, Math.Abs((Travel(twin.Best) / travel) - 1)];
    }
}
