using System.Text.Json.Nodes;
using BlockStacking.Files;
using BlockStacking.Files.Layouts;
using BlockStacking.Layout;
using BlockStacking.Planning;

namespace BlockStacking.WebAssembly.PlannerSteps;

/// <summary>Step 3: opens, completes and checks halls, for <c>blockstack layout --building</c>.</summary>
internal static class HallStep
{
    /// <summary>A saved or painted hall in the building format, and in real lengths. A saved one may have mistakes, to be mended.</summary>
    public static JsonObject Open(Request request, string name, byte[] content)
    {
        var isSaved = Path.GetExtension(name).Equals(".json", StringComparison.OrdinalIgnoreCase);
        using var text = new StreamReader(new MemoryStream(content));
        var hall = isSaved ? Unchecked(text.ReadToEnd(), request.Settings) : Read(name, content, request.Settings);
        return new JsonObject
        {
            ["hall"] = JsonNode.Parse(BuildingFile.Json(hall)),
            ["mistakes"] = Reply.List(HallMistake.AllOf(hall), mistake => mistake.ToJson()),
        };
    }

    /// <summary>What the library makes of a drawing: its file, what that adds to the drawing, and its mistakes.</summary>
    /// <exception cref="InvalidInputException">A setting is at fault. The hall's own mistakes are in the answer.</exception>
    public static JsonObject Check(Request request)
    {
        var hall = Unchecked(request.Hall, request.Settings);
        var mistakes = HallMistake.AllOf(hall.Lanes.Count > 0 ? Unmarked(hall) : hall);
        var isSound = mistakes.Count == 0;
        var columns = isSound ? Site.ColumnsOf(hall) : null;
        var drawnPositions = Positions(hall);
        if (isSound && hall.Lanes.Count > 0)
        {
            hall = DrawnHall.Completed(hall);
            mistakes = HallMistake.OfLanes(hall);
        }

        return new JsonObject
        {
            ["measures"] = new JsonObject
            {
                ["laneWidth"] = Box.Tidy(hall.LaneWidth),
                ["positionDepth"] = Box.Tidy(hall.PositionDepth),
                ["aisle"] = hall.Aisle,
            },
            ["mistakes"] = Reply.List(mistakes, mistake => mistake.ToJson()),
            ["warnings"] = Reply.Texts(mistakes.Count == 0 && hall.Lanes.Count > 0 ? Breaches(hall) : []),
            ["file"] = BuildingFile.Json(hall),
            ["columns"] = columns is null ? null : Reply.List(columns, column => Reply.Point(column.Middle)),
            ["area"] = isSound ? new Outline(hall.Outline).Rooms().Sum(room => room.Area) : 0,
            ["lanes"] = hall.Lanes.Count,
            ["positions"] = Positions(hall),
            ["lostPositions"] = drawnPositions - Positions(hall),
            ["isSoundWithoutLanes"] = isSound,
        };
    }

    /// <summary>The hall just as the tool reads it from the file that the page saves.</summary>
    /// <exception cref="InvalidInputException">It has a mistake.</exception>
    public static Hall Parse(Request request)
    {
        var warehouse = request.Settings.Warehouse;
        var drawn = Unchecked(request.Hall, request.Settings);
        Unmarked(drawn).Check();
        var file = BuildingFile.Json(DrawnHall.Completed(drawn));
        var hall = BuildingFile.Parse(file, new Length(warehouse.Aisle), request.Settings.Footprint);
        return hall with { ClearHeight = warehouse.ClearHeight };
    }

    private static IEnumerable<string> Breaches(Hall hall) =>
        SiteBreaches.Of(new HallPlan(hall).Marking, new SiteRules()).Select(breach => $"Today’s layout {breach}.");

    private static long Positions(Hall hall) => hall.Lanes.Sum(lane => (long)lane.Depth);

    private static Hall Unmarked(Hall hall) => hall with { Lanes = [], Aisles = [] };

    private static Hall Unchecked(string json, FormValues form)
    {
        var size = form.Footprint;
        var aisle = form.Warehouse.Aisle;
        var (hall, unit) = BuildingJsonReader.Read(json, unit => unit == LengthUnit.Pallets ? aisle : In(unit, aisle * size.Depth).Value);
        if (unit == LengthUnit.Pallets)
        {
            return hall.ScaledTo(size);
        }

        return hall with { Footprint = unit == size.Unit ? size : new Footprint(In(unit, size.Width), In(unit, size.Depth)) };

        Length In(LengthUnit unit, double length) => new(Math.Round(new Length(length, size.Unit).In(unit), 8), unit);
    }

    // The worker's file system is in its memory.
    private static Hall Read(string name, byte[] content, FormValues form)
    {
        var folder = Directory.CreateTempSubdirectory();
        var path = Path.Combine(folder.FullName, Path.GetFileName(name));
        try
        {
            File.WriteAllBytes(path, content);
            return BuildingFile.Read(path, new Length(form.Warehouse.Aisle), form.Footprint);
        }
        catch (InvalidInputException refusal)
        {
            // The user knows nothing of that folder.
            throw new InvalidInputException([.. refusal.Problems.Select(problem =>
                problem with { Cause = problem.Cause.Replace(path, name, StringComparison.Ordinal) })]);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
