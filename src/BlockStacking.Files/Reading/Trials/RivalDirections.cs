namespace BlockStacking.Files.Reading;

/// <summary>The ways in which a column of unknown codes, such as S and H, could tell arrivals from departures.</summary>
internal static class RivalDirections
{
    private const int MostColumns = 2;
    private const int MostCodes = 12;

    /// <param name="reading">The table as it was read.</param>
    /// <param name="kind">The arguments that make it a log, if it was not read as one.</param>
    public static IEnumerable<ReadingChoice> Of(TableReading reading, string[] kind)
    {
        ReadingChoice Choice(Column column, List<string> arriving, List<string> leaving) => new(
            $"in column {column.Label}, {Wording.Quoted(arriving, 3)} arrives and {Wording.Quoted(leaving, 3)} leaves",
            [
                .. kind,
                .. reading.ColumnFlag(Field.Direction, column),
                .. Flags.Each(Flags.Inbound, arriving),
                .. Flags.Each(Flags.Outbound, leaving),
            ]);

        var byBalance = reading.Table.Columns
            .Where(column => column is { Field: null, Values.Distinct: >= 2 and <= MostCodes })
            .Select(column => (Column: column, Signs: SignsByBalance(reading, column)))
            .Where(found => found.Signs?.Count == 2)
            .Take(MostColumns)
            .Select(found => Choice(found.Column, [.. found.Signs![1]], [.. found.Signs[-1]]))
            .ToList();
        return byBalance.Count > 0 ? byBalance : DirectionColumns.Candidates(reading)
            .Where(column => column.Values.Distinct == 2)
            .Take(MostColumns)
            .SelectMany(column => column.Values.Texts.Select(code => Choice(column, [code], [.. column.Values.Texts.Except([code])])));
    }

    /// <summary>The codes by the way in which the stock goes on their rows; null unless each nearly always goes one way.</summary>
    private static ILookup<int, string>? SignsByBalance(TableReading reading, Column codes)
    {
        if ((reading[Field.Balance] ?? reading[Field.Stock]) is not { } balance)
        {
            return null;
        }

        var steps = reading.Steps().ToList();
        ILookup<int, string>? Signs(IEnumerable<(KeptRow Before, KeptRow After)> inOrder)
        {
            var votes = inOrder
                .Select(step => (Code: step.After.Text(codes.Index), Change: balance.NumberIn(step.After) - balance.NumberIn(step.Before)))
                .Where(step => step is { Code.Length: > 0, Change: > 0 or < 0 })
                .GroupBy(step => step.Code, (code, own) => (Code: code, Mean: own.Average(step => Math.Sign(step.Change))))
                .ToList();
            return votes.TrueForAll(vote => Math.Abs(vote.Mean) >= 0.8) ? votes.ToLookup(
                vote => Math.Sign(vote.Mean), vote => vote.Code) : null;
        }

        // The newest row may come first.
        return Signs(steps) ?? Signs(steps.Select(step => (step.Second, step.First)));
    }
}
