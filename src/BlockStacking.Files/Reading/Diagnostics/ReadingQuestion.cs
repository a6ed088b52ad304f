using System.Text.Json;
using BlockStacking.Files.Reading;

namespace BlockStacking.Files;

/// <summary>Something that a file leaves open, with the options that settle it. As a doubt, it does not stop the reading.</summary>
/// <param name="Problem">Where it arises and why. Its remedy is whatever else can be done, and may be empty.</param>
/// <param name="Choices">The possible answers. Their order is no recommendation. A doubt may have none.</param>
public sealed record ReadingQuestion(InputProblem Problem, IReadOnlyList<ReadingChoice> Choices)
{
    /// <summary>Where it arises and why. Its remedy is whatever else can be done, and may be empty.</summary>
    public InputProblem Problem { get; init => field = Guard.NotNull(value); } = Guard.NotNull(Problem);

    /// <summary>The possible answers. Their order is no recommendation. A doubt may have none.</summary>
    public IReadOnlyList<ReadingChoice> Choices { get; init => field = Guard.Copy(value); } = Guard.Copy(Choices);

    /// <summary>What it is about, such as <c>date_order</c>. Unlike the wording, a code stays the same in later releases.</summary>
    public string Code => JsonNamingPolicy.SnakeCaseLower.ConvertName(Topic.ToString());

    internal Topic Topic { get; init; }

    /// <summary>A doubt as one of the <see cref="Inspection.Warnings"/>.</summary>
    internal string Warning => $"{Problem.Cause} {Problem.Remedy}".TrimEnd();

    /// <summary>The question as a problem whose remedy lists the choices.</summary>
    internal InputProblem AsProblem() => Problem with
    {
        Remedy = $"Give {string.Join(", or ", Choices.Select(choice => $"{choice} ({choice.Meaning})"))}. {Problem.Remedy}".TrimEnd(),
    };
}
