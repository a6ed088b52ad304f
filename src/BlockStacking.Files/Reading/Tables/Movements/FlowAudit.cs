using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Checks that movements look like those of a warehouse: something comes, and something goes.</summary>
internal static class FlowAudit
{
    /// <summary>Whether everything moves one way. If so, the user has been asked or told.</summary>
    public static bool IsOneWay(Pass pass, Ledger ledger, IReadOnlyList<MovementRows> tables, bool hasOpeningRows)
    {
        var arriving = 0d;
        var leaving = 0d;
        foreach (ref var entry in ledger.Entries)
        {
            arriving += Math.Max(entry.Amount, 0);
            leaving += Math.Max(-entry.Amount, 0);
        }

        if (leaving == 0)
        {
            // While the kind of table is asked, this would only be the same question about a guess.
            if (!tables[0].Rows.Reading.Remarks.Questions.Any(question => question.Topic == Topic.TableKind))
            {
                AskWhatLeaves(pass, tables[0]);
            }

            return true;
        }

        Field[] levels = [Field.OpeningStock, Field.ClosingStock, Field.Balance];
        var hasOpening = hasOpeningRows || pass.Options.Stocktake.Count > 0 || levels.Any(field => pass.Catalog.Column(field) is not null);

        // A list of issues has a few reversals, which are no receipts.
        var onlyRunsDown = arriving < 0.1 * leaving;
        var cause = arriving == 0
            ? "Nothing ever arrives: the file holds only departures, such as sales."
            : "Less than a tenth of what leaves ever arrives, so the file seems to lack the receipts.";
        if (onlyRunsDown && !hasOpening && !pass.Options.InferOpening)
        {
            pass.Log.Add(
                new Finding(
                    cause, "Stock cannot be told from that. Give the receipts as a second file, or export the stock on hand."));
            return true;
        }

        if (onlyRunsDown)
        {
            pass.Log.Warn(Topic.OneSided, default, $"{cause} The stock only runs down, which is not how the warehouse is used.");
        }

        return false;
    }

    /// <summary>A stock that only grows suggests that some departures were missed.</summary>
    public static void WarnIfLopsided(ReadingLog log, ReadOnlySpan<Entry> changes)
    {
        var arrived = 0L;
        var left = 0L;
        foreach (ref readonly var change in changes)
        {
            arrived += (long)Math.Max(change.Amount, 0);
            left += (long)Math.Max(-change.Amount, 0);
        }

        if (4 * left < arrived)
        {
            log.Warn(
                Topic.OneSided,
                default,
                Invariant($"Of {Wording.Count(arrived, "pallet")} that came, only {left:N0} left."),
                "Check that the file holds all the departures.");
        }
    }

    private static void AskWhatLeaves(Pass pass, MovementRows table)
    {
        var reading = table.Rows.Reading;
        var column = reading[Field.Direction] ?? reading.Amounts.FirstOrDefault();
        var words = table.Words.Where(word => word.Positives > 0 && !word.IsGiven).ToList();
        var choices = words.Count > 1
            ? words.Select(word => new ReadingChoice($"{Wording.Quoted(word.Text)} takes stock away", [Flags.Outbound, word.Text])).ToList()
            : [];

        choices.AddRange(StayColumns.Choices(reading));
        var problem = new Finding(
            "No row is a departure, so nothing ever leaves.",
            "A list of only receipts or only sales does not give the stock: add the other half as a second file, "
            + "or export the stock on hand.",
            new Spot(column?.Label));
        pass.Log.Ask(Topic.NothingLeaves, problem, choices);
    }
}
