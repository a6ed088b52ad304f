using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Checks that movements look like those of a warehouse: something comes, and something goes.</summary>
internal static class FlowAudit
{
    /// <summary>Stops the reading if everything moves one way.</summary>
    public static Remark[] Check(Scan scan, MovementLog log)
    {
        var arriving = 0d;
        var leaving = 0d;
        foreach (ref var entry in log.Ledger.Entries)
        {
            arriving += Math.Max(entry.Amount, 0);
            leaving += Math.Max(-entry.Amount, 0);
        }

        if (leaving == 0)
        {
            // While the kind of table is asked, this would only be the same question about a guess.
            return [scan.Reading.Remarks.Questions.Find(question => question.Topic == Topic.TableKind) ?? WhatLeaves(log.Tables[0])];
        }

        Field[] levels = [Field.OpeningStock, Field.ClosingStock, Field.Balance];
        var hasOpening = log.OpeningRows.Entries.Count > 0 || scan.Options.Stocktake.Count > 0
            || levels.Any(field => scan.AnyColumn(field) is not null);

        // A list of issues has a few reversals, which are no receipts.
        var onlyRunsDown = arriving < 0.1 * leaving;
        var cause = arriving == 0
            ? "Nothing ever arrives: the file holds only departures, such as sales."
            : "Less than a tenth of what leaves ever arrives, so the file seems to lack the receipts.";
        if (onlyRunsDown && !hasOpening && !scan.Options.InferOpening)
        {
            const string Remedy = "Stock cannot be told from that. Give the receipts as a second file, or export the stock on hand.";
            return [Remark.Problem(default, cause, Remedy)];
        }

        var doubt = Remark.Doubt(Topic.OneSided, default, $"{cause} The stock only runs down, which is not how the warehouse is used.");
        return onlyRunsDown ? [doubt] : [];
    }

    /// <summary>A stock that only grows suggests that some departures were missed.</summary>
    public static Remark[] CheckDepartures(ReadOnlySpan<Entry> changes)
    {
        var arrived = 0L;
        var left = 0L;
        foreach (ref readonly var change in changes)
        {
            arrived += (long)Math.Max(change.Amount, 0);
            left += (long)Math.Max(-change.Amount, 0);
        }

        var cause = Invariant($"Of {Wording.Count(arrived, "pallet")} that came, only {left:N0} left.");
        return 4 * left < arrived ? [Remark.Doubt(Topic.OneSided, default, cause, "Check that the file holds all the departures.")] : [];
    }

    private static Remark WhatLeaves(MovementRows table)
    {
        var reading = table.Table.Reading;
        var column = reading[Field.Direction] ?? reading.Amounts.FirstOrDefault();
        var words = table.Words.Where(word => word.Positives > 0 && !word.IsGiven).ToList();
        var choices = words.Count > 1
            ? words.Select(word => new ReadingChoice($"{Wording.Quoted(word.Text)} takes stock away", [Flags.Outbound, word.Text])).ToList()
            : [];

        choices.AddRange(StayColumns.Choices(reading));
        const string Cause = "No row is a departure, so nothing ever leaves.";
        const string Remedy = "A list of only receipts or only sales does not give the stock: add the other half as a second file, "
            + "or export the stock on hand.";
        return Remark.Question(Topic.NothingLeaves, new Spot(column?.Label), Cause, Remedy, choices);
    }
}
