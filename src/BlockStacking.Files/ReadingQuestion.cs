namespace BlockStacking.Files;

/// <summary>Something that a file leaves open, with the options that settle it.</summary>
/// <param name="Problem">Where it arises and why. Its remedy is whatever else can be done, and may be empty.</param>
/// <param name="Choices">The possible answers. Their order is no recommendation.</param>
public sealed record ReadingQuestion(InputProblem Problem, IReadOnlyList<ReadingChoice> Choices)
{
    internal bool IsAboutStacks => Problem.Field is "stack_height" or "pallet_height";

    /// <summary>The question as a problem whose remedy lists the choices.</summary>
    internal InputProblem AsProblem() => Problem with
    {
        Remedy = $"Give {string.Join(", or ", Choices.Select(choice => $"{choice} ({choice.Meaning})"))}. {Problem.Remedy}".TrimEnd(),
    };
}
