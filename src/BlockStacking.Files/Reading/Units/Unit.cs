namespace BlockStacking.Files.Reading;

internal enum UnitKind
{
    Pallet,
    Case,
    Piece,

    /// <summary>Just "units": no pallets, but whatever the pack size counts.</summary>
    Any,
    Mass,
    Volume,

    /// <summary>Bags, rolls and the like, which convert into nothing else.</summary>
    Other,
}

/// <summary>What a quantity counts.</summary>
/// <param name="Kind">Units of one kind convert into one another.</param>
/// <param name="Size">Kilograms, litres or pieces in one unit; else 1.</param>
/// <param name="Name">The word that the file uses.</param>
internal sealed record Unit(UnitKind Kind, double Size, string Name)
{
    private static readonly (PhraseSet Words, PhraseSet Codes, UnitKind Kind, double Size)[] Known =
    [
        Listed("pallet", UnitKind.Pallet), Listed("case", UnitKind.Case), Listed("piece", UnitKind.Piece),
        Listed("dozen", UnitKind.Piece, 12),
        Listed("kg", UnitKind.Mass), Listed("tonne", UnitKind.Mass, 1_000), Listed("pound", UnitKind.Mass, 0.45359237),
        Listed("gram", UnitKind.Mass, 0.001), Listed("litre", UnitKind.Volume), Listed("hectolitre", UnitKind.Volume, 100),
        Listed("gallon", UnitKind.Volume, 3.785411784), Listed("other", UnitKind.Other), Listed("any", UnitKind.Any),
    ];

    /// <summary>The same for units that convert into one another.</summary>
    public (UnitKind, string) Family => (Kind, Kind == UnitKind.Other ? Words.Key(Name).TrimEnd('s') : "");

    public static bool IsWord(string word) => Array.Exists(Known, known => known.Words.Has(word));

    /// <summary>The unit that a header's words name. Pallets come before any other.</summary>
    public static Unit? Among(string[] words)
    {
        foreach (var (phrases, _, kind, size) in Known)
        {
            if (Array.Find(words, phrases.IsIn) is { } word)
            {
                return new Unit(kind, size, word);
            }
        }

        return null;
    }

    /// <summary>The unit that a cell or a bracket names, in full or by a code such as CS.</summary>
    public static Unit? Named(string text)
    {
        var key = Words.Key(text);
        foreach (var (words, codes, kind, size) in Known)
        {
            if (words.Has(key) || codes.Has(key))
            {
                return new Unit(kind, size, text);
            }
        }

        return null;
    }

    public bool IsLike(Unit other) => Kind == other.Kind && Family == other.Family;

    private static (PhraseSet, PhraseSet, UnitKind, double) Listed(string name, UnitKind kind, double size = 1) =>
        (Vocabulary.Section($"unit {name}"), Vocabulary.Section($"code {name}"), kind, size);
}
