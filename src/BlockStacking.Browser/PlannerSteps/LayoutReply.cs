using System.Text.Json.Nodes;
using BlockStacking.Layout;
using BlockStacking.Reports;
using static System.FormattableString;

namespace BlockStacking.WebAssembly.PlannerSteps;

/// <summary>A layout answer for the page: the tool's table, with a drawing of every row, so that a click needs no worker.</summary>
internal static class LayoutReply
{
    /// <param name="answer">The answer.</param>
    /// <param name="command">Gives the tool's command, with further arguments.</param>
    public static JsonObject Of(LayoutAnswer answer, Func<string[], string> command)
    {
        var text = new LayoutText(answer);
        var comparison = new LayoutComparison(answer);

        // The tool's table has a layout once for each part that it plays, and --choose counts them all.
        var layouts = comparison.Rows().Select((row, index) => (row.Name, row.Result, Choice: index + 1)).GroupBy(row => row.Result);
        var rows = Reply.List(layouts.Index(), entry =>
        {
            var (name, result, choice) = entry.Item.First();
            var row = Row(answer, comparison, result);
            row["number"] = entry.Index + 1;
            row["name"] = name.Length > 0 ? name : "Trade-off";
            row["choice"] = choice;
            row["command"] = command(result == answer.Best ? [] : ["--choose", Invariant($"{choice}"), "--report", "floor-plan.html"]);
            return row;
        });
        return new JsonObject
        {
            ["fit"] = Reply.Texts(text.Fit()),
            ["rule"] = answer.IsSearch ? text.Rule() : null,
            ["findings"] = Reply.Texts([.. text.Details(), text.Method(), .. text.StockModel()]),
            ["assumptions"] = Reply.Texts(text.Assumptions()),
            ["warnings"] = Reply.Texts(answer.Warnings.Except(answer.Inventory.Warnings)),
            ["doubts"] = answer.Inventory.Warnings.Count,
            ["tried"] = answer.Tried,
            ["headers"] = Reply.Texts(comparison.Columns().Select(column => column.Header)),
            ["rows"] = rows,
        };
    }

    private static JsonObject Row(LayoutAnswer answer, LayoutComparison comparison, LayoutResult result)
    {
        var isBest = result == answer.Best;

        // Each of these takes some replays, so only the two layouts that are set side by side have them.
        var watched = isBest || result == answer.Present ? answer.Choose(result) : null;
        return new JsonObject
        {
            ["description"] = result.Layout.ToString(),
            ["isBest"] = isBest,
            ["isToday"] = result == answer.Present,
            ["isOnFront"] = answer.TradeOff.Contains(result),
            ["fits"] = result.Fits,
            ["isTight"] = result.IsTight,
            ["overflow"] = LayoutComparison.Percent(result.Figures.OverflowShare),
            ["peakOverflow"] = Math.Ceiling(result.Figures.PeakOverflow),
            ["bays"] = LayoutNotation.Bays(result.Layout.ToHallPlan()!),
            ["spare"] = comparison.Area(result.Figures.SpareFloor),
            ["travel"] = result.Figures.TravelPerPallet,
            ["measuredTravel"] = OverflowCharge.TravelWithout(result),
            ["isCharged"] = OverflowCharge.Matters(result),
            ["lanes"] = result.Layout.Lanes.Count,
            ["positions"] = result.Layout.Positions,
            ["trucks"] = result.Fleet is not { } fleet ? null : new JsonObject
            {
                ["hours"] = fleet.TruckHours,
                ["atPeak"] = fleet.TrucksAtPeak,
            },
            ["cost"] = result.Cost is not { } cost ? null : new JsonObject
            {
                ["trucks"] = cost.Trucks,
                ["overflow"] = cost.Overflow,
                ["floor"] = cost.Floor,
                ["total"] = cost.Total,
                ["floorArea"] = cost.Floor > 0 ? cost.Floor / answer.Settings.Prices.FloorYear : 0,
                ["withoutCharge"] = OverflowCharge.CostWithout(result, answer.Settings),
            },
            ["cells"] = Reply.Texts(comparison.Columns().Select(column => column.Cell(result))),
            ["drawings"] = new JsonObject
            {
                ["lanes"] = LayoutCharts.HallPlan(result.Layout.ToHallPlan()!).Svg,
                ["peak"] = watched is null ? null : LayoutCharts.FloorPlan(watched).Svg,
                ["traffic"] = watched is null ? null : LayoutCharts.Traffic(watched).Svg,
            },
        };
    }
}
