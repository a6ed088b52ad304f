using System.CommandLine;
using BlockStacking.Cli.Options;
using BlockStacking.Cli.Terminal;
using BlockStacking.Files;
using BlockStacking.Layout;
using BlockStacking.Planning;
using BlockStacking.Reports;

namespace BlockStacking.Cli.Commands;

/// <summary><c>blockstack layout</c>: from the user's table and four walls to a floor plan.</summary>
internal sealed class LayoutCommand : Command
{
    private static readonly LaneRule[] Rules = [LaneRule.NearestFree, LaneRule.BestFit];

    private readonly BuildingOptions building = new();
    private readonly InputOptions input = new();
    private readonly SimulationOptions simulation = new(defaultHorizon: "10 cycles of a typical SKU");
    private readonly Option<bool> search =
        Flag.Switch("--search", "With --bays: search too, and show your layout beside the recommendation.");
    private readonly Option<int?> minDepth = Flag.Whole("--min-depth", "The shallowest bay that the search may use. [default: 1]");
    private readonly Option<int?> maxDepth = Flag.Whole("--max-depth", "The deepest bay that the search may use. [default: 50]");
    private readonly Option<double?> maxOverflow =
        Flag.Number("--max-overflow", "The share of pallet-time that may find no lane: 0.01 is 1%. [default: 0]", "SHARE");

    private readonly Option<int?> laneRule =
        Flag.Of("--lane-rule", "How a new lane is chosen. [default: nearest-free]", "nearest-free|best-fit", RuleNamed);
    private readonly Option<bool> separateBatches =
        Flag.Switch("--separate-batches", "Never mix batches in a lane, and ship the oldest batch first.");
    private readonly Option<(double Value, TimeUnit? Unit)?> batchGap = Flag.Of(
        "--batch-gap",
        "Where a history names no batches, arrivals this close are one batch (2h, 1d). [default: 0]",
        "T",
        SimulationOptions.ParseDuration);

    private readonly Option<double?> pairedTrips =
        Flag.Number("--paired-trips", "The share of put-aways that fetch a pallet on the way back. [default: 0.5]", "SHARE");

    private readonly Option<bool> json = Flag.Switch("--json", "Print the whole answer as JSON instead of the summary.");
    private readonly Option<string?> report = Flag.Text("--report", "Write a report that opens in any browser, offline.", "FILE.html");
    private readonly Option<string?> svg = Flag.Text("--svg", "Write the floor plan, to scale and with dimensions.", "FILE.svg");

    public LayoutCommand()
        : base("layout", "Find the aisles and bay depths for a building, or judge yours: will the stock fit, and how far is the drive?")
    {
        building.AddTo(this);
        this.AddAll(search, minDepth, maxDepth, maxOverflow, laneRule, separateBatches, batchGap, pairedTrips, json, report, svg);
        input.AddTo(this);
        simulation.AddTo(this);
        SetAction((parsed, cancellation) => Task.Run(() => Run(parsed, cancellation), cancellation));
    }

