using System.Text;
using System.Text.Json.Nodes;
using BlockStacking.Reports.Lessons;
using Newtonsoft.Json;

namespace BlockStacking.Reports.Tests;

public class SliderTests
{
    private static readonly Warehouse Hall = new(aisle: 3);
    private static readonly Sku Water = new("Water", batch: 120, demandRate: 2.5, stackHeight: 3);

    // The fifth pallet on hand comes at hour 30. It opens a second lane of four places, and each lane has four of aisle.
    [Fact]
    public void Example_1_starts_at_its_most_wasteful_moment()
    {
        var example = new Sku("Example 1", batch: 10, demandRate: 1 / 18d, stackHeight: 2, productionRate: 1 / 5d);

        var figure = JsonNode.Parse(Sliders.Cycle(new Warehouse(2, aisleShare: 1), example, 2, "hours").ToJson());

        var slider = figure["layout"]["sliders"][0];
        Assert.Equal(20, slider["steps"].AsArray().Count);
        Assert.Equal("Time 30: a pallet arrives", (string)slider["steps"][(int)slider["active"]]["name"]);
        Assert.Equal("<b>5 on hand, 11 wasted</b><br>honeycombing 3, aisle 8", Title(figure["layout"], 0));
        Assert.Equal((5, 3), (Drawing(figure["layout"], 0).Pallets, Drawing(figure["layout"], 0).EmptyPlaces));
    }

    // x* = √(Ba/2z) = √(B/2), and B is 120, 59, 10.2, none, 59 and 106.2. The infinite model always takes B = 120.
    [Fact]
    public void The_finite_depth_falls_and_rises_as_the_ratio_passes_1_and_the_infinite_one_stays()
    {
        var frames = Layouts(Sliders.Rates(Hall, Water, [0, 0.5, 0.9, 1, 2, 10]));

        Assert.Equal(["8", "5", "2", "1", "5", "7"], frames.Select(frame => Title(frame, 0).Split(' ')[1]));
        Assert.All(frames, frame => Assert.StartsWith("<b>Infinite: 8 deep", Title(frame, 1)));
        Assert.All(frames, frame => Assert.Equal(Drawing(frame, 0).Pallets, Drawing(frame, 1).Pallets));
        Assert.Equal(0, Drawing(frames[3], 0).Pallets);
    }

    // Lanes of 15 and of 24 places are on average 7 and 11.5 short of full. The nearest is 37 pallets, at 8 and 11.
    [Fact]
    public void The_two_models_are_drawn_at_a_moment_that_flatters_neither()
    {
        var layout = JsonNode.Parse(Sliders.Rates(Hall, Water, [0.625]).ToJson())["layout"];

        Assert.Equal((37, 8, 11), (Drawing(layout, 0).Pallets, Drawing(layout, 0).EmptyPlaces, Drawing(layout, 1).EmptyPlaces));
    }

    // By equation 9, Q = 200, z = 4 and a = 4 waste 20 + 20 + 3.5 at depth 10, and a quarter of the batch wants half of that depth.
    [Fact]
    public void Batch_and_aisle_move_the_depth_by_their_square_root()
    {
        var delivery = new Sku("Delivery", batch: 200, demandRate: 1, stackHeight: 4);

        var batches = Layouts(Sliders.Batch(new Warehouse(4), delivery, [50, 200]));
        var aisles = Layouts(Sliders.Aisle(new Warehouse(4), delivery, [1, 4]));

        Assert.All([batches[0], aisles[0]], frame => Assert.Contains(", 5 deep", Title(frame, 0)));
        Assert.All([batches[1], aisles[1]], frame => Assert.StartsWith("Mean waste 43.5,", Title(frame, 2)));
    }

    // Two thirds of 120 pallets need 80/3, 80/6 and 80/9 lanes, rounded up.
    [Fact]
    public void Deeper_lanes_hold_the_same_pallets()
    {
        var drawings = Layouts(Sliders.Depth(Hall, Water, new DepthRange(1, 3))).ConvertAll(frame => Drawing(frame, 0));

        Assert.Equal([(80, 27), (80, 14), (80, 9)], drawings.Select(drawing => (drawing.Pallets, drawing.Lanes)));
    }

    [Fact]
    public void Both_halls_lose_a_pallet_a_day()
    {
        var frames = Layouts(Sliders.ShallowAndDeep(Hall, [Water.With(batch: 24, demandRate: 1)], 2, 6, "days"));

        Assert.Equal(Enumerable.Range(1, 24).Reverse(), frames.Select(frame => Drawing(frame, 0).Pallets));
        Assert.Equal(Enumerable.Range(1, 24).Reverse(), frames.Select(frame => Drawing(frame, 1).Pallets));
    }

