namespace BlockStacking.Files.Reading;

/// <summary>Who is spoken to: the user of a command line, or that of a page or a notebook.</summary>
internal enum Voice
{
    WithFlags,
    Plain,
}

/// <summary>Words whose <see cref="Voice"/> is chosen last. Only those of <see cref="Advice"/> differ by it.</summary>
internal sealed record Sentence(string Plain, string WithFlags)
{
    public static implicit operator Sentence(string text) => new(text, text);

    public static Sentence operator +(Sentence start, Sentence end) => new(start.Plain + end.Plain, start.WithFlags + end.WithFlags);

    /// <summary>One after the other. The second may be empty.</summary>
    public static Sentence Join(Sentence first, Sentence second) =>
        new($"{first.Plain} {second.Plain}".TrimEnd(), $"{first.WithFlags} {second.WithFlags}".TrimEnd());

    public Sentence Or(string ifEmpty) => new(Plain.Length > 0 ? Plain : ifEmpty, WithFlags.Length > 0 ? WithFlags : ifEmpty);

    public string In(Voice voice) => voice == Voice.Plain ? Plain : WithFlags;
}
