using System.CommandLine;
using BlockStacking.Cli.Options;
using BlockStacking.Cli.Terminal;
using BlockStacking.Files;
using BlockStacking.Planning;
using BlockStacking.Reports;

namespace BlockStacking.Cli.Commands;

/// <summary><c>blockstack plan</c>: from the user's table to a lane depth.</summary>
internal sealed class PlanCommand : Command
{
    private readonly InputOptions input = new();
    private readonly SimulationOptions simulation = new();
    private readonly Option<PlanMethod?> method = Flag.Choice<PlanMethod>(
        "--method", "How lanes are counted. 'expected' gives the simulation's long-run answer without simulating. [default: exact]");
    private readonly Option<int?> minDepth = Flag.Whole("--min-depth", "The shallowest lane allowed. [default: 1]");
    private readonly Option<int?> maxDepth =
        Flag.Whole("--max-depth", "The deepest lane allowed; you are told what this cap costs. [default: 50]");
    private readonly Option<int?> currentDepth = Flag.Whole("--current-depth", "Today's depth, to compare with.");
    private readonly Option<int?> depths = Flag.Whole("--depths", "Also find the best K depths, with each SKU kept to one.", "K");
    private readonly Option<double?> percentile =
        Flag.Number("--percentile", "The percentage of the time that the floor must suffice. [default: 95]", "P");
    private readonly Option<bool> separateBatches =
        Flag.Switch("--separate-batches", "Never mix batches in a lane, and ship the oldest first; you are told what this costs.");
    private readonly Option<TimeLength?> batchGap = SimulationOptions.BatchGapFlag();
    private readonly Option<bool> json = Flag.Switch("--json", "Print the whole plan as JSON instead of the summary.");
    private readonly Option<string?> report = Flag.Text("--report", "Write a report that opens in any browser, offline.", "FILE.html");
    private readonly Option<string?> export =
        Flag.Text("--export", "Write a row for each SKU (CSV), or the whole plan (Excel).", "FILE.csv|FILE.xlsx");

    public PlanCommand()
        : base("plan", "Find the best lane depth for your SKUs, stock counts or movements, and the floor that it needs.")
    {
        this.AddAll(method, minDepth, maxDepth, currentDepth, depths, percentile, separateBatches, batchGap, json, report, export);
        input.AddTo(this);
        simulation.AddTo(this);
        SetAction((parsed, cancellation) => Task.Run(() => Run(parsed, cancellation), cancellation));
    }

    private int Run(ParseResult parsed, CancellationToken cancellation)
    {
        var output = parsed.InvocationConfiguration.Output;
        var error = parsed.InvocationConfiguration.Error;
        CheckOutputs(parsed);
        var questions = Questions(parsed);
        var source = input.Read(parsed, error, cancellation);
        var inventory = simulation.WithStockOuts(parsed, source.Inventory);
        var settings = ForSource(parsed, questions, source);
        WarningLines.Write(error, UnusedFlags(parsed, settings.Method));
        WarningLines.Write(error, Planner.WarningsBefore(inventory, settings));

        LanePlan plan;
        using (var progress = new ProgressBar("Planning", error))
        {
            plan = Planner.Plan(inventory, source.Warehouse, settings, progress, cancellation);
        }

        var asJson = parsed.GetValue(json);
        var summaryShowsWarnings = !asJson && WarningLines.ShareTerminal(output, error);
        output.WriteLine(asJson ? PlanFile.Json(plan) : PlanSummary.Of(plan));
        WarningLines.Write(error, summaryShowsWarnings ? [] : plan.Warnings);

        var saving = source.Saving;
        saving.Write(parsed.GetValue(export), path => PlanFile.Write(plan, path, cancellation));
        saving.Write(parsed.GetValue(report), path => PlanReport.Write(plan, path, $"Lane depth plan for {source.Name}"));
        return saving.ExitCode;
    }

    private void CheckOutputs(ParseResult parsed)
    {
        var reportPath = parsed.GetValue(report);
        var exportPath = parsed.GetValue(export);
        input.CheckOutputs(parsed, reportPath, exportPath);
        if (exportPath is not null)
        {
            PlanFile.CheckName(exportPath);
        }

        // A report named like a table is most likely a slip, and could cost the user that table.
        if (reportPath is not null && Path.GetExtension(reportPath).ToLowerInvariant() is not (".html" or ".htm"))
        {
            var cause = $"'{reportPath}' is not the name of a web page.";
            var remedy = "End it with .html, or use --export for a table.";
            throw new InvalidInputException(new InputProblem(cause, remedy) { Field = "--report" });
        }
    }

    /// <summary>The settings that can be checked before the file is read.</summary>
    private PlanSettings Questions(ParseResult parsed)
    {
        var standard = new PlanSettings();
        return new PlanSettings
        {
            Method = parsed.GetValue(method) ?? standard.Method,
            Depths = new DepthRange(parsed.GetValue(minDepth) ?? standard.Depths.Min, parsed.GetValue(maxDepth) ?? standard.Depths.Max),
            CurrentDepth = parsed.GetValue(currentDepth),
            MixSize = parsed.GetValue(depths),
            Percentile = parsed.GetValue(percentile) ?? standard.Percentile,
            SeparateBatches = parsed.GetValue(separateBatches),
        };
    }

    /// <summary>Adds the settings that depend on the file's units.</summary>
    private PlanSettings ForSource(ParseResult parsed, PlanSettings questions, Input source)
    {
        var hasRandomGaps = questions.Method is PlanMethod.Simulate or PlanMethod.Expected;
        var runs = simulation.Settings(parsed, source.Inventory, hasRandomGaps ? Variability.Table2 : Variability.None);
        return questions with
        {
            Simulation = runs,
            BatchSpread = hasRandomGaps ? 0 : runs.Variability.BatchSpread,
            BatchGap = SimulationOptions.BatchGap(parsed.GetValue(batchGap), source.Inventory),
            Footprint = source.Footprint,
        };
    }

    private IEnumerable<string> UnusedFlags(ParseResult parsed, PlanMethod chosen)
    {
        if (chosen is PlanMethod.Exact or PlanMethod.Formula && simulation.GivenForGaps(parsed) is [_, ..] spreads)
        {
            yield return $"Only --method expected and --method simulate use {string.Join(", ", spreads)}.";
        }

        if (chosen != PlanMethod.Simulate && simulation.GivenForReplications(parsed) is [_, ..] runs)
        {
            yield return $"Only --method simulate uses {string.Join(", ", runs)}.";
        }
    }
}
