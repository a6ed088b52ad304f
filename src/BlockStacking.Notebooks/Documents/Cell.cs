using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace BlockStacking.Notebooks.Documents;

/// <summary>One cell of a notebook.</summary>
internal sealed partial class Cell(JsonObject json, int number, string defaultLanguage)
{
    /// <summary>The cell's place among all cells, from 1.</summary>
    public int Number => number;

    public bool IsCode { get; } = (string?)json["cell_type"] == "code";

    public bool IsMarkdown { get; } = (string?)json["cell_type"] == "markdown";

    public string Source { get; } = DownloadNote.RemoveFrom(Multiline.Read(json["source"]));

    /// <summary>The kernel's name for the cell's language.</summary>
    public string Language { get; } = (string?)json["metadata"]?["polyglot_notebook"]?["kernelName"]
        ?? (string?)json["metadata"]?["dotnet_interactive"]?["language"]
        ?? defaultLanguage;

    public IReadOnlyList<string?> Tags { get; } = [.. (json["metadata"]?["tags"] as JsonArray ?? []).Select(tag => (string?)tag)];

    public bool IsSolution => Tags.Contains("solution");

    /// <summary>Whether this is the cell in which a student answers an exercise.</summary>
    public bool IsAnswer => IsCode && Tags.Contains("answer");

    /// <summary>Whether the cell holds only checks, which a page folds away.</summary>
    public bool IsCheck => IsCode && Tags.Contains("check");

    public bool ImportsSetup => IsCode && Source.Contains("#!import setup.dib", StringComparison.Ordinal);

    public bool UsesStudyCache => (IsCode ? [Source] : SolutionCode).Any(code => code.Contains("RunCached(", StringComparison.Ordinal));

    /// <summary>Whether the cell uses another language, or has a <c>#!</c> or <c>#r</c> line besides the usual import.</summary>
    public bool GoesBeyondCSharp => IsCode && (Language != "csharp" || Directive().IsMatch(Source));

    /// <summary>
    /// The C# blocks of a solution that folds itself. Editors can fold text but not code, so a solution's code stands in
    /// a text cell, and only our runner runs it.
    /// </summary>
    public IEnumerable<string> SolutionCode => IsMarkdown && IsSolution && Source.StartsWith("<details", StringComparison.Ordinal)
        ? CSharpBlock().Matches(Source).Select(block => block.Groups["code"].Value)
        : [];

    public IEnumerable<Output> Outputs =>
        (json["outputs"] as JsonArray ?? []).OfType<JsonObject>().Select(output => new Output(output));

    /// <summary>The text of a code cell's comment lines such as <c>//| label: fig-waste</c>, joined; null if it has none.</summary>
    public string? Option(string name)
    {
        var lines = OptionLine().Matches(Source).Where(line => line.Groups["name"].Value == name).ToList();
        return IsCode && lines.Count > 0 ? string.Join(' ', lines.Select(line => line.Groups["text"].Value.Trim())) : null;
    }

    /// <summary>An image that was pasted into a text cell, as an address that holds its data; null if there is none.</summary>
    public string? Attachment(string name)
    {
        var forms = (json["attachments"] as JsonObject)?[name] as JsonObject ?? [];
        var images = forms.Where(form => form.Key.StartsWith("image/", StringComparison.Ordinal));
        return images.Select(image => DataAddress.OfStored(image.Key, Multiline.Read(image.Value))).FirstOrDefault();
    }

    public void SetOutputs(int? executionCount, IEnumerable<Output> outputs)
    {
        json["execution_count"] = executionCount;
        json["outputs"] = new JsonArray([.. outputs.Select(output => output.Json)]);
    }

    [GeneratedRegex(@"^\s*#(r |!(?!import setup\.dib))", RegexOptions.Multiline)]
    private static partial Regex Directive();

    [GeneratedRegex(@"^```csharp *\n(?<code>.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex CSharpBlock();

    [GeneratedRegex(@"^//\| *(?<name>\w+):(?<text>.*)$", RegexOptions.Multiline)]
    private static partial Regex OptionLine();
}
