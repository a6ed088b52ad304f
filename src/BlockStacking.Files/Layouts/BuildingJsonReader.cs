using System.Text.Json;
using BlockStacking.Layout;
using BlockStacking.Planning;

namespace BlockStacking.Files.Layouts;

/// <summary>Reads version 1 of the building format. People write it by hand, so comments and trailing commas are let through.</summary>
internal static class BuildingJsonReader
{
    public const int Schema = 1;

    private const int MostLanes = 250_000;

    private static readonly JsonDocumentOptions Lenient =
        new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true, AllowDuplicateProperties = false };

    /// <summary>The hall with the numbers as they are written, and their unit.</summary>
    /// <param name="json">The text.</param>
    /// <param name="aisleIn">Gives the aisle's width in the file's unit.</param>
    public static (Hall Hall, LengthUnit Unit) Read(string json, Func<LengthUnit, double> aisleIn)
    {
        using var document = Parse(json);
        var root = new JsonPart(document.RootElement, "");
        CheckSchema(root);
        root.With(
            "schema", "name", "unit", "outline", "columns", "blocked", "clear", "doors", "cross_aisle", "aisles", "walkways", "lanes");
        var unit = root.Optional("unit") is { } given ? UnitOf(given) : LengthUnit.Pallets;
        var aisle = aisleIn(unit);
        var hall = new Hall(root.Required("outline").List(corner => corner.Pair()), root.Required("doors").List(DoorOf), aisle)
        {
            Columns = root.Optional("columns") is { } columns ? ColumnsOf(columns) : null,
            Blocked = root.Optional("blocked")?.List(NamedArea) ?? [],
            Clear = root.Optional("clear")?.List(ClearArea) ?? [],
            Aisles = root.Optional("aisles")?.List(NamedArea) ?? [],
            Walkways = root.Optional("walkways")?.List(NamedArea) ?? [],
            Lanes = [.. (root.Optional("lanes")?.List(LanesOf) ?? []).SelectMany(row => row).Take(MostLanes + 1)],
        };
        return (root.Optional("cross_aisle") is { } width ? hall with { CrossAisle = width.Number() } : hall, unit);
    }

    private static JsonDocument Parse(string json)
    {
        try
        {
            return JsonDocument.Parse(json.TrimStart('\uFEFF'), Lenient);
        }
        catch (JsonException broken)
        {
            var cause = broken.LineNumber is { } line
                ? FormattableString.Invariant($"The building is not valid JSON at line {line + 1}, place {broken.BytePositionInLine + 1}.")
                : $"The building is not valid JSON. {broken.Message}";
            throw new InvalidInputException(
                cause, "Look for a missing comma, bracket or straight quote, and write numbers with a decimal point.");
        }
    }

    // Before the keys, which a later version may have added to.
    private static void CheckSchema(JsonPart root)
    {
        if (root.Value.ValueKind == JsonValueKind.Object && root.Optional("schema") is { } schema && schema.Number() != Schema)
        {
            throw schema.Mistake(
                $"This is version {schema.Value} of the building format, and version {Schema} is known.", "Use a later blockstack.");
        }
    }

    private static LengthUnit UnitOf(JsonPart unit) => unit.Text().Trim().ToLowerInvariant() switch
    {
        "m" or "metres" or "meters" => LengthUnit.Metres,
        "ft" or "feet" => LengthUnit.Feet,
        "pallet" or "pallets" => LengthUnit.Pallets,
        var other => throw unit.Mistake($"'{other}' is not a unit of a building.", "Give m, ft or pallet."),
    };

    private static Door DoorOf(JsonPart door) => new(
        door.With("name", "use", "at", "share").Required("at").Pair(),
        door.Optional("use")?.Choice<DoorUse>() ?? DoorUse.Both,
        door.Optional("share")?.Number() ?? 1)
    {
        Name = door.Optional("name")?.Text(),
    };

    private static ColumnGrid ColumnsOf(JsonPart columns)
    {
        columns.With("first", "spacing", "size");
        var spacing = columns.Required("spacing").Pair();
        var size = columns.Required("size").Pair();
        return new ColumnGrid(columns.Required("first").Pair(), spacing.X, spacing.Y, size.X, size.Y);
    }

    private static FloorArea NamedArea(JsonPart area) =>
        AreaOf(area.With("name", "at", "size")) with { Name = area.Optional("name")?.Text() };

    private static FloorArea ClearArea(JsonPart area) => AreaOf(area.With("name", "at", "size", "through")) with
    {
        Name = area.Optional("name")?.Text(),
        IsThrough = area.Optional("through")?.Flag() ?? true,
    };

    private static FloorArea AreaOf(JsonPart area)
    {
        var at = area.Required("at").Pair();
        var size = area.Required("size").Pair();
        return new FloorArea(at.X, at.Y, size.X, size.Y);
    }

    // One entry is a row of equal lanes. Without a step, they stand side by side towards the right or the back.
    private static IEnumerable<MarkedLane> LanesOf(JsonPart row)
    {
        var first = AreaOf(row.With("at", "size", "opens", "depth", "count", "step"));
        var opens = row.Required("opens").Choice<Side>();
        var depth = row.Required("depth").Whole(Limits.Depth);
        var beside = opens is Side.Left or Side.Right ? new FloorPoint(0, first.SizeY) : new FloorPoint(first.SizeX, 0);
        var step = row.Optional("step")?.Pair() ?? beside;
        FloorArea Area(int i) => first with { X = Math.Round(first.X + (i * step.X), 9), Y = Math.Round(first.Y + (i * step.Y), 9) };
        return Enumerable.Range(0, row.Optional("count")?.Whole(MostLanes) ?? 1).Select(i =>
            new MarkedLane(Area(i), opens, depth));
    }
}
