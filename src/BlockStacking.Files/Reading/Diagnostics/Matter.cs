namespace BlockStacking.Files.Reading;

/// <summary>A question or a doubt, before it is put into words as a <see cref="ReadingQuestion"/>.</summary>
internal sealed record Matter(Topic Topic, Finding Problem, IReadOnlyList<ReadingChoice> Choices)
{
    /// <summary>Whether a doubt's choices are as likely as the reading, so that it is asked if they are far apart.</summary>
    public bool IsEven { get; init; }

    public bool IsAboutStacks => Topic is Topic.StackHeight or Topic.PalletHeight;

    /// <summary>The cause without the name of its sheet, so that twelve sheets of one layout raise one question.</summary>
    private Sentence Subject { get; } = Problem.Cause;

    public bool IsSameAs(Matter other) => Topic == other.Topic && Subject == other.Subject && IsEven == other.IsEven;

    public ReadingQuestion In(Voice voice) => new(Problem.In(voice), Choices) { Topic = Topic };
}
