namespace BlockStacking.Files;

/// <summary>One answer to a <see cref="ReadingQuestion"/>.</summary>
/// <param name="Meaning">What choosing it says about the file.</param>
/// <param name="Arguments">The flags and values that give it, each of which is also a property of <see cref="ReadOptions"/>.</param>
public sealed record ReadingChoice(string Meaning, IReadOnlyList<string> Arguments)
{
    /// <summary>Whether the last argument, such as N, stands for a value that only the user knows.</summary>
    public bool NeedsValue { get; init; }

    /// <summary>The arguments, quoted so that they can be pasted into a shell.</summary>
    public override string ToString() => Reading.Shell.Line(Arguments);
}
