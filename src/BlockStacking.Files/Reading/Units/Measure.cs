using System.Globalization;
using System.Text.RegularExpressions;

namespace BlockStacking.Files.Reading;

/// <summary>The units that a header, or the text beside a number, gives: "cases per 4 weeks", "(days)", "PAL".</summary>
internal sealed partial record Measure
{
    private static readonly PhraseSet Per = Vocabulary.Section("per");

    public static Measure None { get; } = new();

    /// <summary>What is counted.</summary>
    public Unit? Unit { get; private init; }

    /// <summary>The last period mentioned.</summary>
    public Period? Period { get; private init; }

    /// <summary>The word after "per" or a slash.</summary>
    public string? PerWord { get; private init; }

    /// <summary>That word as a unit, as in "cases per pallet".</summary>
    public Unit? PerUnit { get; private init; }

    /// <summary>Whether the numbers are themselves days or hours, as in "Safety stock (days)".</summary>
    public bool IsSpan { get; private init; }

    /// <summary>1,000 for a column in thousands; else 1.</summary>
    public double Scale { get; private init; } = 1;

    /// <summary>What a header has in brackets, if that could be a unit and is none that we know.</summary>
    public string? UnknownBracket { get; private init; }

    /// <summary>The word after "per", as in "per shift", if it is no period or unit that we know.</summary>
    public string? UnknownPeriod => Period is null && PerUnit is null ? PerWord : null;

    public static Measure OfHeader(string text)
    {
        var bracket = Bracket().Match(text).Groups[1].Value;
        var measure = Of(text);
        var coded = Unit.Named(bracket.Split('/')[0]);
        var isBarePeriod = bracket.Length > 0 && Reading.Period.IsWord(Words.Key(bracket)) && Words.Key(bracket).Length <= 2;
        return measure with
        {
            Unit = measure.Unit ?? coded,
            IsSpan = measure.IsSpan || (isBarePeriod && measure.PerWord is null && measure.Unit is null),
            UnknownBracket = coded is null && Abbreviation().IsMatch(bracket) && Of(bracket) == None ? bracket : null,
            Scale = Thousands().IsMatch(text) ? 1_000 : 1,
        };
    }

    /// <summary>The measure written beside a number; null if the text is none.</summary>
    public static Measure? OfCell(string text)
    {
        var measure = Of(text);
        var unit = Unit.Named(text.Split('/')[0].Trim()) ?? measure.Unit;
        var isSpan = measure is { Period: not null, PerWord: null } && unit is null;
        return unit is null && measure.Period is null ? null : measure with { Unit = unit, IsSpan = isSpan };
    }

    private static Measure Of(string text)
    {
        var words = Words.Of(SpelledOut(text).Replace("/", " per ", StringComparison.Ordinal));
        var per = Array.FindLastIndex(words, Per.Has);
        var after = per >= 0 ? words[(per + 1)..].FirstOrDefault(word => word is not ("full" or "a" or "one")) : null;
        var unit = Unit.Among(per < 0 ? words : words[..per]);
        var perUnit = after is { Length: > 1 } ? Unit.Among([after]) ?? Unit.Named(after) : null;

        // In "per day (cases)" and "per pallet (kg)" the unit comes last.
        unit ??= per >= 0 ? Unit.Among([.. words[per..].Where(word => word != after)]) : null;
        var period = LastPeriod(words);
        return new Measure
        {
            Unit = unit,
            Period = period,
            PerWord = after,
            PerUnit = perUnit,
            IsSpan = per < 0 && unit is null && period is { Count: 1 } && words.Any(Vocabulary.Section("span").Has),
        };
    }

    private static string SpelledOut(string text) => !text.Contains('.') ? text : PerPeriod().Replace(text, match =>
        char.ToLowerInvariant(
            match.Groups[1].Value[0]) switch
        { 'a' => " per year ", 'm' => " per month ", 'w' => " per week ", _ => " per day " });

    // "min" is minutes only at the end: not in "min demand". The s of "Unit(s)" is no second.
    private static Period? LastPeriod(string[] words)
    {
        for (var place = words.Length - 1; place >= 0; place--)
        {
            var followsPer = place > 0 && Per.Has(words[place - 1]);
            var isOtherWord = (words[place] == "min" && place < words.Length - 1)
                || (words[place] == "s" && place > 0 && !followsPer && Unit.Named(words[place - 1]) is not null)
                || (words[place] is "d" or "an" && !followsPer && place < words.Length - 1);
            if (!isOtherWord && Reading.Period.In(words[place]) is { } period)
            {
                var isCounted = int.TryParse(words.ElementAtOrDefault(place - 1), CultureInfo.InvariantCulture, out var count);
                return isCounted && count is > 0 and < 1_000 ? period with { Count = count * period.Count } : period;
            }
        }

        return null;
    }

    [GeneratedRegex(@"[(\[（]([^()\[\]（）]*)[)\]）]")]
    private static partial Regex Bracket();

    // As in "p.a.", per annum.
    [GeneratedRegex(@"\bp\. ?([amwd])\b\.?", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex PerPeriod();

    [GeneratedRegex(@"^\p{L}{1,4}\.?$")]
    private static partial Regex Abbreviation();

    [GeneratedRegex(@"thousands|[('’x×] ?1?,?000s?\b(?! ?(ml|g)\b)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Thousands();
}
