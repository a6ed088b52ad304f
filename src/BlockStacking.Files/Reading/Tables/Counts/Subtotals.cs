using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Points out the rows of a stock list that may be the subtotals of others.</summary>
internal static class Subtotals
{
    private const int MostNamed = 8;
    private const int MostChecked = 200;

    public static void Warn(Pass pass, Ledger ledger)
    {
        var date = ledger.Entries[..ledger.EndOfMoment(0)].ToArray();
        if (!WarnOfTotalsOfSkus(pass, date))
        {
            WarnOfSums(pass, ledger, date);
        }

        WarnOfBareRows(pass);
    }

    // A report may give each SKU's stock on one row, and then again bin by bin.
    private static bool WarnOfTotalsOfSkus(Pass pass, Entry[] date)
    {
        var groups = date.Where(entry => entry.Amount > 0)
            .GroupBy(entry => entry.Sku)
            .Select(rows => rows.ToList())
            .Where(rows => rows.Count >= 3)
            .ToList();
        static bool IsSumOfOthers(Entry entry, List<Entry> rows) => Math.Abs((2 * entry.Amount) - rows.Sum(row => row.Amount)) < 1e-6;
        var totalled = groups.FindAll(rows => IsSumOfOthers(rows[0], rows) || IsSumOfOthers(rows[^1], rows));
        if (totalled.Count < Math.Max(2, 0.7 * groups.Count))
        {
            return false;
        }

        var row = totalled[0].MaxBy(entry => entry.Amount).Row;
        var table = pass.TableOf(row);
        var place = table.Reading[Field.Location] ?? table.Reading[Field.Lot] ?? table.Reading[Field.Site];
        var header = place is null ? "HEADER" : table.Reading.Table.NameOf(place);
        pass.Log.Warn(
            Topic.Totals,
            pass.SpotOf(row, Field.Stock),
            Invariant($"Most SKUs have a row that is the sum of their others, such as row {row - table.Offset}."),
            Advice.LeaveOutTotalsOfSkus(header),
            place is null ? [] : [table.Reading.Without(place, "")]);
        return true;
    }

    // A list with a subtotal over or under each group has one of its two largest figures there.
    private static List<Item> Sums(Pass pass, Ledger ledger, Entry[] date)
    {
        var largestFirst = Enumerable.Range(0, date.Length)
            .Where(place => !pass.Catalog.Items[date[place].Sku].IsLeftOut)
            .OrderByDescending(place => date[place].Amount)
            .Take(MostChecked)
            .ToList();
        bool IsSum(int place)
        {
            var source = ledger.SourceOf(date[place]);
            var units = pass.Packs.PerPallet(pass.Catalog.Items[date[place].Sku], source.Column, source.Unit);
            var above = Enumerable.Range(1, place).Select(distance => date[place - distance]);
            return IsSumOf(date[place], date.Skip(place + 1), units, date.Length) || IsSumOf(date[place], above, units, date.Length);
        }

        return largestFirst.Take(2).Any(IsSum) ? [.. largestFirst.Where(IsSum).Select(place => pass.Catalog.Items[date[place].Sku])] : [];
    }

    // A subtotal is a sum on the last date as on the first, which chance seldom is.
    private static void WarnOfSums(Pass pass, Ledger ledger, Entry[] first)
    {
        var sums = Sums(pass, ledger, first);
        if (sums.Count > 0 && first.Length < ledger.Entries.Length)
        {
            var end = ledger.Entries[^1].Time;
            sums = [.. sums.Intersect(Sums(pass, ledger, Array.FindAll(ledger.Entries.ToArray(), entry => entry.Time == end)))];
        }

        sums = [.. sums.Take(MostNamed)];
        if (sums.Count > 0)
        {
            pass.Log.Warn(
                Topic.Totals,
                pass.SpotOf(sums[0].Row, Field.Stock),
                $"The stock of {Wording.Quoted(sums.Select(item => item.Name))} is the sum of the rows next to it, which may be "
                + "by chance.",
                Advice.LeaveOutSubtotals(TotalSkus.Without(pass, sums[..1])),
                TotalSkus.Without(pass, sums));
        }
    }

    private static bool IsSumOf(Entry entry, IEnumerable<Entry> neighbours, double unitsPerPallet, int allRows)
    {
        var sum = 0d;
        var rows = 0;
        foreach (var neighbour in neighbours.TakeWhile(_ => sum < entry.Amount - 1e-6))
        {
            sum += neighbour.Amount;
            rows++;
        }

        // A run of small figures reaches nearly any number.
        return Math.Abs(sum - entry.Amount) < 1e-6 && rows >= 2 && rows < allRows - 1 && sum * unitsPerPallet >= 20 * rows;
    }

    // A subtotal lacks the name that every product has, even where hidden rows keep it from being an exact sum.
    private static void WarnOfBareRows(Pass pass)
    {
        var reading = pass.Tables[0].Reading;
        if (reading[Field.Stock] is not { } stock)
        {
            return;
        }

        var hasFoundTotals = pass.Log.Remarks.LeftOut.Any(rows => rows is { Reason: LeftOut.Totals, Count: > 1 });
        var rows = reading.Table.Sample
            .Where(row => row[reading[Field.Sku]?.Index ?? -1] is not null && stock.NumberIn(row) > 0)
            .ToList();
        var all = rows.Sum(stock.NumberIn);
        var names = reading.Table.Columns.Where(column => column.Reason is null && column.Heading.Meaning.Names(Field.Sku));
        foreach (var column in hasFoundTotals ? [] : names)
        {
            var bare = rows.FindAll(row => row[column.Index] is null);
            var share = bare.Sum(stock.NumberIn) / all;
            var areFew = bare.Count > 1 && bare.Count <= rows.Count / 3;
            if (areFew && share is > 0.35 and < 0.7)
            {
                pass.Log.Warn(
                    Topic.Totals,
                    column.Spot with { Row = bare[0].Number },
                    Invariant($"Rows with nothing in column {column.Label}, such as row {bare[0].Number}, hold {share:0%} of the stock."),
                    Advice.LeaveOutBareRows(reading.Without(column, "")),
                    reading.Without(column, ""));
                return;
            }
        }
    }
}
