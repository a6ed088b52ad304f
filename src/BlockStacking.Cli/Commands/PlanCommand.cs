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
    private readonly Option<PlanMethod?> method = Flag.Choice<PlanMethod>("--method", "How lanes are counted. [default: exact]");
    private readonly Option<int?> minDepth = Flag.Whole("--min-depth", "The shallowest lane allowed. [default: 1]");
    private readonly Option<int?> maxDepth =
        Flag.Whole("--max-depth", "The deepest lane allowed; you are told what this cap costs. [default: 50]");
    private readonly Option<int?> currentDepth = Flag.Whole("--current-depth", "Today's depth, to compare with.");
    private readonly Option<int?> depths = Flag.Whole("--depths", "Also find the best K depths, with each SKU kept to one.", "K");
    private readonly Option<double?> percentile =
        Flag.Number("--percentile", "The percentage of the time that the floor must suffice. [default: 95]", "P");
    private readonly Option<bool> json = Flag.Switch("--json", "Print the whole plan as JSON instead of the summary.");
    private readonly Option<string?> report = Flag.Text("--report", "Write a report that opens in any browser, offline.", "FILE.html");
    private readonly Option<string?> export =
        Flag.Text("--export", "Write a row for each SKU (CSV), or the whole plan (Excel).", "FILE.csv|FILE.xlsx");

    public PlanCommand()
        : base("plan", "Find the best lane depth for your SKUs, stock counts or movements, and the floor that it needs.")
    {
        this.AddAll(method, minDepth, maxDepth, currentDepth, depths, percentile, json, report, export);
        input.AddTo(this);
        simulation.AddTo(this);
        SetAction((parsed, cancellation) => Task.Run(() => Run(parsed, cancellation), cancellation));
    }

    private void Run(ParseResult parsed, CancellationToken cancellation)
    {
        var (output, error) = (parsed.InvocationConfiguration.Output, parsed.InvocationConfiguration.Error);
        var (reportPath, exportPath) = (parsed.GetValue(report), parsed.GetValue(export));
        CheckOutputs(parsed, reportPath, exportPath);
        var questions = Questions(parsed);
        var source = input.Read(parsed, error, cancellation);
        var settings = WithVariability(parsed, questions, source, error);
        LanePlan plan;
        using (var progress = new ProgressBar("Planning", error))
        {
            plan = Planner.Plan(source.Inventory, source.Warehouse, settings, progress, cancellation);
        }

        foreach (var warning in plan.Warnings)
        {
            error.WriteLine($"warning: {TerminalText.Plain(warning)}");
        }

        Saving.Save(exportPath, path => PlanFile.Write(plan, path, cancellation), error, cancellation);
        Saving.Save(reportPath, path => PlanReport.Write(plan, path, $"Lane depth plan for {source.Name}"), error, cancellation);
        output.WriteLine(parsed.GetValue(json) ? PlanFile.Json(plan) : PlanSummary.Of(plan));
    }

    // A report named like a table is most likely a slip, and could cost the user that table.
    private void CheckOutputs(ParseResult parsed, string? reportPath, string? exportPath)
    {
        input.CheckOutputs(parsed, reportPath, exportPath);
        _ = exportPath is not null && PlanFile.IsWorkbook(exportPath);
        new Checks()
            .That(
                reportPath is null || Path.GetExtension(reportPath).ToLowerInvariant() is ".html" or ".htm",
                "--report",
                $"'{reportPath}' is not the name of a web page.",
                "End it with .html, or use --export for a table.")
            .ThrowIfAny();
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
        };
    }

    private PlanSettings WithVariability(ParseResult parsed, PlanSettings questions, Input source, TextWriter error)
    {
        var simulates = questions.Method == PlanMethod.Simulate;
        var runs = simulation.Settings(parsed, source.Inventory, simulates ? Variability.Table2 : Variability.None);
        if (!simulates && simulation.GivenForRunsOnly(parsed) is [_, ..] unused)
        {
            error.WriteLine($"warning: Only --method simulate uses {string.Join(", ", unused)}.");
        }

        return questions with
        {
            Simulation = runs,
            BatchSpread = simulates ? 0 : runs.Variability.BatchSpread,
            Footprint = source.Footprint,
        };
    }
}
