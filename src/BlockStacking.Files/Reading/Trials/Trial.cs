namespace BlockStacking.Files.Reading;

/// <summary>What the files give with one more choice. The stock itself is let go, so that many trials take little memory.</summary>
/// <param name="Open">The questions and doubts that are then open.</param>
/// <param name="Works">Whether it leads to a stock, perhaps after questions that do not doubt what the table is.</param>
/// <param name="Print">Null if there is no stock.</param>
/// <param name="Pallets">The mean stock, if nothing that it depends on is open.</param>
/// <param name="SampleRows">The rows that were read, if not all were.</param>
internal sealed record Trial(IReadOnlyList<Remark> Open, bool Works, StockPrint? Print, double? Pallets, int? SampleRows)
{
    public const int SampleSize = 5_000;

    public static Trial Of(Attempt attempt)
    {
        var questions = attempt.Remarks.Questions;
        var isStuck = questions.Any(question => question.Choices.Count == 0 || Rivals.DoubtsKind(question));
        var hasFewBadRows = questions.Any(question => question.Topic == Topic.BadRows) && !Rivals.FailsAsWhole(attempt);
        return new Trial(
            [.. questions, .. attempt.Remarks.Doubts],
            !isStuck && (hasFewBadRows || (!attempt.Remarks.HasProblems && attempt.Rows?.Figures?.Mean > 0)),
            StockPrint.Of(attempt.Rows),
            attempt.Remarks.LeaveStockKnown ? attempt.Rows?.Figures?.Mean : null,
            attempt.Rows?.Scan.IsCutShort == true ? SampleSize : null);
    }

    /// <summary>Whether both give one plan for certain, which a sample cannot show.</summary>
    public bool IsSameAs(Trial other) =>
        SampleRows is null && Print is not null && Print.Hash == other.Print?.Hash && Pallets is null == other.Pallets is null;
}
