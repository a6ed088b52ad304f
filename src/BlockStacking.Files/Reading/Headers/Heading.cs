using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>A column's header, split into its name and the units it mentions: "Demand (cases/day)" or "demandPerDay".</summary>
internal sealed partial class Heading
{
    private static readonly string[] Fillers = ["per", "pro", "a", "of", "the", "avg", "average", "mean"];
    private static readonly string[] PalletWords = ["pallet", "pallets", "plt", "plts", "pal", "palette", "paletten"];
    private static readonly string[] CaseWords = ["case", "cases", "carton", "cartons", "boxes", "pcs", "pieces", "eaches", "bottles"];

    private readonly string[] words;

    public Heading(int column, string text)
    {
        (Column, Text, words) = (column, text, Words(text));
        var outside = Words(Brackets().Replace(text, " "));
        var unitless = outside.Where(word => !IsMeasure(word)).ToArray();
        var bare = unitless.Where(word => !PalletWords.Contains(word) && !CaseWords.Contains(word) && word != "units");
        Keys = [string.Concat(words), string.Concat(outside), string.Concat(unitless), string.Concat(bare)];
    }

    public int Column { get; }

    public string Text { get; }

    /// <summary>The header's letters and digits: all of them, then with more and more of its units left out.</summary>
    public IReadOnlyList<string> Keys { get; }

    /// <summary>The column as its user would find it: C 'Batch size'.</summary>
    public string Label => Text.Length == 0 ? Grid.Letters(Column) : $"{Grid.Letters(Column)} {Wording.Quoted(Text)}";

    public LengthUnit? LengthUnit => UnitWords.Select(UnitNames.LengthNamed).LastOrDefault(unit => unit is not null);

    public TimeUnit? TimeUnit => UnitWords.Select(UnitNames.TimeNamed).LastOrDefault(unit => unit is not null);

    /// <summary>The word after "per" or a slash, as in "per shift", if it is no unit of time that we know.</summary>
    public string? UnknownPeriod =>
        TimeUnit is null && Words(Text.Replace("/", " per ")) is [.., "per" or "pro", var last] && !PalletWords.Contains(last) ? last : null;

    public bool InPallets => words.Any(PalletWords.Contains);

    public bool InCases => words.Any(CaseWords.Contains) && !InPallets;

    // "in" and "min" are inches and minutes only at the end: not in "height in cm" or "min demand".
    private IEnumerable<string> UnitWords => words.Where((word, place) => word is not ("in" or "min") || place == words.Length - 1);

    /// <summary>Text without case, accents, spaces or punctuation.</summary>
    public static string Key(string text) => string.Concat(Words(text));

    private static bool IsMeasure(string word) =>
        Fillers.Contains(word) || UnitNames.LengthNamed(word) is not null || UnitNames.TimeNamed(word) is not null;

    private static string[] Words(string text)
    {
        var letters = string.Concat(text.Where(c => !char.IsSurrogate(c) && c < '\ufffe'))
            .Normalize(NormalizationForm.FormKD)
            .Where(c => char.GetUnicodeCategory(c) != UnicodeCategory.NonSpacingMark);
        return [.. WordBreak().Split(string.Concat(letters)).Where(word => word.Length > 0).Select(word => word.ToLowerInvariant())];
    }

    [GeneratedRegex(@"[^\p{L}\p{N}]+|(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex WordBreak();

    [GeneratedRegex(@"[(\[][^()\[\]]*[)\]]")]
    private static partial Regex Brackets();
}
