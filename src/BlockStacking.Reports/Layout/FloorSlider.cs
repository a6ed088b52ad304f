using System.Globalization;
using System.Text.Json;
using BlockStacking.Files.Layouts;
using BlockStacking.Layout;

namespace BlockStacking.Reports;

/// <summary>The floor plan at its peak, with a slider that redraws the stock at other moments.</summary>
internal static class FloorSlider
{
    // A number for each lane and moment: more than this would make the page slow.
    private const int MostNumbers = 400_000;

    public static Html Of(LayoutAnswer answer, FloorPlan plan)
    {
        var (occupancy, canvas) = (answer.Occupancy, new FloorCanvas(plan.Building));
        var every = 1 + (occupancy.Snapshots.Count * plan.Lanes.Count / MostNumbers);
        var frames = occupancy.Snapshots.Where((floor, i) => i % every == 0 || floor == occupancy.Peak).ToList();
        var data = JsonSerializer.Serialize(new
        {
            bays = plan.Bays.Select(bay => new[] { canvas.X(bay.From), canvas.X(bay.To) }),
            rows = plan.Rows.Select(row => new[] { Math.Round(canvas.Y(row.To), 2), Math.Round(canvas.Y(row.From), 2) }),
            position = canvas.Scale * plan.Building.PositionDepth,
            frames = frames.Select(floor => new { label = Label(answer, floor), stacks = floor.Lanes.Select(lane => lane.Stacks) }),
        });
        var slider = frames.Count < 2 ? default : Html.Of($"""
            <p class="floor-slider"><label>Step through time
            <input type="range" max="{frames.Count - 1}" value="{frames.IndexOf(occupancy.Peak)}" autocomplete="off"></label></p>
            <script type="application/json">{Html.Raw(data)}</script>
            <script>{Html.Raw(Assets.Text("floor.js"))}</script>
            """);
        var style = Html.Raw(Assets.Text("floor.css"));
        return Html.Of($"""<style>{style}</style><div class="floor">{LayoutCharts.FloorPlan(answer)}{slider}</div>""");
    }

    public static string Label(LayoutAnswer answer, FloorSnapshot floor)
    {
        var (stored, outside) = (floor.Lanes.Sum(lane => (long)lane.Pallets), floor.Overflow.Sum(pallets => (long)pallets));
        var moment = new LayoutText(answer).Moment(floor.Time);
        return string.Create(
            CultureInfo.InvariantCulture,
            $"{(floor == answer.Occupancy.Peak ? "The peak, " : "")}{moment}: {stored:N0} pallets in lanes, {outside:N0} without.");
    }
}
