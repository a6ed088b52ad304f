using System.Globalization;
using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace BlockStacking.Cli.Tests;

/// <summary><c>layout --building</c>, from the hall's file to the files that are handed on.</summary>
public sealed class BuildingCommandTests : IDisposable
{
    private const string Counts = "week,sku,stock,stack_height\n1,A,40,2\n1,B,30,3\n2,A,91,2\n2,B,0,3\n3,A,6,2\n3,B,20,3\n";
    private const string Real = "--aisle 3.6m --load-width 1.1m --load-depth 1.2m";
    private const string Hall = """
        { "schema": 1, "unit": "m", // an L
          "outline": [[0,0], [40,0], [40,16], [24,16], [24,30], [0,30]],
          "columns": { "first": [12,10], "spacing": [12,10], "size": [0.5,0.5] },
          "blocked": [{ "name": "<script>Büro</script>\n  0\nEOF %%d", "at": [0,24], "size": [8,6] }],
          "doors": [{ "use": "in", "at": [6,0] }, { "use": "out", "at": [40,5], "share": 2 },] }
        """;

    // Two lanes of 3 open on an aisle that is 2 wide.
    private const string Painted = "#,#,#,#,#,#,#\n#,>,>,>,.,.,#\n#,>,>,>,.,.,#\n#,#,#,#,I,O,#\n";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("m", Real)]
    [InlineData("m", "--aisle 12ft --load-width 40in --load-depth 48in --cross-aisle-width 14ft")]
    [InlineData("pallet", "--aisle 3")]
    [InlineData("pallet", Real)]
    public async Task A_saved_design_is_judged_to_the_same_figures(string unit, string flags)
    {
        var saved = folder.PathOf("saved.json");
        var design = await Json(Hall.Replace("\"m\"", $"\"{unit}\""), $"{flags} --effort 0.02 --save @saved.json");
        var again = await Json(File.ReadAllText(saved), flags.Replace(" --cross-aisle-width 14ft", ""));

        Assert.Equal(1, (int)again["tried"]);
        foreach (var key in new[] { "lanes", "positions", "travel_per_pallet", "spare_floor", "waste" })
        {
            Assert.Equal((double)design["best"][key], (double)again["best"][key], 1e-6);
        }
    }

    [Fact]
    public async Task A_saved_rectangle_is_judged_to_the_same_figures()
    {
        var saved = folder.PathOf("saved.json");
        var flags = "--length 30 --width 14 --aisle 2 --bays 5,3,4 --cross-aisles 2 --json --save @saved.json";
        var run = await ToolRun.Of(["layout", folder.Write("in.csv", Counts), .. Words(flags)]);
        var again = await Json(File.ReadAllText(saved), "--aisle 2");

        Assert.Equal((double)JsonNode.Parse(run.Output)["best"]["travel_per_pallet"], (double)again["best"]["travel_per_pallet"], 1e-9);
        Assert.Equal("[5,3,4]", again["best"]["bay_depths"].ToJsonString());
    }

    [Theory]
    [InlineData(",")]
    [InlineData(";")]
    [InlineData("\t")]
    [InlineData("")]
    public async Task A_painted_halls_lanes_are_listed_with_their_distances_and_capacities(string separator)
    {
        // The aisle's centre line is at x = 5, half a position from each door, and the lanes are 0.5 and 1.5 along it.
        var lanes = folder.PathOf("lanes.csv");
        await Json(Painted.Replace(",", separator), "--aisle 2 --export @lanes.csv", "hall.csv");

        Assert.Equal(
            [
                "lane,x,y,size_x,size_y,opens,depth,distance,capacity,capacity_2_high,capacity_3_high",
                "1,1,1,3,1,right,3,2,9,6,9",
                "2,1,2,3,1,right,3,4,9,6,9",
            ],
            File.ReadAllLines(lanes));
    }

    [Fact]
    public async Task A_hall_with_lanes_is_searched_only_when_asked_and_then_drawn_beside_the_proposal()
    {
        var svg = folder.PathOf("plan.svg");
        var painted = string.Concat(Enumerable.Repeat(">..<.......\n", 9)) + "...........\n..D........\n";
        var judged = await Json(painted, "--aisle 2", "hall.csv");
        var searched = await Json(painted, "--aisle 2 --search --effort 0.02 --svg @plan.svg", "hall.csv");

        Assert.Null(judged["rule"]);
        Assert.Equal((double)judged["best"]["overflow_share"], (double)searched["present"]["overflow_share"]);
        Assert.True((bool)searched["best"]["fits"]);
        Assert.Contains("Today", XDocument.Load(svg).Descendants().Select(part => part.Value));
    }

    [Fact]
    public async Task The_drawings_have_the_lanes_in_metres_and_keep_names_as_text()
    {
        var files = new[] { "dxf", "svg", "html" }.ToDictionary(kind => kind, kind => folder.PathOf($"plan.{kind}"));
        var answer = await Json(Hall, $"{Real} --effort 0.02 --dxf @plan.dxf --svg @plan.svg --report @plan.html");
        var pairs = File.ReadAllLines(files["dxf"]).Chunk(2)
            .Select(pair => (Code: int.Parse(pair[0], CultureInfo.InvariantCulture), Value: pair[1])).ToList();
        var polylines = pairs.Zip(pairs.Skip(1)).Where(pair => pair.First == (0, "POLYLINE"));
        var layers = polylines.CountBy(pair => pair.Second.Value).ToDictionary();

        Assert.Equal(((int)answer["best"]["lanes"], 1, 2), (layers["LANES"], layers["WALLS"], layers["DOORS"]));
        Assert.Equal((int)answer["columns"]["count"], layers["COLUMNS"]);
        Assert.Equal((70, "6"), pairs[pairs.IndexOf((9, "$INSUNITS")) + 1]);
        Assert.Equal(pairs.Count - 1, pairs.IndexOf((0, "EOF")));
        Assert.Contains((1, @"<script>B\U+00FCro</script>   0 EOF %%%%%%d"), pairs);
        Assert.Contains("<script>Büro</script>", XDocument.Load(files["svg"]).Root.Value);
        Assert.DoesNotContain("<script>B", File.ReadAllText(files["html"]));
    }

    [Theory]
    [InlineData("\"schema\": 1", "\"schema\": 2", "version 2 of the building format")]
    [InlineData("\"columns\"", "\"colums\"", "The key 'colums' is not known")]
    [InlineData("[40,5]", "[39.5,5]", "The door at (39.5, 5) is not in a wall")]
    [InlineData("[40,5]", "[\"40m\",5]", "doors[1].at[0]: \"40m\" cannot stand here")]
    [InlineData("\"out\"", "\"away\"", "one of in, out, both, exit")]
    [InlineData("[24,16], ", "[24,16] ", "not valid JSON at line 2")]
    [InlineData("\"m\"", "\"yd\"", "Give m, ft or pallet")]
    [InlineData("\"unit\": \"m\",", "\"unit\": \"m\", \"unit\": \"ft\",", "not valid JSON")]
    public async Task A_mistake_in_the_file_is_named(string good, string bad, string words)
    {
        var run = await Run(Hall.Replace(good, bad), Real);

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(words, run.Error);
    }

    [Fact]
    public async Task A_hall_in_metres_needs_the_loads_size_and_is_never_overwritten()
    {
        Assert.Contains("Give --load-width and --load-depth", (await Run(Hall, "--aisle 3")).Error);
        Assert.Equal(2, (await Run(Hall, $"{Real} --save @hall.json")).ExitCode);
        Assert.Equal(Hall, File.ReadAllText(folder.PathOf("hall.json")));
    }

    [Fact]
    public async Task A_drawing_for_CAD_is_not_taken_for_a_painted_hall() =>
        Assert.Contains("is a CAD drawing", (await Run("  0\nSECTION\n  2\nHEADER\n", Real, "hall.txt")).Error);

    // A word that starts with @ is a file in the test's folder, whose path has spaces.
    private IEnumerable<string> Words(string flags) =>
        flags.Split(' ').Select(word => word is ['@', .. var name] ? folder.PathOf(name) : word);

    private Task<ToolRun> Run(string hall, string flags, string name = "hall.json") =>
        ToolRun.Of(["layout", folder.Write("in.csv", Counts), "--building", folder.Write(name, hall), .. Words(flags)]);

    private async Task<JsonNode> Json(string hall, string flags, string name = "hall.json")
    {
        var run = await Run(hall, $"{flags} --json", name);
        Assert.True(run.ExitCode == 0, run.Error);
        return JsonNode.Parse(run.Output);
    }
}
