namespace BlockStacking.Files.Reading;

/// <summary>What the user is told, once its choices have been tried. An <see cref="Inspection"/> gives it a voice.</summary>
internal sealed record Remarks(IReadOnlyList<Finding> Problems)
{
    public IReadOnlyList<Matter> Questions { get; init; } = [];

    public IReadOnlyList<Matter> Doubts { get; init; } = [];

    public IReadOnlyList<Sentence> Notes { get; init; } = [];

    public IReadOnlyList<RowsLeftOut> LeftOut { get; init; } = [];
}
