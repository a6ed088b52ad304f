using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Keeps track of counts that are missing or negative, and says what was made of them.</summary>
internal sealed class CountTally
{
    // Fewer counts than these may be sparse by chance.
    private const int Telling = 20;
    private const string WholeCounts = "each date has a whole count, and a SKU with no row had no stock";

    private static readonly ReadingChoice CarryChoice =
        new("each row is a SKU's whole stock, which stands until its next row", [Flags.CarryCounts]);

    private long counts;
    private long skipped;
    private long recounts;
    private int negatives;
    private (Entry Entry, double Stock) firstNegative;

    /// <summary>Takes note of a SKU's count.</summary>
    /// <param name="date">The number of this date, from 1.</param>
    /// <param name="lastDate">The number of the date on which the SKU was last counted; 0 if it never was.</param>
    public void Count(int date, int lastDate)
    {
        counts++;
        recounts += lastDate > 0 && lastDate == date - 1 ? 1 : 0;
        skipped += lastDate > 0 ? date - lastDate - 1 : 0;
    }

    public void NoteIfNegative(Entry entry, double stock)
    {
        if (stock < 0 && negatives++ == 0)
        {
            firstNegative = (entry, stock);
        }
    }

    public IEnumerable<Remark> Tell(Scan scan, int dates, int skus)
    {
        if (negatives > 0)
        {
            yield return Negatives(scan);
        }

        var missing = ((long)dates * skus) - counts;
        if (dates == 1)
        {
            const string Cause = "All counts are from one date, so the answer fits that day's stock and knows nothing of how it varies.";
            yield return Remark.Doubt(Topic.OneDate, default, Cause);
        }
        else if (missing > 0 && !scan.Options.CarryCounts && !scan.Reading.Remarks.IsAskingAbout(Field.Time))
        {
            yield return Sparse(scan.Reading, missing) ?? Missing(scan.Reading, missing);
        }
    }

    // Rows by lot, each with the day it came in, look like counts in which nearly everything is missing.
    private Remark? Sparse(TableReading reading, long missing)
    {
        // Even under a header such as "Date", stock that is hardly ever there on the next date may not be counted at all.
        var isFleeting = 5 * recounts < counts && counts >= Telling && reading.IsOurChoice(Field.Time) && !reading.HasOurHeaders;
        var isSure = reading.Claims.IsSure(Field.Time);
        if (missing <= counts || reading[Field.Time] is not { } time || (isSure && !isFleeting) || reading.Options.Kind is not null)
        {
            return null;
        }

        const string Cause = "Most SKUs have no row on most of these dates, so they may not be dates of counts.";
        ReadingChoice[] rivals = [.. StayColumns.Choices(reading), CountColumns.OneListChoice, CarryChoice];
        var asCounts = reading.Choice(Field.Time, time, WholeCounts);

        // Goods that only pass through are counted like this. But no warehouse lacks nine SKUs in ten at every count.
        return isSure && missing <= 9 * counts
            ? Remark.Doubt(Topic.SparseDates, time.Spot, Cause, [.. rivals, asCounts with { Confirms = true }])
            : Remark.Question(Topic.SparseDates, time.Spot, Cause, [.. rivals, asCounts]);
    }

    private Remark Missing(TableReading reading, long missing)
    {
        var cause = $"A SKU with no row on a date was taken to have no stock then ({Wording.Count(missing, "time")}, "
            + $"against {Wording.Count(counts, "count")}).";
        if ((skipped == 0 && missing <= 0.1 * counts) || reading.Options.Kind is not null)
        {
            return Remark.Note(cause, CarryChoice);
        }

        // A balance that runs on across the gaps was there during them.
        var carry = CarryChoice with { IsAsLikely = skipped > 0 && reading.MovesOfStock.Count > 0 };
        var confirm = new ReadingChoice(WholeCounts, [Flags.Kind, "counts"]) { Confirms = true };
        var spot = reading[Field.Time]?.Spot ?? default;
        return Remark.Doubt(Topic.MissingCounts, spot, cause, [confirm, carry, .. StayColumns.Choices(reading)]);
    }

    private Remark Negatives(Scan scan)
    {
        var (entry, stock) = firstNegative;
        var item = scan.Items[entry.Sku];
        var reading = scan.TableOf(entry.Row).Reading;
        if (4L * negatives <= counts || reading.Claims.WasAsked(Field.Stock) || scan.Options.Kind is not null)
        {
            var first = Invariant($"{Wording.Quoted(item.Name)} in row {scan.RowNumber(entry.Row)}");
            var taken = $"Negative stock was taken as none ({Wording.Count(negatives, "count")}, first {first}).";
            return Remark.Doubt(Topic.NegativeStock, scan.SpotOf(entry.Row, Field.Stock), taken);
        }

        var column = reading[Field.Stock]!;
        List<ReadingChoice> choices = [reading.Choice(Field.Stock, column, "it is stock, and below 0 means none")];
        if (reading.Has(Field.Time) && reading.Table.Fixed.Count == 0)
        {
            choices.Add(reading.Choice(Field.Quantity, column, "the rows are movements"));
        }

        var cause = Invariant($"The stock is negative, {stock:0.######}, as in {negatives:N0} of {counts:N0} counts.");
        return Remark.Question(Topic.NegativeCounts, scan.SpotOf(entry.Row, Field.Stock, item), cause, choices);
    }
}
