using System.Text.Json.Nodes;
using BlockStacking.Files;
using BlockStacking.Layout;
using BlockStacking.Planning;
using BlockStacking.Reports;

namespace BlockStacking.WebAssembly.PlannerSteps;

/// <summary>Step 4: what <c>blockstack layout --building</c> answers. It keeps the last answers, for their downloads.</summary>
internal sealed class PlanStep(StockStep stock, Func<string, IProgress<double>> progress, Action<JsonObject> tell)
{
    // After a Stop the page shows two layouts that were judged apart.
    private const int MostKept = 2;

    private readonly List<(string Request, Inventory Inventory, LayoutAnswer Answer)> kept = [];

    /// <param name="request">A hall with lanes is judged as it stands, unless the setting "search" is on.</param>
    /// <param name="hallName">What the page calls the hall's file.</param>
    public JsonObject Describe(Request request, string hallName)
    {
        var hall = HallStep.Parse(request);
        var reply = LayoutReply.Of(Answer(request, hall), more => CommandLine.Of("layout", request, ["--building", hallName, .. more]));
        reply["hall"] = BuildingFile.Json(hall);
        return reply;
    }

    /// <param name="request">The request that was answered.</param>
    /// <param name="kind">Which file.</param>
    /// <param name="number">The layout's row in the tool's table, from 1.</param>
    public string Download(Request request, string kind, int number)
    {
        var whole = Answer(request, HallStep.Parse(request));
        var answer = whole.Choose(new LayoutComparison(whole).Rows()[number - 1].Result);
        var plan = answer.Best.Layout.ToHallPlan()!;
        return kind switch
        {
            "report" => Reply.File(LayoutReport.Html(answer, $"Floor plan for {string.Join(", ", request.Stock.Files)}")),
            "dxf" => Reply.File(BuildingFile.Dxf(plan)),
            "lanes" => Reply.File(stream => LayoutFile.WriteLanesCsv(answer, stream)),
            "workbook" => Reply.File(stream => LayoutFile.WriteLanesWorkbook(answer, stream)),
            "building" => Reply.File(BuildingFile.Json(plan.Hall)),
            "json" => Reply.File(LayoutFile.Json(answer)),
            _ => throw new ArgumentOutOfRangeException(nameof(kind), kind, "There is no such download."),
        };
    }

    private static LayoutSettings Settings(FormValues form, Inventory inventory, Footprint size)
    {
        var standard = new LayoutSettings();
        double? Size(string name) => form.Length(name) is { } length ? LayoutNotation.Size(length, size) : null;
        return new LayoutSettings
        {
            Depths = form.Depths,
            SeparateBatches = form.IsOn("separate-batches"),
            BatchGap = form.BatchGap(inventory),
            Growth = form.Number("growth") ?? standard.Growth,
            MostDepths = form.Whole("depths") ?? standard.MostDepths,
            MaxOverflow = form.Number("max-overflow") ?? standard.MaxOverflow,
            Effort = form.Number("effort") ?? standard.Effort,
            BlockLimits = new() { Length = Size("max-block-length"), Area = form.Number("max-block-area") },
            SiteRules = new()
            {
                WallGap = Size("wall-gap") ?? standard.SiteRules.WallGap,
                Walkway = Size("walkway"),
                TruckWidth = Size("truck-width"),
                MaxDeadEnd = Size("max-dead-end"),
            },
            Trucks = TrucksOf(form, size),
            Prices = new()
            {
                TruckHour = form.Number("truck-cost"),
                OverflowPalletDay = form.Number("overflow-cost"),
                FloorYear = form.Number("floor-cost"),
            },
            Simulation = new() { Variability = form.VariabilityFrom(Variability.Table2) },
        };
    }

    private static Trucks? TrucksOf(FormValues form, Footprint size)
    {
        if (form.Parsed("truck-speed", text => LayoutNotation.ParseSpeed(text, size)) is { } speed)
        {
            var trucks = new Trucks(speed, form.Parsed("handling-time", TimeLength.Parse)?.In(TimeUnit.Second) ?? 0);
            return trucks with { HoursPerDay = form.Number("hours-per-day") ?? trucks.HoursPerDay };
        }

        var missing = new InputProblem("The trucks' hours cannot be worked out without it.", "Give it too.") { Field = "truck-speed" };
        return form.IsOn("handling-time") || form.IsOn("hours-per-day") || form.IsOn("truck-cost")
            ? throw new InvalidInputException(missing)
            : null;
    }

    private LayoutAnswer Answer(Request request, Hall hall)
    {
        var inventory = stock.Inventory(request);
        var settings = Settings(request.Settings, inventory, hall.Footprint!);
        var searches = hall.Lanes.Count == 0 || request.Settings.IsOn("search");
        kept.RemoveAll(old => old.Inventory != inventory);
        if (kept.Find(old => old.Request == request.Text).Answer is { } known)
        {
            return known;
        }

        var answer = searches
            ? LayoutPlanner.Design(inventory, hall, settings with { BestSoFar = TellOf }, progress("Searching"))
            : LayoutPlanner.Judge(inventory, new HallPlan(hall), settings, progress("Running the layout"));
        kept.RemoveRange(0, Math.Max(0, kept.Count + 1 - MostKept));
        kept.Add((request.Text, inventory, answer));
        return answer;
    }

    private void TellOf(LaneSet layout)
    {
        var plan = layout.ToHallPlan()!;
        tell(new JsonObject
        {
            ["description"] = plan.ToString(),
            ["svg"] = LayoutCharts.HallPlan(plan).Svg,
            ["hall"] = BuildingFile.Json(plan.Hall),
        });
    }
}
