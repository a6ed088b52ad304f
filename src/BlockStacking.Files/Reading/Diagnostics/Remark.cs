namespace BlockStacking.Files.Reading;

internal enum Severity
{
    /// <summary>Rows that are not part of the inventory. The cause completes "Left out 3 rows …".</summary>
    LeftOut,

    /// <summary>Something was converted or skipped, and there is no doubt about it.</summary>
    Note,

    /// <summary>The answer could change.</summary>
    Doubt,

    /// <summary>The reading stops until a choice settles it.</summary>
    Question,

    /// <summary>Only a change to the file can mend it.</summary>
    Problem,
}

/// <summary>Something that a step has to tell the user. Its words name no flag; a <see cref="Voice"/> adds those last.</summary>
internal sealed record Remark(Severity Severity, Topic Topic, Spot Spot, string Cause, string Remedy, IReadOnlyList<ReadingChoice> Choices)
{
    /// <summary>The flag by which to follow the remedy, where no choice can be offered.</summary>
    public string? Flag { get; init; }

    /// <summary>The rows, if it is about some that were left out.</summary>
    public Omission? Omission { get; init; }

    /// <summary>Twelve sheets of one layout raise the same question, which one answer settles.</summary>
    public (Topic, string) Subject => (Topic, Cause);

    public static Remark Note(string text, params IEnumerable<ReadingChoice> choices) =>
        new(Severity.Note, Topic.Other, default, text, "", [.. choices]);

    public static Remark Doubt(Topic topic, Spot spot, string cause, params IEnumerable<ReadingChoice> choices) =>
        Doubt(topic, spot, cause, "", choices);

    public static Remark Doubt(Topic topic, Spot spot, string cause, string remedy, params IEnumerable<ReadingChoice> choices) =>
        new(Severity.Doubt, topic, spot, cause, remedy, [.. choices]);

    public static Remark Question(Topic topic, Spot spot, string cause, params IEnumerable<ReadingChoice> choices) =>
        Question(topic, spot, cause, "", choices);

    public static Remark Question(Topic topic, Spot spot, string cause, string remedy, params IEnumerable<ReadingChoice> choices) =>
        new(Severity.Question, topic, spot, cause, remedy, [.. choices]);

    public static Remark Problem(Spot spot, string cause, string remedy, string? flag = null) =>
        new(Severity.Problem, Topic.Other, spot, cause, remedy, []) { Flag = flag };

    /// <summary>The problems that an exception reports.</summary>
    public static IReadOnlyList<Remark> Of(InvalidInputException invalid) => invalid.Data[nameof(Remark)] is Remark own
        ? [own]
        : [.. invalid.Problems.Select(one => Problem(new Spot(one.Column, one.Field, one.Row, one.Sku), one.Cause, one.Remedy))];

    /// <summary>Does some work, and puts the name of its file before any problem that ends it.</summary>
    public static T Within<T>(string prefix, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InvalidInputException invalid)
        {
            throw Of(invalid)[0].After(prefix).AsException();
        }
    }

    /// <summary>For a problem that ends the reading.</summary>
    public InvalidInputException AsException() => new(Voice.WithFlags.Problem(this)) { Data = { [nameof(Remark)] = this } };

    /// <summary>The same, after the name of the sheet or file that it is about. Each sheet has notes of its own.</summary>
    public Remark After(string prefix) =>
        Severity == Severity.Note ? this with { Cause = prefix + Cause } : this with { Spot = Spot with { Prefix = prefix + Spot.Prefix } };
}
