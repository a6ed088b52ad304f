using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Checks that a history's times are believable.</summary>
internal static class TimeAudit
{
    /// <summary>Looks at the ledger once it is in time order.</summary>
    public static Remark[] Check(Scan scan, Ledger ledger) =>
        ledger.Entries.IsEmpty ? [] : [.. NewYear(scan, ledger), .. LongGap(scan, ledger.Entries)];

    /// <summary>Whether two tables cover some of the same time. Looks at the ledger while it is in the order of the rows.</summary>
    public static bool TablesOverlap(Scan scan, Ledger ledger)
    {
        var spans = new List<(double First, double Last)>();
        var table = -1;
        foreach (ref var entry in scan.Tables.Count > 1 ? ledger.Entries : [])
        {
            var isNewTable = false;
            while (table + 1 < scan.Tables.Count && scan.Tables[table + 1].Offset < entry.Row)
            {
                table++;
                isNewTable = true;
            }

            if (isNewTable)
            {
                spans.Add((entry.Time, entry.Time));
            }

            spans[^1] = (Math.Min(spans[^1].First, entry.Time), Math.Max(spans[^1].Last, entry.Time));
        }

        spans.Sort();
        return spans.Zip(spans.Skip(1)).Any(pair => pair.Second.First <= pair.First.Last);
    }

    // Weeks 51, 52, 1 and 2 are four in a row, but as plain numbers they would span a year.
    private static Remark[] NewYear(Scan scan, Ledger ledger)
    {
        var entries = ledger.Entries;
        var reading = scan.Reading;
        var inAYear = scan.Timeline.Unit switch { TimeUnit.Week => 52, TimeUnit.Month => 12, _ => 0 };
        if (inAYear == 0 || entries[^1].Time > inAYear + 1 || entries[0].Time < 1 || reading.Claims.WasAsked(Field.Time))
        {
            return [];
        }

        var times = ledger.Moments().Select(moment => ledger.Entries[moment][0].Time).ToList();

        var gaps = times.Zip(times.Skip(1), (before, after) => after - before).OrderDescending().ToList();
        var usual = Math.Max(gaps.ElementAtOrDefault(1), 1);
        if (times[0] + inAYear - times[^1] > usual || gaps.FirstOrDefault() <= 3 * usual)
        {
            return [];
        }

        const string Cause = "The numbers stop short and go on at the end of the year, as if they ran across New Year.";
        const string Remedy = "Add a Year column, or give dates.";
        var spot = new Spot(scan.Timeline.Column?.Label, Field.Time.Name);
        return reading[Field.Time] is { } column && reading.Table.Fixed.Count == 0
            ? [Remark.Question(Topic.NewYear, spot, Cause, Remedy, reading.Choice(Field.Time, column, "they are all of one year"))]
            : [Remark.Problem(spot, Cause, Remedy)];
    }

    // One mistyped year would stretch the window, and the stock before it would outweigh all the rest.
    private static Remark[] LongGap(Scan scan, ReadOnlySpan<Entry> entries)
    {
        const int FewMoments = 5;
        var moments = 1;
        var longest = 0d;
        var after = 0;
        for (var i = 1; i < entries.Length; i++)
        {
            var gap = entries[i].Time - entries[i - 1].Time;
            moments += gap > 0 ? 1 : 0;
            if (gap > longest)
            {
                longest = gap;
                after = i;
            }
        }

        var span = entries[^1].Time - entries[0].Time;
        if (longest <= span / 2 || !(moments > FewMoments || (moments > 3 && longest > 0.9 * span)))
        {
            return [];
        }

        string Place(Entry entry) => Invariant($"{scan.Timeline.Moment(entry.Time)} (row {scan.RowNumber(entry.Row)})");
        var cause = $"Over half of the period lies between {Place(entries[after - 1])} and {Place(entries[after])}.";
        return [Remark.Doubt(Topic.LongGap, scan.SpotOf(entries[after].Row, Field.Time), cause, "Check both times.")];
    }
}
