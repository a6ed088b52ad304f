using System.Text.Json.Nodes;

namespace BlockStacking.Cli.Tests.PlannerPage;

/// <summary>The untidy exports that the reader's tests keep, each with a clean twin.</summary>
internal static class ExportCases
{
    public static string PathOf(string name) => Repository.PathOf("tests", "BlockStacking.Cli.Tests", "Reading", "exports", name);

    public static JsonArray All() => JsonNode.Parse(File.ReadAllText(PathOf("cases.json"))).AsArray();

    public static JsonNode Named(string name) => All().Single(entry => (string)entry["name"] == name);

    /// <summary>What the file's owner types before anything is asked.</summary>
    public static string[][] Answers(JsonNode entry) => [.. entry["flags"].AsArray().Select(word => (string)word).Chunk(2)];
}
