using BlockStacking.Files;

namespace BlockStacking.WebAssembly.PlannerSteps;

/// <summary>The tool's command for one of the page's answers. It names the files as the page saves them.</summary>
internal static class CommandLine
{
    public const string ReadingName = "reading.json";

    /// <summary>Call it after the settings have been used.</summary>
    public static string Of(string verb, Request request, params string[] more)
    {
        // The tool would take a name that starts with a dash for a flag.
        var files = request.Stock.Files.Select(name => name.StartsWith('-') ? $"./{name}" : name);
        string[] reading = request.Stock.NeedsReading ? ["--reading", ReadingName] : [];
        return new ReadingChoice("", ["blockstack", verb, .. files, .. reading, .. more, .. request.Settings.Arguments]).ToString();
    }
}
