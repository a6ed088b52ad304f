using System.Text.Json.Nodes;
using BlockStacking.Files;
using BlockStacking.Layout;
using BlockStacking.Planning;

namespace BlockStacking.WebAssembly.PlannerSteps;

/// <summary>Step 3: opens and checks halls, as <c>blockstack layout --building</c> does.</summary>
internal static class HallStep
{
    /// <summary>The sizes that lanes and aisles are drawn to.</summary>
    public static JsonObject Measure(Request request)
    {
        var size = request.Settings.Footprint;
        return new JsonObject
        {
            ["laneWidth"] = Math.Round(size.Width, 9),
            ["positionDepth"] = Math.Round(size.Depth, 9),
            ["aisle"] = Math.Round(request.Settings.Warehouse.Aisle * size.Depth, 8),
        };
    }

    /// <summary>A saved or painted hall in the building format, and in real lengths.</summary>
    public static JsonObject Open(Request request, string name, byte[] content)
    {
        // The worker's file system is in its memory.
        var folder = Directory.CreateTempSubdirectory();
        try
        {
            var path = Path.Combine(folder.FullName, Path.GetFileName(name));
            File.WriteAllBytes(path, content);
            var hall = BuildingFile.Read(path, new Length(request.Settings.Warehouse.Aisle), request.Settings.Footprint);
            return new JsonObject { ["hall"] = JsonNode.Parse(BuildingFile.Json(hall)) };
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    /// <exception cref="InvalidInputException">A setting is at fault. The hall's own mistakes are in the answer.</exception>
    public static JsonObject Check(Request request)
    {
        _ = request.Settings.Warehouse;
        try
        {
            var lanes = Parse(request).Lanes;
            var positions = lanes.Sum(lane => lane.Depth);
            return new JsonObject { ["mistakes"] = new JsonArray(), ["lanes"] = lanes.Count, ["positions"] = positions };
        }
        catch (InvalidInputException refusal)
        {
            return new JsonObject { ["mistakes"] = Reply.Problems(refusal.Problems), ["lanes"] = 0, ["positions"] = 0 };
        }
    }

    public static Hall Parse(Request request)
    {
        var warehouse = request.Settings.Warehouse;
        var hall = BuildingFile.Parse(request.Hall, new Length(warehouse.Aisle), request.Settings.Footprint);
        return hall with { ClearHeight = warehouse.ClearHeight };
    }
}
