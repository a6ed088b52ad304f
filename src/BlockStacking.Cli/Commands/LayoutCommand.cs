using System.CommandLine;
using BlockStacking.Cli.Options;
using BlockStacking.Cli.Terminal;
using BlockStacking.Files;
using BlockStacking.Layout;
using BlockStacking.Planning;

namespace BlockStacking.Cli.Commands;

/// <summary><c>blockstack layout</c>: from the user's table and building to a floor plan.</summary>
internal sealed class LayoutCommand : Command
{
    private readonly BuildingOptions building = new();
    private readonly LayoutOptions options = new();
    private readonly CostOptions costs = new();
    private readonly LayoutOutputs outputs = new();
    private readonly InputOptions input = new();
    private readonly SimulationOptions simulation = new(defaultHorizon: "10 cycles of a typical SKU");
    private readonly Option<bool> search =
        Flag.Switch("--search", "With --bays, or a building that has lanes: search too, and show yours beside the recommendation.");
    private readonly Option<bool> json = Flag.Switch("--json", "Print the whole answer as JSON instead of the summary.");

    public LayoutCommand()
        : base("layout", "Find the aisles and bay depths for a building, or judge yours: will the stock fit, and how far is the drive?")
    {
        var help = new GroupedHelp(this);
        help.Group("The building, and your layout", building.AddTo, command => command.AddAll(search));
        help.Group("The rule", options.AddRule);
        help.Group("The site", options.AddSite);
        help.Group("The work", options.AddWork);
        help.Group("Trucks and money", costs.AddTo);
        help.Group("Output", command => command.AddAll(json), outputs.AddTo);
        help.Group("The stock file, the aisle and the load", input.AddTo);
        help.Group("Simulation", simulation.AddTo);
        SetAction((parsed, cancellation) => Task.Run(() => Run(parsed, cancellation), cancellation));
    }

    private static LayoutAnswer Answer(
        Inventory inventory, GivenBuilding given, LayoutSettings settings, bool searches, TextWriter error, CancellationToken cancellation)
    {
        using var progress = new ProgressBar(searches ? "Searching" : "Running", error);
        if (!searches)
        {
            return LayoutPlanner.Judge(inventory, given.Present!, settings, progress, cancellation);
        }

        return given.Hall is { } hall
            ? LayoutPlanner.Design(inventory, hall, settings, progress, cancellation)
            : LayoutPlanner.Search(inventory, given.Rectangle!, settings, given.Present as FloorPlan, progress, cancellation);
    }

    private int Run(ParseResult parsed, CancellationToken cancellation)
    {
        var output = parsed.InvocationConfiguration.Output;
        var error = parsed.InvocationConfiguration.Error;
        var given = building.Value(parsed, input.Warehouse(parsed), Footprint(parsed), cancellation);
        Check(parsed, given);
        var questions = options.Settings(parsed, given.Footprint) with
        {
            CrossAisles = building.CrossAisles(parsed),
            Trucks = costs.Trucks(parsed, given.Footprint),
            Prices = costs.Prices(parsed),
        };
        var source = input.Read(parsed, error, cancellation);
        var settings = questions with
        {
            Simulation = simulation.Settings(parsed, source.Inventory, Variability.Table2),
            BatchGap = options.BatchGap(parsed, source.Inventory),
        };

        var searches = given.Present is null || parsed.GetValue(search);
        WarningLines.Write(error, UnusedFlags(parsed, isSimulated: source.Inventory.History is null, searches));
        var answer = Answer(simulation.WithStockOuts(parsed, source.Inventory), given, settings, searches, error, cancellation);

        var asJson = parsed.GetValue(json);
        var summaryShowsWarnings = !asJson && WarningLines.ShareTerminal(output, error);
        output.WriteLine(asJson ? LayoutFile.Json(answer) : LayoutSummary.Of(answer));
        WarningLines.Write(error, summaryShowsWarnings ? [] : answer.Warnings);

        var saving = source.Saving;
        outputs.Write(parsed, answer, $"Floor plan for {source.Name}", saving, cancellation);
        return saving.ExitCode;
    }

    private void Check(ParseResult parsed, GivenBuilding given)
    {
        input.CheckOutputs(parsed, outputs.Paths(parsed));
        Saving.CheckFirst(building.File(parsed) is { } hall ? [hall] : [], outputs.Paths(parsed));
        outputs.Check(parsed, given.HasWalls);
        if (parsed.GetValue(search) && !given.HasWalls)
        {
            throw new InvalidInputException(
                "There is no building to search.", "Give --length and --width, or --building, in place of --lanes.");
        }
    }

    private IEnumerable<string> UnusedFlags(ParseResult parsed, bool isSimulated, bool searches)
    {
        var warnings = options.Unused(parsed, isSimulated, searches);
        List<string> unused = IsGiven(parsed, "--batch-spread") ? ["--batch-spread"] : [];
        unused.AddRange(simulation.GivenForRunsOnly(parsed));
        return !isSimulated && unused.Count > 0
            ? warnings.Prepend($"A history is replayed as it was, so {string.Join(", ", unused)} can change nothing.")
            : warnings;
    }

    // A footprint cannot tell a bare 0 from no gap at all.
    private Footprint? Footprint(ParseResult parsed) =>
        input.Footprint(parsed) is { } footprint ? footprint with { HasSideGap = IsGiven(parsed, "--side-gap") } : null;

    private bool IsGiven(ParseResult parsed, string flag) =>
        parsed.GetResult(Options.Single(option => option.Name == flag)) is { Implicit: false };
}
