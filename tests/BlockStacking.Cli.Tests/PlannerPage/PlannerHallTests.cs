namespace BlockStacking.Cli.Tests.PlannerPage;

/// <summary>What the libraries make of a hall that is drawn in the planner. A position is 1.2 m deep and 1.1 m wide.</summary>
public sealed class PlannerHallTests : IDisposable
{
    /// <summary>Two blocks of ten lanes face each other across an aisle that leads straight to the door. The rest is open floor.</summary>
    private const string Blocks = """
        { "unit": "m", "outline": [[0,0],[60,0],[60,50],[0,50]], "doors": [{ "use": "both", "at": [9,0] }],
          "columns": { "first": [3,10.5], "spacing": [12.5,12], "size": [0.4,0.4] },
          "lanes": [{ "at": [0,5], "size": [7.2,1.1], "opens": "right", "depth": 6, "count": 10 },
                    { "at": [10.8,5], "size": [7.2,1.1], "opens": "left", "depth": 6, "count": 10 }] }
        """;

    private readonly TempFolder folder = new();
    private readonly PageCalls page;

    public PlannerHallTests() => page = new(folder.Write("skus.csv", "sku,batch,demand_rate_per_day\nTea,30,3\nRice,45,5\n"));

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_column_ends_a_lane_and_open_floor_is_no_cross_aisle()
    {
        page.Hall = Blocks;

        var check = page.CheckHall();

        // Each column stands on the line between two lanes. It leaves 4 m of one pair and 4.5 m of the other: 3 positions of 6.
        Assert.Empty(check["mistakes"].AsArray());
        Assert.Equal((20, (20 * 6) - (4 * 3)), ((int)check["lanes"], (int)check["positions"]));
        Assert.Equal(3_000, (double)check["area"], 1e-9);
        Assert.StartsWith("1 aisle, 0 cross aisles, 20 lanes", (string)page.Layouts()["rows"][0]["description"]);
    }

    [Fact]
    public async Task The_saved_hall_gives_the_tool_the_pages_figures()
    {
        page.Hall = Blocks;
        var answer = page.Layouts();
        folder.Write("hall.json", (string)page.CheckHall()["file"]);

        var tools = await ShownCommand.RunAsync((string)answer["rows"][0]["command"], folder);

        Assert.Equal((string)answer["hall"], File.ReadAllText(folder.PathOf("hall.json")));
        ShownCommand.AssertSame(tools, page.Download("json", 1));
    }

    [Theory]
    [InlineData("[9,0]", "[9,-4]", "doors[0]", 9, -4)]
    [InlineData("[[0,0],[60,0],[60,50],[0,50]]", "[[0,0],[60,0],[60,50],[30,50],[30,-9],[0,-9]]", "outline", 30, 0)]
    [InlineData("\"lanes\"", "\"blocked\": [{ \"at\": [70,0], \"size\": [4,6] }], \"lanes\"", "blocked[0]", 72, 3)]
    [InlineData("\"lanes\"", "\"blocked\": [{ \"at\": [0,0], \"size\": [4,6] }], \"lanes\"", "lanes[0]", 3.6, 5.55)]
    public void A_mistake_comes_with_its_part_and_its_place(string sound, string wrong, string field, double x, double y)
    {
        page.Hall = Blocks.Replace(sound, wrong);

        var mistake = page.CheckHall()["mistakes"][0];

        Assert.Equal((field, x, y), ((string)mistake["field"], (double)mistake["at"][0], (double)mistake["at"][1]));
    }

    [Fact]
    public void A_column_in_an_aisle_is_named_in_place_of_the_lanes_that_it_cuts_off()
    {
        page.Hall = Blocks.Replace("[3,10.5]", "[9,10]");

        var check = page.CheckHall();

        var mistake = Assert.Single(check["mistakes"].AsArray());
        Assert.StartsWith("The column at (9, 10) stands in the aisle", (string)mistake["cause"]);
        Assert.Equal("[9,10]", mistake["at"].ToJsonString());
        Assert.True((bool)check["isSoundWithoutLanes"]);
    }

    [Fact]
    public void Lanes_before_an_exit_are_warned_of_at_once()
    {
        page.Hall = Blocks.Replace("\"doors\": [", "\"doors\": [{ \"use\": \"exit\", \"at\": [0,8] }, ");

        Assert.Contains("(0, 8)", (string)Assert.Single(page.CheckHall()["warnings"].AsArray()));
    }

    [Fact]
    public void A_hall_with_a_mistake_opens_to_be_mended_whatever_its_unit_and_comments()
    {
        var path = folder.Write("hall.json", """
            { "outline": [[0,0],[30,0],[30,20],[0,20]], // in pallets
              "doors": [{ "at": [15,-2] }], }
            """);

        var opened = page.OpenHall(path);

        Assert.Equal("[36,22]", opened["hall"]["outline"][2].ToJsonString());
        Assert.Equal("doors[0]", (string)opened["mistakes"][0]["field"]);
    }
}
