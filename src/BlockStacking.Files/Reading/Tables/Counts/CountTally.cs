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

    public void Tell(Pass pass, int dates, int skus)
    {
        TellOfNegatives(pass);
        if (dates == 1)
        {
            pass.Log.Warn(
                Topic.OneDate,
                default,
                "All counts are from one date, so the answer fits that day's stock and knows nothing of how it varies.");
        }

        var missing = ((long)dates * skus) - counts;
        if (missing == 0 || dates == 1 || pass.Options.CarryCounts)
        {
            return;
        }

        var reading = pass.Tables[0].Reading;
        if (reading.Remarks.IsAskingAbout(Field.Time))
        {
            return;
        }

        // Rows by lot, each with the day it came in, look like counts in which nearly everything is missing.
        // Even under a header such as "Date", stock that is hardly ever there on the next date is not being counted.
        var isFleeting = 5 * recounts < counts && counts >= Telling && reading.IsOurChoice(Field.Time) && !reading.HasOurHeaders;
        var isOpen = isFleeting || !reading.Claims.IsSure(Field.Time);
        if (missing > counts && reading[Field.Time] is { } time && isOpen && pass.Options.Kind is null)
        {
            pass.Log.Ask(
                Topic.SparseDates,
                new Finding(
                    "Most SKUs have no row on most of these dates, so they may not be dates of counts.",
                    "",
                    new Spot(time.Label, Field.Time.Name)),
                [
                    .. StayColumns.Choices(reading),
                    CountColumns.OneListChoice,
                    CarryChoice,
                    reading.Choice(Field.Time, time, WholeCounts),
                ]);
            return;
        }

        var stays = StayColumns.Choices(reading).ToList();
        var cause = $"A SKU with no row on a date was taken to have no stock then ({Wording.Count(missing, "time")}, "
            + $"against {Wording.Count(counts, "count")}).";
        var remedy = Sentence.Join(Advice.CarryCounts, Advice.Offer(stays.Take(1)));
        if ((skipped == 0 && missing <= 0.1 * counts) || pass.Options.Kind is not null)
        {
            pass.Log.Note(Sentence.Join(cause, remedy));
            return;
        }

        var confirm = new ReadingChoice(WholeCounts, [Flags.Kind, "counts"]) { Confirms = true };

        // A balance that runs on across the gaps was there during them.
        var isEven = skipped > 0 && reading.MovesOfStock.Count > 0;
        pass.Log.Warn(Topic.MissingCounts, reading[Field.Time]?.Spot ?? default, cause, remedy, [confirm, CarryChoice, .. stays], isEven);
    }

    private void TellOfNegatives(Pass pass)
    {
        if (negatives == 0)
        {
            return;
        }

        var (entry, stock) = firstNegative;
        var item = pass.Catalog.Items[entry.Sku];
        var table = pass.TableOf(entry.Row);
        var reading = table.Reading;
        if (4L * negatives <= counts || reading.Claims.WasAsked(Field.Stock) || pass.Options.Kind is not null)
        {
            var first = Invariant($"{Wording.Quoted(item.Name)} in row {entry.Row - table.Offset}");
            pass.Log.Warn(
                Topic.NegativeStock,
                pass.SpotOf(entry.Row, Field.Stock),
                $"Negative stock was taken as none ({Wording.Count(negatives, "count")}, first {first}).");
            return;
        }

        var column = reading[Field.Stock]!;
        List<ReadingChoice> choices = [reading.Choice(Field.Stock, column, "it is stock, and below 0 means none")];
        if (reading.Has(Field.Time) && reading.Table.Fixed.Count == 0)
        {
            choices.Add(reading.Choice(Field.Quantity, column, "the rows are movements"));
        }

        var cause = Invariant($"The stock is negative, {stock:0.######}, as in {negatives:N0} of {counts:N0} counts.");
        pass.Log.Ask(Topic.NegativeCounts, pass.Problem(entry.Row, item, Field.Stock, cause, ""), choices);
    }
}