    private static int RuleNamed(string name) =>
        Array.FindIndex(Rules, rule => rule.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is >= 0 and var index
            ? index
            : throw new InvalidInputException($"'{name}' is not a lane rule.", "Give nearest-free or best-fit.");

    private static bool Ends(string? path, params string[] extensions) =>
        path is null || extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

    private void Run(ParseResult parsed, CancellationToken cancellation)
    {
        var (output, error) = (parsed.InvocationConfiguration.Output, parsed.InvocationConfiguration.Error);
        var (walls, present) = building.Value(parsed, input.Warehouse(parsed), input.Footprint(parsed));
        var searches = present is null || parsed.GetValue(search);
        Check(parsed, walls);
        var questions = Questions(parsed);
        var source = input.Read(parsed, error, cancellation);
        var settings = questions with
        {
            Simulation = simulation.Settings(parsed, source.Inventory, Variability.Table2),
            BatchGap = BatchGap(parsed.GetValue(batchGap) ?? default, source.Inventory),
        };
        Warnings(parsed, source.Inventory, settings, searches).ToList().ForEach(warning => error.WriteLine($"warning: {warning}"));

        LayoutAnswer answer;
        using (var progress = new ProgressBar(searches ? "Searching" : "Running", error))
        {
            answer = searches
                ? LayoutPlanner.Search(source.Inventory, walls!, settings, present as FloorPlan, progress, cancellation)
                : LayoutPlanner.Judge(source.Inventory, present!, settings, progress, cancellation);
        }

        Saving.Save(parsed.GetValue(svg), path => LayoutReport.WriteSvg(answer, path), error, cancellation);
        Saving.Save(
            parsed.GetValue(report), path => LayoutReport.Write(answer, path, $"Floor plan for {source.Name}"), error, cancellation);
        output.WriteLine(parsed.GetValue(json) ? LayoutFile.Json(answer) : LayoutSummary.Of(answer));
    }

    private void Check(ParseResult parsed, Building? walls)
    {
        var (page, drawing) = (parsed.GetValue(report), parsed.GetValue(svg));
        input.CheckOutputs(parsed, page, drawing);
        const string NeedsWalls = "Give --length and --width in place of --lanes.";
        new Checks()
            .That(Ends(page, ".html", ".htm"), report.Name, $"'{page}' is not the name of a web page.", "End it with .html.")
            .That(Ends(drawing, ".svg"), svg.Name, $"'{drawing}' is not the name of an SVG file.", "End it with .svg.")
            .That(walls is not null || drawing is null, svg.Name, "There is no building to draw.", NeedsWalls)
            .That(walls is not null || !parsed.GetValue(search), search.Name, "There is no building to search.", NeedsWalls)
            .ThrowIfAny();
    }

    /// <summary>The settings that can be checked before the file is read.</summary>
    private LayoutSettings Questions(ParseResult parsed)
    {
        var standard = new LayoutSettings();
        return new LayoutSettings
        {
            LaneRule = parsed.GetValue(laneRule) is { } rule ? Rules[rule] : standard.LaneRule,
            SeparateBatches = parsed.GetValue(separateBatches),
            PairedTrips = parsed.GetValue(pairedTrips) ?? standard.PairedTrips,
            MaxOverflow = parsed.GetValue(maxOverflow) ?? standard.MaxOverflow,
            Depths = new DepthRange(parsed.GetValue(minDepth) ?? standard.Depths.Min, parsed.GetValue(maxDepth) ?? standard.Depths.Max),
            CrossAisles = building.CrossAisles(parsed),
        };
    }

    private static double BatchGap((double, TimeUnit?) given, Inventory inventory) => (given, inventory.TimeUnit) switch
    {
        ((var gap, null), _) => gap,
        ((var gap, { } from), { } to) => gap * from.Seconds() / to.Seconds(),
        _ => throw new InvalidInputException(
            "--batch-gap has a unit, but the file's times have none.", "Give a bare number, in the file's unit."),
    };

    private IEnumerable<string> Warnings(ParseResult parsed, Inventory inventory, LayoutSettings settings, bool searches)
    {
        var usesBatches = settings.SeparateBatches || settings.LaneRule == LaneRule.BestFit;
        var namesBatches = inventory.History?.Changes.Any(change => change.Batch != 0) ?? true;
        if (usesBatches && !namesBatches && inventory.Kind == InventoryKind.Movements && parsed.GetValue(batchGap) is null)
        {
            yield return "The file names no batches, so each moment's arrivals count as one. "
                + "If a batch comes in over time, give --batch-gap.";
        }

        if (inventory.History is not null && simulation.GivenForRunsOnly(parsed) is [_, ..] unused)
        {
            yield return $"A history is replayed as it was, so {string.Join(", ", unused)} can change nothing.";
        }

        if (!searches && (parsed.GetValue(minDepth) ?? parsed.GetValue(maxDepth)) is not null)
        {
            yield return "Only a search uses --min-depth and --max-depth. Add --search to run one.";
        }
    }
}
