namespace BlockStacking.Files.Reading;

/// <summary>A row of a ledger with a word such as "Opening", a balance and no date. It belongs to the SKU of the row below.</summary>
/// <param name="Row">Its number.</param>
/// <param name="Balance">Its figure.</param>
internal sealed record BroughtForward(int Row, double Balance)
{
    /// <summary>The row in hand, if it is one.</summary>
    public static BroughtForward? In(Row row, TableReading reading, NumberCells numbers)
    {
        var isUndatedBalance = reading.Has(Field.Balance) && !row[reading[Field.Balance]!.Index].IsEmpty
            && reading[Field.Time] is { } time && !row[time.Index].ContainsAnyInRange('0', '9');
        return isUndatedBalance && numbers.Peek(reading[Field.Balance]) is > 0 and var balance
            && row.Keep().Cells.Any(cell => Vocabulary.Word("opening").Has(Words.Key(cell.Text)))
                ? new BroughtForward(row.Number, balance)
                : null;
    }
}
