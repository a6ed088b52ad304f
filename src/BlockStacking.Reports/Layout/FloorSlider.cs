using System.Globalization;
using System.Text.Json;
using BlockStacking.Layout;

namespace BlockStacking.Reports;

/// <summary>The floor plan at its peak, with the stock at other moments, for the slider that floor.js adds.</summary>
internal static class FloorSlider
{
    // A number for each lane and moment: more than this would make the page slow.
    private const int MostNumbers = 400_000;

    public static Html Of(LayoutAnswer answer, HallPlan plan)
    {
        var occupancy = answer.Occupancy;
        var canvas = new FloorCanvas(plan.Hall);
        var every = 1 + (occupancy.Snapshots.Count * plan.Lanes.Count / MostNumbers);
        var frames = occupancy.Snapshots.Where((floor, i) => i % every == 0 || floor == occupancy.Peak).ToList();
        var data = JsonSerializer.Serialize(new
        {
            lanes = plan.Hall.Lanes.Select(lane => new
            {
                edges = canvas.Edges(lane.Area).Select(edge => Math.Round(edge, 2)),
                opens = lane.Opens.ToString(),
                depth = lane.Depth,
            }),
            frames = frames.Select(floor => new
            {
                label = Label(answer, floor),
                tick = new LayoutText(answer).Moment(floor.Time),
                stacks = floor.Lanes.Select(lane => lane.Stacks),
            }),
            peak = frames.IndexOf(occupancy.Peak),
        });
        var slider = frames.Count < 2 ? default : Html.Of($"""<script type="application/json">{Html.Raw(data)}</script>""");
        var style = Html.Raw(Assets.Text("floor.css"));
        return Html.Of($"""<style>{style}</style><div class="floor">{LayoutCharts.FloorPlan(answer)}{slider}</div>""");
    }

    public static string Label(LayoutAnswer answer, FloorSnapshot floor)
    {
        var stored = floor.Lanes.Sum(lane => (long)lane.Pallets);
        var outside = floor.Overflow.Sum(pallets => (long)pallets);
        var moment = new LayoutText(answer).Moment(floor.Time);
        return string.Create(
            CultureInfo.InvariantCulture,
            $"{(floor == answer.Occupancy.Peak ? "The peak, " : "")}{moment}: {stored:N0} pallets in lanes, {outside:N0} without.");
    }
}
