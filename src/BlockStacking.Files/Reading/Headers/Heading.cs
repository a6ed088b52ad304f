using System.Text.RegularExpressions;
using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>A column's header, split into its name and the units it mentions: "Demand (cases/day)" or "demandPerDay".</summary>
internal sealed partial class Heading
{
    private static readonly PhraseSet Fillers = Vocabulary.Section("filler");

    /// <param name="text">The header. Where it stands on two rows, both joined.</param>
    /// <param name="lines">The text of each of those rows, the one more likely to hold the name first.</param>
    public Heading(string text, params string[] lines)
    {
        Text = text.ReplaceLineEndings(" ");
        Lines = lines;
        Words = Reading.Words.Of(text);
        Measure = Measure.OfHeader(text);
        var outside = Reading.Words.Of(Brackets().Replace(text, " "));
        var unitless = outside.Where((word, place) => !IsMeasure(word) && !CountsPeriods(outside, place)).ToArray();
        var bare = unitless.Where(word => !Unit.IsWord(word));
        Keys = [string.Concat(Words), string.Concat(outside), string.Concat(unitless), string.Concat(bare)];
        Name = [.. outside.Where(word => !Fillers.Has(word))];
    }

    public string Text { get; }

    public IReadOnlyList<string> Lines { get; }

    public string[] Words { get; }

    /// <summary>The words outside brackets, without "of" and the like.</summary>
    public string[] Name { get; }

    /// <summary>The header's letters and digits: all of them, then with more and more of its units left out.</summary>
    public IReadOnlyList<string> Keys { get; }

    public Measure Measure { get; }

    public HeaderMeaning Meaning => field ??= HeaderMeaning.Of(this);

    // "in" is inches only at the end: not in "height in cm".
    public LengthUnit? LengthUnit => Words
        .Where((word, place) => word != "in" || place == Words.Length - 1)
        .Select(UnitNames.LengthNamed)
        .LastOrDefault(unit => unit is not null);

    public TimeUnit? TimeUnit => Measure.Period?.Unit;

    /// <summary>How surely it is one of a field's headers, with or without its units; null if it is none.</summary>
    public int? TierAs(Field field) => Keys.Select(field.Tier).Min();

    public bool Mentions(string cue) => Vocabulary.Cue(cue).IsIn(Words);

    private static bool IsMeasure(string word) => Fillers.Has(word) || UnitNames.LengthNamed(word) is not null || Period.IsWord(word);

    private static bool CountsPeriods(string[] words, int place) =>
        char.IsDigit(words[place][0]) && place + 1 < words.Length && Period.IsWord(words[place + 1]);

    [GeneratedRegex(@"[(\[（][^()\[\]（）]*[)\]）]")]
    private static partial Regex Brackets();
}
