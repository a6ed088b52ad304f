using System.Text.Json.Nodes;
using BlockStacking.Reports.Lessons;
using BlockStacking.Study;

namespace BlockStacking.Reports.Tests;

public class StudyViewTests
{
    private static readonly Lazy<StudyResult> Study =
        new(() => PaperStudy.Run(StudySettings.Quick.On(StudyCalendar.Working) with { Problems = 1, Replications = 2, Years = 0.2 }));

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Fact]
    public void One_SKU_is_drawn_under_its_own_tighter_bounds()
    {
        var bounds = Traces(StudyViews.Accuracy(Study.Value, Regime.Instant)).Where(trace => (string)trace["type"] == "scatter");

        Assert.Equal([1, 8, 8, 8, 0.5, 2.6, 2.6, 2.6], bounds.SelectMany(trace => trace["y"].AsArray()).Select(y => (double)y));
    }

    // Student's t is 1.9842 for the 100 SKUs of a quick study.
    [Fact]
    public void A_bar_is_its_sets_MAPE_and_its_whisker_the_95_percent_interval()
    {
        var errors = Study.Value.Outcomes.Where(one => one.Set == "band_10").Select(one => one.Infinite.DepthError).ToList();
        var mean = errors.Average();
        var standardError = Math.Sqrt(errors.Sum(error => (error - mean) * (error - mean)) / 99 / 100);

        var bars = Traces(StudyViews.DepthByBand(Study.Value))[1];
        var accuracy = Traces(StudyViews.Accuracy(Study.Value, Regime.Slower))[0];

        Assert.Equal(Study.Value.Bands[9].Infinite.MapeDepth, (double)bars["y"][9], 1e-3);
        Assert.Equal(1.9842 * standardError, (double)bars["error_y"]["array"][9], 1e-2);
        Assert.Equal(Study.Value.Accuracy.First(row => row.Regime == Regime.Slower).Finite.MapeDepth, (double)accuracy["y"][0], 1e-5);
    }

    [Fact]
    public void Bars_that_were_not_simulated_say_so()
    {
        var settings = Study.Value.Settings with { Parts = StudyParts.Accuracy, JudgedByExpected = StudyParts.Accuracy };

        var bars = Traces(StudyViews.Accuracy(Study.Value, PaperStudy.Run(settings, cancellation: Cancellation), Regime.Instant));

        Assert.Equal(["Working month", "Working month (not simulated)"], bars.Take(2).Select(trace => (string)trace["name"]));
    }

    [Fact]
    public void The_papers_column_holds_no_number_that_we_chose()
    {
        var frame = StudyViews.Claims(Study.Value, "", "conclusion").ToFrame();

        Assert.Equal(["about 2", "all", "over 68", "nearly half"], frame.GetColumn<string>("Paper").Values);
        Assert.Equal(["2 ± 0.5", "all 100", "as stated", "50 ± 5"], frame.GetColumn<string>("Our test").Values);
    }

    [Fact]
    public void Whole_batches_in_an_exact_triangle_make_a_histogram_with_no_notch()
    {
        var batches = Enumerable.Range(141, 119).SelectMany(batch => Enumerable.Repeat(batch / 200d, 60 - Math.Abs(batch - 200)));

        var bars = Traces(DesignViews.Triangles(StudySettings.Full, [("Batch", 0.3, [.. batches])]))[0];

        // Away from the peak and the ends, each bar is the density (s − |v − 1|)/s² at its centre.
        var flanks = bars["x"].AsArray().Zip(bars["y"].AsArray(), (x, y) => (Off: Math.Abs((double)x - 1), Height: (double)y))
            .Where(bar => bar.Off is > 0.01 and < 0.28).ToList();
        Assert.InRange(flanks.Count, 10, 40);
        Assert.All(flanks, bar => Assert.Equal((0.3 - bar.Off) / 0.09, bar.Height, 1e-3));
    }

    private static JsonArray Traces(Plot plot) => JsonNode.Parse(plot.ToJson())["data"].AsArray();
}
