using System.Text;

namespace BlockStacking.Files.Reading;

/// <summary>
/// A text met in the SKU column, and what it looks like. As a value it lies beside its key in a <see cref="TextCache{T}"/>,
/// which saves a trip to memory in each row.
/// </summary>
internal readonly struct SkuLabel
{
    public SkuLabel(string text, string header)
    {
        Name = Code(text);

        // Codes such as A-100 are by far the most, and none of them is a word.
        var words = Name.Any(char.IsDigit) && !Name.Contains(' ') ? [] : Words.Of(Name);
        IsTotal = Vocabulary.Word("total").Has(string.Concat(words));
        MentionsTotal = Vocabulary.Cue("total").IsIn(words);
        IsPlain = Name.Length > 0 && !IsTotal && !MentionsTotal && Name != header && Name[0] != '#' && !KeptRow.IsDrawn(Name);
    }

    public string Name { get; }

    /// <summary>Whether it is just a word for a total.</summary>
    public bool IsTotal { get; }

    /// <summary>Whether it holds such a word, as "Total drinks" does, and "Total Care shampoo" too.</summary>
    public bool MentionsTotal { get; }

    /// <summary>Whether nothing about it needs a second look.</summary>
    public bool IsPlain { get; }

    /// <summary>The SKU, once a row of data has named it.</summary>
    public Item? Item { get; private init; }

    /// <summary>That SKU's place in the catalog, which each row needs.</summary>
    public int ItemIndex { get; private init; }

    public SkuLabel StandingFor(Item item) => this with { Item = item, ItemIndex = item.Index };

    // Exports write ="00123" to keep Excel from dropping the zeros. macOS stores accents apart from their letters,
    // and text copied from a web page has no-break spaces.
    private static string Code(string text)
    {
        var code = text is ['=', '"', .. var inside, '"'] ? inside.Trim() : text.Trim();
        if (Ascii.IsValid(code))
        {
            return code;
        }

        code = code.Replace('\u00a0', ' ').Replace('\u202f', ' ').Replace("\u200b", "");
        return code.Any(c => char.IsSurrogate(c) || c >= '\ufffe') ? code : code.Normalize();
    }
}
