using System.Globalization;
using System.Text.RegularExpressions;
using BlockStacking.Notebooks.Documents;

namespace BlockStacking.Notebooks.Markup;

/// <summary>
/// The numbered equations of one notebook. A <c>\tag</c> stands as written. An equation that has a <c>\label</c>, or that
/// LaTeX would number, gets the next free number as its tag.
/// </summary>
internal sealed partial class Equations
{
    private readonly Dictionary<string, string> taggedByTex = [];
    private readonly Dictionary<string, string> numberByLabel = [];
    private readonly List<string> repeatedLabels = [];
    private readonly HashSet<string> numbers;

    public Equations(Notebook notebook)
    {
        var formulas = NotebookText.Of(notebook)
            .Where(text => SignOfNumbers().IsMatch(text.Markdown))
            .SelectMany(text => Maths.DisplayedIn(text.Markdown))
            .Distinct()
            .ToList();
        numbers = [.. formulas.SelectMany(TagsIn)];
        foreach (var tex in formulas)
        {
            taggedByTex[tex] = TagFormula(tex);
        }
    }

    public bool IsEmpty => numbers.Count == 0;

    public IReadOnlyList<string> RepeatedLabels => repeatedLabels;

    public static IEnumerable<string> TagsIn(string tex) => Tag().Matches(tex).Select(tag => tag.Groups["number"].Value.Trim());

    /// <summary>An equation's address on its page.</summary>
    public static string IdOf(string number) => $"eq-{number}";

    public bool HasNumber(string number) => numbers.Contains(number);

    public string? NumberOf(string label) => numberByLabel.GetValueOrDefault(label);

    /// <summary>One of the notebook's formulas, with a tag on each of its numbered rows.</summary>
    public string Tagged(string tex) => taggedByTex.GetValueOrDefault(tex, tex);

    /// <summary>A line break within braces or within an inner environment, such as <c>cases</c>, starts no new row.</summary>
    private static IEnumerable<string> Rows(string body)
    {
        var depth = 0;
        var start = 0;
        foreach (Match token in Nesting().Matches(body))
        {
            depth += token.Groups["open"].Captures.Count - token.Groups["close"].Captures.Count;
            if (depth == 0 && token.Value == @"\\")
            {
                yield return body[start..token.Index];
                start = token.Index + token.Length;
            }
        }

        yield return body[start..];
    }

    [GeneratedRegex(@"\\(tag|label|begin)\b")]
    private static partial Regex SignOfNumbers();

    [GeneratedRegex(@"\\tag\*?\s*\{(?<number>[^{}]+)\}")]
    private static partial Regex Tag();

    [GeneratedRegex(@"\\label\s*\{(?<label>[^{}]+)\}")]
    private static partial Regex Label();

    [GeneratedRegex(@"\\(nonumber|notag|tag)\b")]
    private static partial Regex NoAutomaticNumber();

    [GeneratedRegex(
        @"^\\begin\{(?<name>equation|multline|align|alignat|gather|eqnarray)(?<star>\*?)\}(?<body>.*)\\end\{\k<name>\*?\}$",
        RegexOptions.Singleline)]
    private static partial Regex Environment();

    [GeneratedRegex(@"(?<open>\{|\\begin\b)|(?<close>\}|\\end\b)|\\.")]
    private static partial Regex Nesting();

    /// <summary>The environment gets a star, so that KaTeX adds no numbers of its own.</summary>
    private string TagFormula(string tex)
    {
        var environment = Environment().Match(tex);
        if (!environment.Success)
        {
            return TagRow(tex, isNumbered: false);
        }

        var name = environment.Groups["name"].Value;
        var body = environment.Groups["body"].Value;
        var isNumbered = environment.Groups["star"].Length == 0;
        var rows = name is "equation" or "multline" ? [body] : Rows(body);
        return $@"\begin{{{name}*}}{string.Join(@"\\", rows.Select(row => TagRow(row, isNumbered)))}\end{{{name}*}}";
    }

    private string TagRow(string row, bool isNumbered)
    {
        var labels = Label().Matches(row).Select(label => label.Groups["label"].Value.Trim()).ToList();
        var needsNumber = (isNumbered || labels.Count > 0) && !string.IsNullOrWhiteSpace(row) && !NoAutomaticNumber().IsMatch(row);

        // On a line of its own, in case the row ends in a comment.
        var tagged = needsNumber ? $"{row}\n\\tag{{{NextNumber()}}}" : row;
        if (TagsIn(tagged).FirstOrDefault() is { } number)
        {
            repeatedLabels.AddRange(labels.Where(label => !numberByLabel.TryAdd(label, number)));
        }

        return tagged;
    }

    private string NextNumber() =>
        Enumerable.Range(1, numbers.Count + 1).Select(number => number.ToString(CultureInfo.InvariantCulture)).First(numbers.Add);
}
