using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace BlockStacking.Notebooks.Markup;

/// <summary>The works in a BibTeX file. An entry that cannot be read is a fault, and costs no other entry.</summary>
internal sealed partial class BibFile
{
    /// <summary>A pattern for text in braces, which may nest.</summary>
    public const string Braced = @"\{(?>[^{}]+|(?<open>\{)|(?<-open>\}))*(?(open)(?!))\}";

    private const string Piece = $$"""(?:{{Braced}}|"(?>\\"|[^"{}]|{{Braced}})*"|[^\s,\#"(){}]+)""";

    private readonly Dictionary<string, Dictionary<string, string>> fieldsByKey = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, Work> works = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, string> abbreviations = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> faults = [];

    public BibFile(string name, string text)
    {
        Name = name;
        var start = EntryStart().Match(text);
        while (start.Success)
        {
            start = EntryStart().Match(text, ReadEntry(text, start));
        }
    }

    public string Name { get; }

    public IReadOnlyList<string> Faults => faults;

    /// <summary>A file that is not Unicode is taken for Windows' Western code page, which older reference managers write.</summary>
    public static BibFile Read(string path)
    {
        var bytes = File.ReadAllBytes(path);
        var encoding = Utf8.IsValid(bytes) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252) ?? Encoding.Latin1;
        using var reader = new StreamReader(new MemoryStream(bytes), encoding, detectEncodingFromByteOrderMarks: true);
        return new BibFile(Path.GetFileName(path), reader.ReadToEnd().ReplaceLineEndings("\n"));
    }

    public Work? Find(string key)
    {
        if (!works.TryGetValue(key, out var work) && fieldsByKey.TryGetValue(key, out var fields))
        {
            var inherited = fieldsByKey.GetValueOrDefault(fields.GetValueOrDefault("crossref", ""), []);
            work = works[key] = new Work(key, fields.UnionBy(inherited, field => field.Key).ToDictionary());
        }

        return work;
    }

    [GeneratedRegex(@"(?<!^[ \t]*%.*)@(?<type>[a-zA-Z]+)\s*(?=[{(])", RegexOptions.Multiline)]
    private static partial Regex EntryStart();

    [GeneratedRegex($$"""
        \G[{(] \s* (?:(?<key>[^\s,={}]+) \s* (?=[,})]))?
        (?> (?:[\s,]|%.*)* (?<name>[^\s=,{}%]+) \s*=\s* (?<value>{{Piece}} (?:\s*\#\s* {{Piece}})*) )*
        (?>(?:[\s,]|%.*)*) [})]
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex EntryBody();

    [GeneratedRegex(@"\G" + Braced)]
    private static partial Regex CommentBody();

    [GeneratedRegex(Piece, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex ValuePiece();

    /// <returns>Where to look for the next entry.</returns>
    private int ReadEntry(string text, Match start)
    {
        var type = start.Groups["type"].Value.ToLowerInvariant();
        var from = start.Index + start.Length;
        if (type is "comment" or "preamble")
        {
            return from + CommentBody().Match(text, from).Length;
        }

        var body = EntryBody().Match(text, from);
        if (!body.Success)
        {
            var line = text.AsSpan(0, from).Count('\n') + 1;
            faults.Add(FormattableString.Invariant($"The entry at line {line} of {Name} cannot be read. Check its braces and commas."));
            return from;
        }

        var fields = type == "string" ? abbreviations : [];
        foreach (var (name, value) in body.Groups["name"].Captures.Zip(body.Groups["value"].Captures))
        {
            fields[name.Value.ToLowerInvariant()] = Joined(value.Value);
        }

        if (body.Groups["key"].Success)
        {
            fieldsByKey.TryAdd(body.Groups["key"].Value, fields);
        }

        return from + body.Length;
    }

    /// <summary>A value is pieces with # between them: texts in braces or quotes, numbers and abbreviations.</summary>
    private string Joined(string value) => string.Concat(ValuePiece().Matches(value).Select(piece =>
        piece.Value is ['{' or '"', .. var inner, _] ? inner : abbreviations.GetValueOrDefault(piece.Value, piece.Value)));
}
