using BlockStacking.Files.Reading;
using BlockStacking.Planning;

namespace BlockStacking.Files;

/// <summary>One answer to a <see cref="ReadingQuestion"/>.</summary>
/// <param name="Meaning">What choosing it says about the file.</param>
/// <param name="Arguments">The flags and values that give it on a command line. <see cref="ApplyTo"/> gives it in code.</param>
public sealed record ReadingChoice(string Meaning, IReadOnlyList<string> Arguments)
{
    /// <summary>The flags and values that give it on a command line. <see cref="ApplyTo"/> gives it in code.</summary>
    public IReadOnlyList<string> Arguments { get; init => field = Guard.Copy(value); } = Guard.Copy(Arguments);

    /// <summary>Whether the last argument, such as N, stands for a value that only the user knows.</summary>
    public bool NeedsValue { get; init; }

    /// <summary>The mean stock that the file gives with it; null if it was not tried, or if something else is then still open.</summary>
    public double? PalletsOnHand { get; internal init; }

    /// <summary>If the file is large, the rows at its top on which the choice was tried; null if it was tried on all.</summary>
    public int? SampleRows { get; internal init; }

    /// <summary>Whether it only says that the reading is right as it is.</summary>
    internal bool Confirms { get; init; }

    /// <summary>Whether nothing in the file speaks for it, so that it is offered only if it works.</summary>
    internal bool IsLongShot { get; init; }

    /// <summary>Whether it is as likely as the reading, so that its doubt is asked if the two are far apart.</summary>
    internal bool IsAsLikely { get; init; }

    /// <summary>What it says, and what it gives if that is known. Owners know roughly what they hold.</summary>
    internal string Outcome
    {
        get
        {
            var sample = SampleRows is { } rows ? $" in the first {Phrases.Count(rows, "row")}" : "";
            return PalletsOnHand is { } pallets ? $"{Meaning}: {Phrases.Count((long)Math.Round(pallets), "pallet")}{sample}" : Meaning;
        }
    }

    /// <summary>The options with this answer added.</summary>
    /// <param name="options">The options under which the question arose.</param>
    /// <param name="value">The user's value if the choice <see cref="NeedsValue"/>, such as <c>48</c> or <c>1.5m</c>.</param>
    /// <exception cref="InvalidInputException">The value is missing or out of range.</exception>
    public ReadOptions ApplyTo(ReadOptions options, string? value = null)
    {
        ArgumentNullException.ThrowIfNull(options);
        var arguments = !NeedsValue
            ? Arguments
            : [.. Arguments.SkipLast(1), value ?? throw new InvalidInputException("This choice needs a value.", $"Give one: {Meaning}.")];
        return Setting.Parse(arguments).Aggregate(options, (applied, setting) => setting.ApplyTo(applied));
    }

    /// <summary>The arguments, quoted so that they can be pasted into a shell.</summary>
    public override string ToString() => Shell.Line(Arguments);
}
