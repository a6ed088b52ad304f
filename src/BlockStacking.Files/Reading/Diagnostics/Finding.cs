namespace BlockStacking.Files.Reading;

/// <summary>An <see cref="InputProblem"/> whose <see cref="Voice"/> is still open.</summary>
internal sealed record Finding(Sentence Cause, Sentence Remedy, Spot Spot = default)
{
    public string? Sku { get; init; }

    public int? Row => Spot.Row;

    public string? Column => Spot.Column;

    public string? Field => Spot.Field;

    /// <summary>What an exception reports, in both voices if <see cref="AsException(IReadOnlyList{Finding})"/> made it.</summary>
    public static IReadOnlyList<Finding> Of(InvalidInputException invalid) =>
        invalid.Data[nameof(Finding)] as IReadOnlyList<Finding> ?? [.. invalid.Problems.Select(Of)];

    public static InvalidInputException AsException(IReadOnlyList<Finding> findings) =>
        new([.. findings.Select(finding => finding.In(Voice.WithFlags))]) { Data = { [nameof(Finding)] = findings } };

    public InvalidInputException AsException() => AsException([this]);

    /// <summary>The same, after the name of the sheet or file that it is about.</summary>
    public Finding After(string prefix) => this with { Cause = prefix + Cause };

    public InputProblem In(Voice voice) => new(Cause.In(voice), Remedy.In(voice)) { Row = Row, Column = Column, Sku = Sku, Field = Field };

    private static Finding Of(InputProblem problem) =>
        new(problem.Cause, problem.Remedy, new Spot(problem.Column, problem.Field, problem.Row)) { Sku = problem.Sku };
}
