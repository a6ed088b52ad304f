using System.Text.Json;
using BlockStacking.Files.Reading;

namespace BlockStacking.Files;

/// <summary>Something that a file leaves open, with the options that settle it. As a doubt, it does not stop the reading.</summary>
/// <param name="Problem">Where it arises and why. Its remedy is whatever else can be done, and may be empty.</param>
/// <param name="Choices">The possible answers. Their order is no recommendation. A doubt may have none.</param>
public sealed record ReadingQuestion(InputProblem Problem, IReadOnlyList<ReadingChoice> Choices)
{
    /// <summary>What it is about, such as <c>date_order</c>. Unlike the wording, a code stays the same in later releases.</summary>
    public string Code => JsonNamingPolicy.SnakeCaseLower.ConvertName(Topic.ToString());

    internal Topic Topic { get; init; }

    /// <summary>The cause without the name of its sheet, so that twelve sheets of one layout raise one question.</summary>
    internal string Subject { get; } = Problem?.Cause ?? "";

    /// <summary>Whether a doubt's choices are as likely as the reading, so that it is asked if they are far apart.</summary>
    internal bool IsEven { get; init; }

    internal bool IsAboutStacks => Topic is Topic.StackHeight or Topic.PalletHeight;

    /// <summary>A doubt as one of the <see cref="Inspection.Warnings"/>.</summary>
    internal string Warning => $"{Problem.Cause} {Problem.Remedy}".TrimEnd();

    internal bool IsSameAs(ReadingQuestion other) => Topic == other.Topic && Subject == other.Subject && IsEven == other.IsEven;

    /// <summary>The question as a problem whose remedy lists the choices.</summary>
    internal InputProblem AsProblem() => Problem with
    {
        Remedy = $"Give {string.Join(", or ", Choices.Select(choice => $"{choice} ({choice.Meaning})"))}. {Problem.Remedy}".TrimEnd(),
    };
}