    // What a student may type into a parameter cell.
    [Theory]
    [InlineData(1, double.PositiveInfinity, 0, 3)]
    [InlineData(2, 2.5, 0, 3)]
    [InlineData(7, 0.001, 0, 0)]
    [InlineData(30, 4, 11, 0.5)]
    [InlineData(3000, 2.6, 0, 12)]
    public void Unusual_SKUs_give_small_sound_figures(int batch, double production, int safetyStock, double aisle)
    {
        var sku = Water.With(batch: batch, productionRate: production, safetyStock: safetyStock);
        var hall = new Warehouse(aisle);
        Plot[] figures =
        [
            Sliders.Cycle(hall, sku, 3, "days"),
            Sliders.ShallowAndDeep(hall, [sku], 2, 6, "days"),
            Sliders.Depth(hall, sku, new DepthRange(1, 2)),
            Sliders.Batch(hall, sku, [batch]),
            Sliders.Rates(hall, sku, [0, 1, 3]),
        ];

        Assert.All(figures.Select(figure => figure.ToJson()), json =>
        {
            Assert.InRange(json.Length, 1, 1_000_000);
            Assert.DoesNotMatch(@"\bNaN\b|Infinity", json);
        });
    }

    [Fact]
    public void Steps_that_cannot_be_drawn_are_refused()
    {
        Assert.Throws<InvalidInputException>(() => Sliders.Rates(Hall, Water, []));
        Assert.Throws<InvalidInputException>(() => Sliders.Rates(Hall, Water, [-1]));
        Assert.Throws<InvalidInputException>(() => Sliders.Batch(Hall, Water, [100_000]));
        Assert.Throws<InvalidInputException>(() => Sliders.ShallowAndDeep(Hall, [], 2, 6, "days"));
    }

    [Fact]
    public void A_series_that_never_changes_is_stored_once()
    {
        var still = new Plot("Title", "x", "y").Line("Still", [(1, 4321)]);
        var plot = Plot.Slider([("One", still.Markers("", [(1, 1)])), ("Two", still.Markers("", [(1, 2)]))]);

        var step = JsonNode.Parse(plot.ToJson())["layout"]["sliders"][0]["steps"][1];

        Assert.Equal("""[{"y":[[2]]},{},[1]]""", step["args"].ToJsonString());
    }

    [Theory]
    [InlineData("Time 5: a pallet arrives|Time 7.5: a pallet leaves", "5|7.5")]
    [InlineData("3 deep, 0% more|3 deep, 1,250% more", "0%|1,250%")]
    [InlineData("On 2026-03-02|On 2026-03-09", "2026-03-02|2026-03-09")]
    [InlineData("Shift -2|Shift 1E-05|Shift ∞", "-2|1E-05|∞")]
    [InlineData("Spring|Week 2", "Spring|Week 2")]
    public void A_tick_is_the_number_that_changes(string labels, string ticks)
    {
        var cut = StepLabel.Cut(labels.Split('|'));

        Assert.Equal(ticks.Split('|'), cut.Select(label => label.Tick));
        Assert.Equal(labels.Split('|'), cut.Select(label => label.Before + label.Tick + label.After));
    }

    [Fact]
    public void Only_a_figure_over_time_carries_Plotlys_own_Play_button()
    {
        var menu = JsonNode.Parse(JsonConvert.SerializeObject(PlotlySlider.PlayButtons(Over("Time (days)").Content)))[0];

        Assert.Equal(
            """{"data":[{"y":[2]}],"traces":[0],"layout":{"sliders[0].active":1}}""", menu["buttons"][0]["args"][0][1].ToJsonString());
        Assert.Null(PlotlySlider.PlayButtons(Over("Depth").Content));

        static Plot Over(string x) => Plot.Slider(Enumerable.Range(1, 2).Select(y => ($"{y}", new Plot("", x, "").Markers("", [(1, y)]))));
    }

    /// <summary>Each step's changes to the layout.</summary>
    private static List<JsonNode> Layouts(Plot plot) =>
        [.. JsonNode.Parse(plot.ToJson())["layout"]["sliders"][0]["steps"].AsArray().Select(step => step["args"][1])];

    private static string Title(JsonNode layout, int panel) => (string)layout["annotations"][panel]["text"];

    private static HallSvg Drawing(JsonNode layout, int panel) =>
        new(Encoding.UTF8.GetString(Convert.FromBase64String(((string)layout["images"][panel]["source"]).Split(',')[1])));
}
