using System.Text.Json.Nodes;

namespace BlockStacking.Notebooks.Running;

/// <summary>One thing that the kernel says.</summary>
/// <param name="Type">Its kind, such as <c>CommandSucceeded</c>.</param>
/// <param name="Content">Its fields.</param>
/// <param name="Token">Names the submission that it answers.</param>
internal sealed record KernelEvent(string Type, JsonNode Content, string? Token = null)
{
    public const string Printed = "StandardOutputValueProduced";
    public const string PrintedError = "StandardErrorValueProduced";

    public static KernelEvent OfText(string type, string text) =>
        new(type, new JsonObject { ["formattedValues"] = new JsonArray(new JsonObject { ["value"] = text }) });
}
