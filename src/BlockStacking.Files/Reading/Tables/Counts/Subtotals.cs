using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Points out the rows of a stock list that may be the subtotals of others.</summary>
internal static class Subtotals
{
    private const int MostNamed = 8;
    private const int MostChecked = 200;

    public static IEnumerable<Remark> Check(Scan scan, Ledger ledger)
    {
        var date = ledger.Entries[ledger.Moments().First()].ToArray();
        return new[] { TotalsOfSkus(scan, date) ?? SumsOfNeighbours(scan, ledger, date), BareRows(scan) }.OfType<Remark>();
    }

    // A report may give each SKU's stock on one row, and then again bin by bin.
    private static Remark? TotalsOfSkus(Scan scan, Entry[] date)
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
            return null;
        }

        var row = totalled[0].MaxBy(entry => entry.Amount).Row;
        var table = scan.TableOf(row);
        var place = table.Reading[Field.Location] ?? table.Reading[Field.Lot] ?? table.Reading[Field.Site];
        var cause = Invariant($"Most SKUs have a row that is the sum of their others, such as row {row - table.Offset}.");
        ReadingChoice[] choices = place is null ? [] : [table.Reading.Without(place, "")];
        return Remark.Doubt(Topic.Totals, scan.SpotOf(row, Field.Stock), cause, "Their stock may count twice.", choices);
    }

    // A list with a subtotal over or under each group has one of its two largest figures there.
    private static List<Item> Sums(Scan scan, Ledger ledger, Entry[] date)
    {
        var largestFirst = Enumerable.Range(0, date.Length)
            .Where(place => !scan.Dropped.Contains(scan.Items[date[place].Sku]))
            .OrderByDescending(place => date[place].Amount)
            .Take(MostChecked)
            .ToList();
        bool IsSum(int place)
        {
            var source = ledger.SourceOf(date[place]);
            var units = scan.Packs.PerPallet(scan.Items[date[place].Sku], source.Column, source.Unit);
            var above = Enumerable.Range(1, place).Select(distance => date[place - distance]);
            return IsSumOf(date[place], date.Skip(place + 1), units, date.Length) || IsSumOf(date[place], above, units, date.Length);
        }

        return largestFirst.Take(2).Any(IsSum) ? [.. largestFirst.Where(IsSum).Select(place => scan.Items[date[place].Sku])] : [];
    }

    // A subtotal is a sum on the last date as on the first, which chance seldom is.
    private static Remark? SumsOfNeighbours(Scan scan, Ledger ledger, Entry[] first)
    {
        var sums = Sums(scan, ledger, first);
        if (sums.Count > 0 && first.Length < ledger.Entries.Length)
        {
            var end = ledger.Entries[^1].Time;
            sums = [.. sums.Intersect(Sums(scan, ledger, Array.FindAll(ledger.Entries.ToArray(), entry => entry.Time == end)))];
        }

        sums = [.. sums.Take(MostNamed)];
        var names = Wording.Quoted(sums.Select(item => item.Name));
        var cause = $"The stock of {names} is the sum of the rows next to it, which may be by chance.";
        return sums.Count == 0 ? null : TotalSkus.Doubt(scan, Topic.Totals, sums, cause);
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
    private static Remark? BareRows(Scan scan)
    {
        var reading = scan.Reading;
        if (reading[Field.Stock] is not { } stock)
        {
            return null;
        }

        var hasFoundTotals = LeftOut.In(scan.Remarks).Any(rows => rows is { Reason: LeftOut.Totals, Count: > 1 });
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
                var row = bare[0].Number;
                var cause = Invariant($"Rows with nothing in column {column.Label}, such as row {row}, hold {share:0%} of the stock.");
                var without = reading.Without(column, "");
                return Remark.Doubt(Topic.Totals, column.Spot with { Row = row }, cause, "They may be subtotals.", without);
            }
        }

        return null;
    }
}
