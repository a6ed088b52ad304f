using System.Text.Json.Nodes;
using BlockStacking.Layout;

namespace BlockStacking.WebAssembly.PlannerSteps;

/// <summary>The parts that the planner's answers share. The page's <c>planner.d.ts</c> gives their types.</summary>
internal static class Reply
{
    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> convert) => new([.. items.Select(convert)]);

    /// <summary>Those that are not null.</summary>
    public static JsonArray Texts(IEnumerable<string?> texts) => List(texts.OfType<string>(), text => text);

    public static JsonArray Point(FloorPoint point) => new(Box.Tidy(point.X), Box.Tidy(point.Y));

    public static JsonArray Problems(IEnumerable<InputProblem> problems) => List(problems, Problem);

    public static JsonObject Problem(InputProblem problem) => new()
    {
        ["cause"] = problem.Cause,
        ["remedy"] = problem.Remedy,
        ["field"] = problem.Field,
        ["row"] = problem.Row,
        ["column"] = problem.Column,
        ["sku"] = problem.Sku,
    };

    /// <summary>A file to download. Base 64 needs no escaping, which would take seconds for a report.</summary>
    public static string File(Action<Stream> write)
    {
        using var content = new MemoryStream();
        write(content);
        return $$"""{"base64":"{{Convert.ToBase64String(content.GetBuffer(), 0, (int)content.Length)}}"}""";
    }

    public static string File(string text) => File(stream => stream.Write(System.Text.Encoding.UTF8.GetBytes(text)));
}
