namespace BlockStacking.Cli.Tests.PlannerPage;

/// <summary>Nothing in the planner speaks in flags, but for the command that it shows.</summary>
public sealed class PlannerWordsTests : IDisposable
{
    private const string Outline = "\"unit\": \"m\", \"outline\": [[0,0],[30,0],[30,20],[0,20]]";
    private const string Dock = "{ \"at\": [15,0] }";
    private const string Skus = "sku,batch,demand_rate_per_day\nTea,90,9\nRice,150,10\n";
    private const string Rates = "sku,batch,demand_rate_per_day,production_rate_per_day\n";
    private const string Moves = "date,sku,pallets\n2026-03-02,Tea,30\n2026-03-03,Tea,20\n2026-03-09,Tea,-50\n";

    private readonly TempFolder folder = new();

    public static TheoryData<string> Exports => [.. ExportCases.All().Select(entry => (string)entry["name"])];

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Exports))]
    public void An_export_is_read_and_planned_without_a_flag(string name)
    {
        var entry = ExportCases.Named(name);
        var page = new PageCalls(ExportCases.PathOf((string)entry["file"])).With("separate-batches=");
        page.Stock().AssertNoFlags();

        page.Answers = ExportCases.Answers(entry);
        page.Stock().AssertNoFlags();
        page.Depth().AssertNoFlags();
    }

    [Theory]
    [InlineData(Moves, "separate-batches=", "give a batch gap")]
    [InlineData(Moves, "batch-gap=48h", "batches are kept apart")]
    [InlineData(Rates + "Tea,90,9,9\nRice,90,9,30\n", "", "the expected method shows")]
    [InlineData(Rates + "Tea,90,9,9\n", "", "the expected method shows how much")]
    [InlineData(Rates + "Tea,20,9,10\n", "", "the expected method counts")]
    [InlineData(Rates + "Tea,90,9,30\n", "demand-distribution=exponential", "Use the expected method")]
    public void A_plans_advice_names_what_the_page_offers(string table, string settings, string advice)
    {
        var depth = new PageCalls(folder.Write("stock.csv", table)).With(settings).Depth();

        depth.AssertNoFlags();
        Assert.Contains(advice, depth.ToJsonString());
    }

    [Fact]
    public void Steady_demand_under_a_reorder_point_is_warned_of_until_random_demand_is_chosen()
    {
        var page = new PageCalls(Repository.PathOf("data", "examples", "reorder-points.csv")) { Answers = [["--policy", "reorder-point"]] };

        Assert.Contains("choose random demand", page.Depth()["warnings"].ToJsonString());
        Assert.DoesNotContain("choose random demand", page.With("demand-distribution=exponential").Depth()["warnings"].ToJsonString());
    }

    [Theory]
    [InlineData($"\"doors\": [{Dock}]", "side-gap=0m")]
    [InlineData($"\"doors\": [{Dock}]", "truck-width=2m")]
    [InlineData($"\"doors\": [{Dock}]", "max-dead-end=1m")]
    [InlineData($"\"doors\": [{Dock}]", "max-block-length=1m")]
    [InlineData($"\"doors\": [{Dock}]", "growth=9")]
    [InlineData($"\"doors\": [{Dock}, {{ \"use\": \"exit\", \"at\": [0,9] }}]", "walkway=9m")]
    [InlineData($"\"doors\": [{Dock}, {{ \"use\": \"exit\", \"at\": [5,9] }}]", "")]
    [InlineData($"\"doors\": [{Dock}], \"blocked\": [{{ \"name\": \"WC\", \"at\": [0,16], \"size\": [4,4] }}]", "truck-speed=2m/s")]
    [InlineData($"\"doors\": [{Dock}], \"aisles\": [{{ \"at\": [13.2,0], \"size\": [3.6,20] }}]", "wall-gap=0.3m")]
    [InlineData($"\"doors\": [{Dock}], \"lanes\": [{{ \"at\": [0,5], \"size\": [6,1.1], \"opens\": \"right\", \"depth\": 5 }}]", "")]
    public void A_hall_is_checked_and_planned_without_a_flag(string parts, string settings)
    {
        var page = new PageCalls(folder.Write("stock.csv", Skus)).With($"search= effort=0.02 {settings}");
        page.Hall = $"{{ {Outline}, {parts} }}";

        page.CheckHall().AssertNoFlags();
        page.Layouts().AssertNoFlags();
    }

    [Fact]
    public async Task The_tool_still_names_its_flags_after_the_page_has_spoken()
    {
        var page = new PageCalls(folder.Write("stock.csv", Moves)).With("separate-batches=");

        var tools = await ShownCommand.RunAsync((string)page.Depth()["command"], folder);

        Assert.Contains("give --batch-gap", tools["warnings"].ToJsonString());
    }
}
