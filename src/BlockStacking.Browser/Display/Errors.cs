using System.Text.Json.Nodes;
using BlockStacking.Notebooks.Documents;
using BlockStacking.WebAssembly.Cells;
using static System.FormattableString;

namespace BlockStacking.WebAssembly.Display;

/// <summary>Says why a cell failed, as the outputs that a notebook keeps for errors.</summary>
internal static class Errors
{
    /// <summary>Later errors mostly follow from the first. The editor marks them all.</summary>
    private const int MostShown = 3;

    /// <summary>How the library's checks begin their message.</summary>
    private const string FailedCheck = "Check failed. ";

    public static IEnumerable<Output> Of(CellOutcome outcome, string source) => outcome switch
    {
        CellOutcome.Rejected(var errors) => errors.Take(MostShown).Select(error => Pointing(error, source)),
        CellOutcome.Threw(var failure) => [Of(failure)],
        _ => [],
    };

    public static bool IsFailedCheck(Exception failure) =>
        failure is InvalidOperationException && failure.Message.StartsWith(FailedCheck, StringComparison.Ordinal);

    private static Output Of(Exception failure) => failure switch
    {
        _ when IsFailedCheck(failure) => Error("Check failed", failure.Message[FailedCheck.Length..]),
        PlatformNotSupportedException => Error("Not in a browser", $"{failure.Message} Download the notebook, and run it in VS Code."),
        _ => Error(failure.GetType().Name, failure.Message),
    };

    private static Output Pointing(CompileError error, string source)
    {
        var (start, end) = (error.Span.Start, error.Span.End);
        var line = (source.Split('\n').ElementAtOrDefault(start.Line) ?? "").TrimEnd().Replace('\t', ' ');
        var width = (end.Line == start.Line ? end.Character : line.Length) - start.Character;
        var pointer = new string(' ', start.Character) + new string('^', Math.Max(1, width));
        var place = Invariant($"Line {start.Line + 1}, column {start.Character + 1}");
        var hint = Hints.For(error, line) is { } remedy ? $"\nHint: {remedy}" : "";
        return Error(place, $"{error.Message} ({error.Code})\n{line}\n{pointer}{hint}");
    }

    private static Output Error(string name, string message) =>
        new(new JsonObject { ["output_type"] = "error", ["ename"] = name, ["evalue"] = message, ["traceback"] = new JsonArray() });
}
