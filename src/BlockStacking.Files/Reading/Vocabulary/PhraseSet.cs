namespace BlockStacking.Files.Reading;

/// <summary>One section of the vocabulary, in all languages together.</summary>
internal sealed class PhraseSet
{
    private const int MostWords = 3;

    private readonly HashSet<string> keys = [];
    private readonly List<string> fragments = [];

    public IReadOnlySet<string> Keys => keys;

    /// <summary>A phrase after a star, or in a script without spaces, may be part of a longer word.</summary>
    public void Add(string phrase)
    {
        var key = Words.Key(phrase);
        var isFragment = phrase.StartsWith('*') || (key.Length > 0 && Words.IsEastAsian(key[0]));
        if (key.Length > 0 && keys.Add(key) && isFragment)
        {
            fragments.Add(key);
        }
    }

    /// <summary>Whether a whole text, given by its key, is one of the phrases.</summary>
    public bool Has(string key) => keys.Contains(key);

    /// <summary>Whether one word is, or holds, one of the phrases.</summary>
    public bool IsIn(string word) => keys.Contains(word) || fragments.Exists(fragment => word.Contains(fragment, StringComparison.Ordinal));

    /// <summary>Whether one of the phrases stands among these words.</summary>
    public bool IsIn(string[] words)
    {
        for (var first = 0; first < words.Length; first++)
        {
            if (IsIn(words[first]))
            {
                return true;
            }

            for (var count = 2; count <= MostWords && first + count <= words.Length; count++)
            {
                if (keys.Contains(string.Concat(words.AsSpan(first, count))))
                {
                    return true;
                }
            }
        }

        return false;
    }
}
