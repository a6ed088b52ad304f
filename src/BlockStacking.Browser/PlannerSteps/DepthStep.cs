using System.Text.Json.Nodes;
using BlockStacking.Files;
using BlockStacking.Planning;
using BlockStacking.Reports;

namespace BlockStacking.WebAssembly.PlannerSteps;

/// <summary>Step 2: what <c>blockstack plan</c> answers.</summary>
internal sealed class DepthStep(StockStep stock, Func<string, IProgress<double>> progress)
{
    public JsonObject Describe(Request request)
    {
        var plan = Plan(request);
        var text = new PlanText(plan);
        var size = request.Settings.Footprint;
        return new JsonObject
        {
            ["depth"] = plan.Best.Depth,
            ["length"] = plan.Best.Depth * size.Depth,
            ["utilization"] = plan.Best.Utilization,
            ["area"] = size.Area(plan.Best.Floor),
            ["peakArea"] = size.Area(plan.Need.Peak.Floor),
            ["nearBest"] = Reply.List(plan.NearBest, depth => depth),
            ["curve"] = Reply.List(plan.Curve, space => new JsonArray(space.Depth, size.Area(space.Floor))),
            ["today"] = plan.Current is not { } today ? null : new JsonObject
            {
                ["depth"] = today.Other.Depth,
                ["area"] = size.Area(today.Other.Floor),
                ["areaSaved"] = size.Area(today.FloorSaved),
                ["shareSaved"] = today.ShareSaved,
            },
            ["needs"] = Reply.List(text.Levels(plan.Need), need => Reply.Texts(
                [need.Name, PlanText.Number(need.Level.Lanes, need.Level.Margin), PlanText.Number(size.Area(need.Level.Floor))])),
            ["nearBestText"] = text.NearBest,
            ["findings"] = Reply.Texts(
            [
                $"{text.Recommendation} {text.Waste}", text.PeakMeaning(plan.Need), text.FillRate, .. text.StockModel,
                .. text.Comparisons, .. text.MixSteps, text.WorstSkus,
            ]),
            ["warnings"] = Reply.Texts(plan.Warnings.Except(plan.Inventory.Warnings)),
            ["doubts"] = plan.Inventory.Warnings.Count,
            ["command"] = CommandLine.Of("plan", request),
        };
    }

    public string Download(Request request, string kind)
    {
        var plan = Plan(request);
        return kind switch
        {
            "depth-report" => Reply.File(PlanReport.Render(plan, $"Lane depth plan for {string.Join(", ", request.Stock.Files)}")),
            "depth-workbook" => Reply.File(stream => PlanFile.WriteWorkbook(plan, stream)),
            "depth-json" => Reply.File(PlanFile.Json(plan)),
            _ => throw new ArgumentOutOfRangeException(nameof(kind), kind, "There is no such download."),
        };
    }

    private LanePlan Plan(Request request)
    {
        var form = request.Settings;
        var warehouse = form.Warehouse;
        var inventory = stock.Inventory(request);
        var standard = new PlanSettings();
        var method = form.Parsed("method", text => Enum.Parse<PlanMethod>(text, ignoreCase: true)) ?? standard.Method;
        var hasRandomGaps = method is PlanMethod.Simulate or PlanMethod.Expected;
        var settings = new PlanSettings
        {
            Method = method,
            Depths = form.Depths,
            CurrentDepth = form.Whole("current-depth"),
            Percentile = form.Number("percentile") ?? standard.Percentile,
            SeparateBatches = form.IsOn("separate-batches"),
            BatchGap = form.BatchGap(inventory),
            Simulation = new() { Variability = form.VariabilityFrom(hasRandomGaps ? Variability.Table2 : Variability.None) },
            Footprint = form.Footprint,
        };
        return Planner.Plan(inventory, warehouse, settings, progress("Planning"));
    }
}
