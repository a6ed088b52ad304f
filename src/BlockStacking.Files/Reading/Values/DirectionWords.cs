namespace BlockStacking.Files.Reading;

/// <summary>The words for each direction: the vocabulary's, and any that the user adds.</summary>
internal sealed class DirectionWords
{
    /// <summary>How the user names an empty cell.</summary>
    public const string Empty = "(empty)";

    private static readonly (string Section, Direction Direction)[] Sections =
    [
        ("either", Direction.Either), ("opening", Direction.Opening), ("closing", Direction.Closing), ("neutral", Direction.Neutral),
        ("signed", Direction.Signed), ("in", Direction.In), ("out", Direction.Out),
    ];

    private readonly Dictionary<string, Direction> given = [];

    public DirectionWords(ReadOptions options)
    {
        (IReadOnlyList<string> Words, Direction Direction)[] lists =
            [
                (options.Neutral, Direction.Neutral), (options.Stocktake, Direction.Stocktake), (options.Inbound, Direction.In),
                (options.Outbound, Direction.Out),
            ];
        foreach (var (words, direction) in lists)
        {
            foreach (var word in words)
            {
                given[KeyOrText(word)] = direction;
            }
        }
    }

    /// <summary>What a word means, if anything.</summary>
    public (Direction? Direction, bool IsGiven, bool IsLoose) Of(string word)
    {
        var key = KeyOrText(word.Length == 0 ? Empty : word);
        if (given.TryGetValue(key, out var direction))
        {
            return (direction, true, false);
        }

        if (key is "+" or "-" or "\u2212")
        {
            return (key == "+" ? Direction.In : Direction.Out, false, false);
        }

        foreach (var (section, meaning) in Sections)
        {
            if (Vocabulary.Word(section).Has(key))
            {
                return (meaning, false, false);
            }
        }

        var words = Words.Of(word);
        var isCue = Vocabulary.Cue("in").Has(key) || Vocabulary.Cue("out").Has(key);
        return (Suggested(words), false, !isCue);
    }

    /// <summary>What the name of a sheet or file says of all its rows.</summary>
    public (Direction? Direction, bool IsGiven, bool IsLoose) OfPage(Page page)
    {
        var own = Of(page.Sheet ?? page.Name);
        return own.Direction is not null ? own : Of(Path.GetFileNameWithoutExtension(page.File));
    }

    // "1" and "-1" have the same letters and digits.
    private static string KeyOrText(string word) =>
        word.Any(char.IsLetter) ? Words.Key(word) : word.Trim();

    // A return or an order may go either way, or nowhere.
    private static Direction? Suggested(string[] words)
    {
        if (words.Length > 5 || Vocabulary.Cue("reversal").IsIn(words))
        {
            return null;
        }

        var arrives = Vocabulary.Cue("in").IsIn(words) || words is [_, .., "in"];
        var leaves = Vocabulary.Cue("out").IsIn(words) || Vocabulary.Cue("loss").IsIn(words);
        return (arrives, leaves) switch
        {
            (true, false) => Direction.In,
            (false, true) => Direction.Out,
            (false, false) when Vocabulary.Cue("adjustment").IsIn(words) => Direction.Signed,
            _ => null,
        };
    }
}
