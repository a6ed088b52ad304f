using System.Text.RegularExpressions;
using BlockStacking.Files.Writing;
using BlockStacking.Layout;
using BlockStacking.Planning;

namespace BlockStacking.Files.Layouts;

/// <summary>Writes the building format with one line for each door, area and row of lanes, so that it is easy to edit.</summary>
internal sealed partial class BuildingJsonWriter(JsonOutput json)
{
    private const double SamePlace = 1e-7;

    public static string Of(Hall hall) =>
        InnerLineBreak().Replace(JsonOutput.Text(json => new BuildingJsonWriter(json).Write(hall)), " ") + "\n";

    // A line break before anything that is nested three deep, or before its closing bracket. Text in JSON holds none.
    [GeneratedRegex(@"\n {6,}|\n {4}(?=[\]}])")]
    private static partial Regex InnerLineBreak();

    private static List<LaneRow> Rows(IEnumerable<MarkedLane> lanes)
    {
        var rows = new List<LaneRow>();
        foreach (var lane in lanes)
        {
            if (rows is [.., var last] && last.With(lane) is { } longer)
            {
                rows[^1] = longer;
            }
            else
            {
                rows.Add(new LaneRow(lane, 1, default));
            }
        }

        return rows;
    }

    private void Write(Hall hall)
    {
        json.Number("schema", BuildingJsonReader.Schema);
        json.Text("unit", hall.Unit == LengthUnit.Pallets ? "pallet" : hall.Unit.Symbol());
        json.NumberLists("outline", hall.Outline.Select(corner => new[] { corner.X, corner.Y }));
        json.Object("columns", hall.Columns, columns =>
        {
            Pair("first", columns.First.X, columns.First.Y);
            Pair("spacing", columns.SpacingX, columns.SpacingY);
            Pair("size", columns.SizeX, columns.SizeY);
        });
        Areas("blocked", hall.Blocked);
        Areas("clear", hall.Clear);
        json.Objects("doors", hall.Doors, door =>
        {
            json.Text("name", door.Name);
            json.Text("use", door.Use.ToString().ToLowerInvariant());
            Pair("at", door.At.X, door.At.Y);
            json.Number("share", door.Use == DoorUse.Exit ? null : door.Share);
        });
        json.Number("cross_aisle", hall.CrossAisle == hall.Aisle ? null : hall.CrossAisle);
        Areas("aisles", hall.Aisles);
        Areas("walkways", hall.Walkways);
        json.Objects("lanes", hall.Lanes.Count > 0 ? Rows(hall.Lanes) : null, Row);
    }

    private void Row(LaneRow row)
    {
        Area(row.First.Area);
        json.Text("opens", row.First.Opens.ToString().ToLowerInvariant());
        json.Number("depth", row.First.Depth);
        if (row.Count > 1)
        {
            json.Number("count", row.Count);
            Pair("step", row.Step.X, row.Step.Y);
        }
    }

    private void Areas(string key, IReadOnlyList<FloorArea> areas) => json.Objects(key, areas.Count > 0 ? areas : null, area =>
    {
        json.Text("name", area.Name);
        Area(area);
        json.Flag("through", key == "clear" && !area.IsThrough ? false : null);
    });

    private void Area(FloorArea area)
    {
        Pair("at", area.X, area.Y);
        Pair("size", area.SizeX, area.SizeY);
    }

    private void Pair(string key, double x, double y) => json.Numbers(key, (double[])[x, y]);

    /// <summary>Equal lanes at equal steps.</summary>
    private sealed record LaneRow(MarkedLane First, int Count, FloorPoint Step)
    {
        /// <summary>The row with one more lane; null if that lane does not carry it on.</summary>
        public LaneRow? With(MarkedLane lane)
        {
            var from = First.Area;
            var next = lane.Area;
            var step = Count > 1 ? Step : new FloorPoint(Math.Round(next.X - from.X, 9), Math.Round(next.Y - from.Y, 9));
            double[] misses =
            [
                next.SizeX - from.SizeX, next.SizeY - from.SizeY, next.X - from.X - (Count * step.X), next.Y - from.Y - (Count * step.Y),
                Math.Abs(step.X) + Math.Abs(step.Y) - (lane.Opens is Side.Left or Side.Right ? from.SizeY : from.SizeX),
            ];
            var carriesOn = lane.Opens == First.Opens && lane.Depth == First.Depth && misses.All(miss => Math.Abs(miss) < SamePlace);
            return carriesOn ? new LaneRow(First, Count + 1, step) : null;
        }
    }
}
