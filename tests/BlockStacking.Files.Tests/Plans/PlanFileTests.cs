using System.Text.Json.Nodes;
using BlockStacking.Planning;
using ClosedXML.Excel;

namespace BlockStacking.Files.Tests.Plans;

public sealed class PlanFileTests : IDisposable
{
    private const string SpaceKeys = "depth utilization waste mean_lanes floor area occupied honeycombing aisle above_stack";
    private const string MarginKeys = "utilization_margin waste_margin mean_lanes_margin floor_margin";
    private const string SpaceColumns = "depth,utilization,mean_lanes,floor,area,occupied,waste,honeycombing,aisle,above_stack";

    private static readonly string[] Names = ["=SUM(A1)", "@x", "-1+2", "a;=1", "007", "<b>\"é\"😀", "bell\a"];

    private static readonly PlanSettings Everything = new()
    {
        Method = PlanMethod.Simulate,
        Simulation = new() { Replications = 3 },
        Depths = new(1, 3),
        CurrentDepth = 2,
        MixSize = 2,
        Footprint = new(Length.Metres(1), Length.Metres(1.5)),
    };

    private readonly TempFolder folder = new();

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_JSON_keys_are_pinned()
    {
        var json = JsonNode.Parse(PlanFile.Json(Plan(Everything)));
        static string Keys(JsonNode node) => string.Join(' ', node.AsObject().Select(pair => pair.Key));

        Assert.Equal("schema method best near_best need current classical uncapped mix input notes warnings curve skus", Keys(json));
        Assert.Equal($"{SpaceKeys} {MarginKeys}", Keys(json["best"]));
        Assert.Equal(Keys(json["best"]), Keys(json["curve"][0]));
        Assert.Equal($"{SpaceKeys} floor_saved area_saved share_saved floor_saved_margin need", Keys(json["current"]));
        Assert.Equal("depth skus average percentile peak sum_of_peaks peak_meaning", Keys(json["need"]));
        Assert.Equal("lanes floor area lanes_margin", Keys(json["need"]["peak"]));
        Assert.Equal($"depths utilization waste mean_lanes floor area {MarginKeys} proven floor_bound needs steps", Keys(json["mix"]));
        Assert.Equal($"sku mean_stock {SpaceKeys} own_depth mix_depth", Keys(json["skus"][0]));
        Assert.Equal(
            "kind skus aisle clear_height area_unit duration percentile "
            + "batch_spread demand_spread production_spread batch_distribution demand_distribution seed replications warm_up",
            Keys(json["input"]));
        Assert.Equal(Names, json["skus"].AsArray().Select(sku => (string)sku["sku"]));
        Assert.Equal(1.5 * (double)json["best"]["floor"], (double)json["best"]["area"], 9);
    }

    [Fact]
    public void A_CSV_export_has_pinned_columns_and_no_formulas()
    {
        PlanFile.Write(Plan(new()), folder.PathOf("plan.csv"), Cancellation);

        var lines = File.ReadAllLines(folder.PathOf("plan.csv"));
        Assert.Equal($"sku,stack_height,mean_stock,{SpaceColumns},own_depth,mix_depth", lines[0]);
        Assert.Equal(["'=SUM(A1)", "'@x", "'-1+2", "\"a;=1\"", "007"], lines[1..6].Select(line => line.Split(',')[0]));
        Assert.StartsWith("007,2,41.", lines[5]);
    }

    [Fact]
    public void A_workbook_holds_the_whole_plan_and_names_stay_text()
    {
        var plan = Plan(Everything);

        PlanFile.Write(plan, folder.PathOf("plan.XLSX"), Cancellation);

        using var book = new XLWorkbook(folder.PathOf("plan.XLSX"));
        string Headers(string sheet) => string.Join(',', book.Worksheet(sheet).Row(1).CellsUsed().Select(cell => cell.GetText()));
        Assert.Equal(["Summary", "SKUs", "Depths", "Needs", "Mixes", "Assumptions"], book.Worksheets.Select(sheet => sheet.Name));
        Assert.Equal($"{SpaceColumns},utilization_margin,floor_margin", Headers("Depths"));
        Assert.Equal("layout,depth,enough_for_the_stock,lanes,lanes_margin,floor,area", Headers("Needs"));
        Assert.Equal("depths,utilization,waste,mean_lanes,floor,area,proven,floor_bound", Headers("Mixes"));
        Assert.Equal(
            [.. Names[..^1], "bell\ufffd"], book.Worksheet("SKUs").Column(1).CellsUsed().Skip(1).Select(cell => cell.GetText()));
        Assert.DoesNotContain(book.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell => cell.HasFormula);
        Assert.Equal(plan.Curve.At(2).Floor, book.Worksheet("Depths").Cell(3, 4).GetDouble(), 9);
    }

    [Fact]
    public void Every_export_carries_the_warnings_and_leaves_its_stream_open()
    {
        var plan = Plan(new() { SeparateBatches = true });
        var warning = Assert.Single(plan.Warnings);
        using var csv = new MemoryStream();
        using var workbook = new MemoryStream();

        PlanFile.WriteCsv(plan, csv, Cancellation);
        PlanFile.WriteWorkbook(plan, workbook, Cancellation);

        csv.Position = 0;
        var lines = new StreamReader(csv).ReadToEnd().Split("\r\n");
        Assert.EndsWith(",mix_depth,overview,warnings", lines[0]);
        Assert.EndsWith($",\"{warning}\"", lines[1]);
        Assert.EndsWith(",,", lines[2]);
        using var book = new XLWorkbook(workbook);
        Assert.Equal($"Warning: {warning}", book.Worksheet("Summary").LastCellUsed().GetText());
        Assert.Equal(warning, (string)JsonNode.Parse(PlanFile.Json(plan))["warnings"][0]);
    }

    [Theory]
    [InlineData("plan.csv")]
    [InlineData("plan.xlsx")]
    public void An_interrupted_export_leaves_the_old_file_and_nothing_else(string name)
    {
        var path = folder.Write(name, "old");

        Assert.ThrowsAny<OperationCanceledException>(() => PlanFile.Write(Plan(new()), path, new CancellationToken(canceled: true)));

        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Root))));
    }

    [Fact]
    public void The_library_does_not_overwrite_its_input_either()
    {
        var path = folder.Write("skus.csv", "sku,batch,demand_rate,stack_height\nA,10,1,2");
        var plan = Planner.Plan(InventoryFile.Read(path, cancellation: Cancellation), new Warehouse(3), cancellation: Cancellation);

        Assert.Contains(
            "overwrite an input", Assert.Throws<InvalidInputException>(() => PlanFile.Write(plan, path, Cancellation)).Message);
    }

    [Fact]
    public void An_input_is_recognised_through_links()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows lets only some users make links.");
        var real = folder.Write(Path.Combine("data", "skus.csv"), "x");
        Directory.CreateSymbolicLink(folder.PathOf("shortcut"), "data");
        File.CreateSymbolicLink(folder.PathOf("latest.csv"), real);

        Assert.Throws<InvalidInputException>(
            () => OutputPaths.Check([folder.PathOf("latest.csv")], [folder.PathOf("shortcut", "skus.csv")]));
    }

    private static LanePlan Plan(PlanSettings settings) => Planner.Plan(
        new Inventory(Names.Select((name, i) => new Sku(name, 2 + (20 * i), 1, 2))),
        new Warehouse(3),
        settings,
        cancellation: Cancellation);
}
