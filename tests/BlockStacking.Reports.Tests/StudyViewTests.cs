using System.Text.Json.Nodes;
using BlockStacking.Reports.Lessons;
using BlockStacking.Study;

namespace BlockStacking.Reports.Tests;

public class StudyViewTests
{
    private static readonly Lazy<StudyResult> Study =
        new(() => PaperStudy.Run(StudySettings.Quick.On(StudyCalendar.Working) with { Problems = 1, Replications = 2, Years = 0.2 }));

    [Fact]
    public void One_SKU_is_drawn_under_its_own_tighter_bounds()
    {
        var bounds = Traces(StudyViews.Accuracy(Study.Value, Regime.Instant)).Where(trace => (string)trace["type"] == "scatter");

        Assert.Equal([1, 8, 8, 8, 0.5, 2.6, 2.6, 2.6], bounds.SelectMany(trace => trace["y"].AsArray()).Select(y => (double)y));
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
