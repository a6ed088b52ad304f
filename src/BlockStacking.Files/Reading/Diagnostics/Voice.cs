namespace BlockStacking.Files.Reading;

/// <summary>Puts remarks into words. For a command line it adds the flags; a page or a notebook shows the choices beside them.</summary>
internal sealed record Voice(bool NamesFlags)
{
    private const int MostOffered = 3;

    public static Voice WithFlags { get; } = new(true);

    public static Voice Plain { get; } = new(false);

    public InputProblem Problem(Remark remark) => new(remark.Spot.Prefix + remark.Cause, Remedy(remark))
    {
        Row = remark.Spot.Row,
        Column = remark.Spot.Column,
        Sku = remark.Spot.Sku,
        Field = remark.Spot.Field,
    };

    public ReadingQuestion Question(Remark remark) => new(Problem(remark), remark.Choices) { Topic = remark.Topic };

    public string Note(Remark remark) => Question(remark).Warning;

    public string Reason(string leftOut) => NamesFlags && leftOut == LeftOut.NotWanted ? $"that {Flags.Where} does not select" : leftOut;

    // The last choice is often of another sort than the first, as "all sites apart" is after each site alone.
    private static IEnumerable<string> Offers(IReadOnlyList<ReadingChoice> choices)
    {
        var others = choices.Where(choice => !choice.Confirms).ToList();

        // One that leads to a stock says more than one that leads to further questions.
        others = others.Exists(choice => choice.PalletsOnHand is not null)
            ? others.FindAll(choice => choice.PalletsOnHand is not null || choice.NeedsValue)
            : others;
        var shown = others.Count > MostOffered ? [.. others.Take(MostOffered - 1), others[^1]] : others;
        if (shown.Count > 0)
        {
            yield return $"To read it otherwise, give {string.Join(", or ", shown.Select(choice => $"{choice} ({choice.Outcome})"))}.";
        }

        if (others.Count > shown.Count)
        {
            yield return $"'{Flags.Inspect}' lists {Wording.Count(others.Count - shown.Count, "more choice")}.";
        }

        if (choices.FirstOrDefault(choice => choice.Confirms) is { } confirming)
        {
            yield return $"{confirming} confirms this reading.";
        }
    }

    // A question's choices are listed by whoever asks it.
    private string Remedy(Remark remark)
    {
        var remedy = NamesFlags && remark.Flag is { } flag ? $"{remark.Remedy.TrimEnd('.')} ({flag})." : remark.Remedy;
        var offers = NamesFlags && remark.Severity != Severity.Question ? Offers(remark.Choices) : [];
        return string.Join(' ', offers.Prepend(remedy)).TrimStart();
    }
}
