namespace BlockStacking.Files.Reading;

/// <summary>The words that people use in stock files, from the text file of each language beside this one.</summary>
internal static class Vocabulary
{
    private static readonly PhraseSet Empty = new();
    private static readonly Lazy<Dictionary<string, PhraseSet>> Loaded = new(Load);

    public static IEnumerable<string> SectionNames => Sections.Keys;

    private static Dictionary<string, PhraseSet> Sections => Loaded.Value;

    /// <summary>Loads the words on another core, while a file is being opened.</summary>
    public static void StartLoading() => Task.Run(() => Loaded.Value);

    public static PhraseSet Section(string name) => Sections.GetValueOrDefault(name, Empty);

    /// <summary>Words that hint at a meaning from within a longer text.</summary>
    public static PhraseSet Cue(string meaning) => Sections[$"cue {meaning}"];

    /// <summary>Whole cells with a meaning.</summary>
    public static PhraseSet Word(string meaning) => Sections[$"word {meaning}"];

    public static bool Knows(string key) => Sections.Values.Any(section => section.Has(key));

    private static Dictionary<string, PhraseSet> Load()
    {
        var sections = new Dictionary<string, PhraseSet>();
        var assembly = typeof(Vocabulary).Assembly;
        foreach (var name in assembly.GetManifestResourceNames().Where(name => name.StartsWith("vocabulary/", StringComparison.Ordinal)))
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
            var section = new PhraseSet();
            while (reader.ReadLine() is { } line)
            {
                if (line is ['[', .. var title, ']'])
                {
                    sections.TryAdd(title, new PhraseSet());
                    section = sections[title];
                }
                else if (!line.StartsWith('#'))
                {
                    Array.ForEach(line.Split(',', StringSplitOptions.TrimEntries), section.Add);
                }
            }
        }

        return sections;
    }
}
