namespace BlockStacking.Files.Reading;

/// <summary>What each different text of a column means, worked out once and found again without copying the text.</summary>
internal sealed class TextCache<T>
{
    private readonly Func<string, T> meaningOf;
    private readonly Dictionary<string, T>.AlternateLookup<ReadOnlySpan<char>> known =
        new Dictionary<string, T>().GetAlternateLookup<ReadOnlySpan<char>>();

    public TextCache(Func<string, T> meaningOf) => this.meaningOf = meaningOf;

    public IReadOnlyDictionary<string, T> Known => known.Dictionary;

    public T this[ReadOnlySpan<char> text]
    {
        get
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
}
