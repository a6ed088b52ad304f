using System.Text.Json.Nodes;

namespace BlockStacking.WebAssembly.PlannerSteps;

/// <summary>The parts that the planner's answers share. The page's <c>planner.d.ts</c> gives their types.</summary>
internal static class Reply
{
    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> convert) => new([.. items.Select(convert)]);

    /// <summary>Users' own text, as it is.</summary>
    public static JsonArray Texts(IEnumerable<string> texts) => List(texts, text => text);

    /// <summary>The libraries' sentences, in the page's words.</summary>
    public static JsonArray Sentences(IEnumerable<string?> sentences) => Texts(sentences.OfType<string>().Select(PageWords.Of));

    public static JsonArray Problems(IEnumerable<InputProblem> problems) => List(problems, Problem);

    public static JsonObject Problem(InputProblem problem) => new()
    {
        ["cause"] = PageWords.Of(problem.Cause),
        ["remedy"] = PageWords.Of(problem.Remedy),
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
