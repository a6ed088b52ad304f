namespace BlockStacking.Files.Reading;

/// <summary>What the user is told of a reading, once its choices have been tried.</summary>
internal sealed record OpenMatters(
    IReadOnlyList<InputProblem> Problems, IReadOnlyList<ReadingQuestion> Questions, IReadOnlyList<ReadingQuestion> Doubts);
