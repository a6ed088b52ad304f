using System.Text.Json.Nodes;
using BlockStacking.Reports.Lessons;
using BlockStacking.Simulation;

namespace BlockStacking.Reports.Tests;

public class PlotTests
{
    private static readonly Plot Empty = new("Title", "x", "y", "Figure 3");

    [Fact]
    public void The_title_names_the_papers_figure() =>
        Assert.Equal("Title (the paper's Figure 3)", (string)Figure(Empty)["layout"]["title"]["text"]);

    [Fact]
    public void A_value_that_is_not_finite_leaves_a_gap() => Assert.Equal(
        "[0.3333333,null,null]",
        Figure(Empty.Line("", [(1, 1 / 3d), (2, double.NaN), (3, double.PositiveInfinity)]))["data"][0]["y"].ToJsonString());

    [Fact]
    public void A_name_has_one_colour_and_one_legend_entry_in_all_panels()
    {
        var (left, right) = (Empty.Line("A", [(1, 1)]).Line("B", [(1, 1)], Colour.Blue), Empty.Line("B", [(1, 1)]).Line("A", [(1, 1)]));

        var traces = Figure(Plot.Panels("Both", [left, right]))["data"].AsArray();

        Assert.Equal(["#e69f00", "#0072b2", "#0072b2", "#e69f00"], traces.Select(trace => (string)trace["line"]["color"]));
        Assert.Equal([true, true, false, false], traces.Select(trace => (bool)trace["showlegend"]));
    }

    [Theory]
    [InlineData(false, 3, 1)]
    [InlineData(true, 0.375, 0.125)]
    public void A_histogram_counts_its_bins(bool density, double first, double second)
    {
        var bars = Figure(Empty.Histogram("", [0, 1, 1.5, 4], bins: 2, density))["data"][0];

        Assert.Equal([1, 3], Numbers(bars["x"]));
        Assert.Equal([first, second], Numbers(bars["y"]));
    }

    [Fact]
    public void Error_bars_reach_from_low_to_high()
    {
        var bars = Figure(Empty.ErrorBars("", [(1, 10, 7, 11)]))["data"][0]["error_y"];

        Assert.Equal((3, 1), ((double)bars["arrayminus"][0], (double)bars["array"][0]));
    }

    [Fact]
    public void Frames_with_different_series_are_refused() =>
        Assert.Throws<ArgumentException>(() => Plot.Slider([("One", Empty), ("Two", Empty.Line("", [(1, 1)]))]));

    [Fact]
    public void The_picture_of_Example_1_at_hour_5_has_one_pallet_three_gaps_and_four_of_aisle()
    {
        var warehouse = new Warehouse(2, aisleShare: 1);
        var sku = new Sku("Example 1", batch: 10, demandRate: 1 / 18d, stackHeight: 2, productionRate: 1 / 5d);
        var trace = ReferenceSimulator.Trace(warehouse, [sku], 2, new SimulationSettings { Variability = Variability.None }).Take(20);

        var figure = Figure(LessonCharts.Lanes(trace, warehouse, "hours"));

        // A box is five corners.
        Assert.Equal([1, 3, 4], figure["data"].AsArray().Take(3).Select(boxes => boxes["x"].AsArray().Count(x => x is not null) / 5));
        Assert.Equal("Time 5: one in, 1 on hand, 7 wasted", (string)figure["layout"]["sliders"][0]["steps"][0]["name"]);
    }

    private static JsonNode Figure(Plot plot) => JsonNode.Parse(plot.ToJson());

    private static double[] Numbers(JsonNode array) => [.. array.AsArray().Select(value => (double)value)];
}
