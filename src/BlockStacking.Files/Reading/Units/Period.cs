using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>A stretch of time that a header names, such as "day", "quarterly" or "4 weeks".</summary>
internal readonly record struct Period(TimeUnit Unit, double Count = 1)
{
    private static readonly (PhraseSet Words, Period Period)[] Known =
    [
        Listed("hour", TimeUnit.Hour), Listed("day", TimeUnit.Day), Listed("week", TimeUnit.Week), Listed("fortnight", TimeUnit.Week, 2),
        Listed("month", TimeUnit.Month), Listed("quarter", TimeUnit.Month, 3), Listed("year", TimeUnit.Year),
    ];

    public double Seconds => Count * Unit.Seconds();

    public static bool IsWord(string word) => UnitNames.TimeNamed(word) is not null || Array.Exists(Known, known => known.Words.Has(word));

    /// <summary>The period that a word is, or that begins it, as in Tagesbedarf.</summary>
    public static Period? In(string word)
    {
        if (UnitNames.TimeNamed(word) is { } unit)
        {
            return new Period(unit);
        }

        return Known.Where(known => known.Words.IsIn(word)).Select(known => (Period?)known.Period).FirstOrDefault();
    }

    public override string ToString() => Count == 1 ? Unit.Word() : FormattableString.Invariant($"{Count} {Unit.Word()}s");

    private static (PhraseSet, Period) Listed(string name, TimeUnit unit, double count = 1) =>
        (Vocabulary.Section($"time {name}"), new Period(unit, count));
}
