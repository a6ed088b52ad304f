using System.Text.Json.Nodes;

namespace BlockStacking.Cli.Tests.PlannerPage;

internal static class ShownWords
{
    public static void AssertNoFlags(this JsonNode answer) => Assert.All(Of(answer), text => Assert.DoesNotMatch("--[a-z]", text));

    /// <summary>Every text of an answer but its commands, and the arguments of its choices, which are never shown.</summary>
    private static IEnumerable<string> Of(JsonNode node) => node switch
    {
        JsonObject parts => parts.Where(part => part.Key is not ("arguments" or "command")).SelectMany(part => Of(part.Value)),
        JsonArray items => items.SelectMany(Of),
        _ => [node?.ToString() ?? ""],
    };
}
