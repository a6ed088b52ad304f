namespace BlockStacking.Files.Reading;

/// <summary>What each different text of a column means, worked out once and found again without copying the text.</summary>
internal sealed class TextCache<T>(Func<string, T> meaningOf)
{
    private readonly Dictionary<string, T>.AlternateLookup<ReadOnlySpan<char>> known =
        new Dictionary<string, T>().GetAlternateLookup<ReadOnlySpan<char>>();

    // A short code is its own key. That saves fetching a string from memory in each of millions of rows.
    private readonly Dictionary<ShortCode, T> byCode = [];

    public IReadOnlyDictionary<string, T> Known => known.Dictionary;

    public T this[ReadOnlySpan<char> text]
    {
        get
        {
            if (!ShortCode.TryPack(text, out var code))
            {
                return ByText(text);
            }

            if (!byCode.TryGetValue(code, out var meaning))
            {
                meaning = ByText(text);
                byCode[code] = meaning;
            }

            return meaning;
        }

        set
        {
            known[text] = value;
            if (ShortCode.TryPack(text, out var code))
            {
                byCode[code] = value;
            }
        }
    }

    private T ByText(ReadOnlySpan<char> text)
    {
        if (!known.TryGetValue(text, out var meaning))
        {
            var key = text.ToString();
            meaning = meaningOf(key);
            known.Dictionary[key] = meaning;
        }

        return meaning;
    }
}
