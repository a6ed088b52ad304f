namespace BlockStacking.Files.Reading;

/// <summary>Makes one count of rows that belong to one, though their times differ.</summary>
internal static class CountTimes
{
    public static Remark[] JoinScans(Scan scan, Ledger ledger)
    {
        var entries = ledger.Entries;
        var moments = ledger.Moments().Count();

        var isDense = entries.Length > 0.6 * moments * scan.Items.Count;
        if (moments == 1 || isDense || scan.Options.CarryCounts)
        {
            return [];
        }

        var rounds = Rounds(entries, ledger, scan.Items.Count);
        var hasOneRowEach = rounds.Count == 1 && entries.Length <= 1.1 * scan.Items.Count;
        if (hasOneRowEach && entries[^1].Time - entries[0].Time >= 1)
        {
            Join(entries, rounds);
            var column = scan.Timeline.Column;
            var confirm = scan.Reading.Instead(Field.Time, null) with { Confirms = true };
            return [Remark.Doubt(Topic.DatesIgnored, column?.Spot ?? default, CountColumns.DatesIgnored(column), confirm)];
        }

        if (scan.Timeline.Origin is not null && (AreApart(entries, rounds) || IsOnceADay(entries, out rounds)))
        {
            Join(entries, rounds);
            return [Remark.Note("Counts taken one SKU after another were joined into one count, at the time of the first.")];
        }

        return [];
    }

    /// <summary>Where each round of counting starts: at the first row that counts again what the round has counted.</summary>
    private static List<int> Rounds(Span<Entry> entries, Ledger ledger, int skus)
    {
        List<int> starts = [0];
        var seen = new HashSet<(int Sku, int Place)>(skus);
        foreach (var moment in ledger.Moments())
        {
            var recurs = false;
            foreach (var entry in entries[moment])
            {
                recurs |= seen.Contains((entry.Sku, entry.Place));
            }

            if (recurs)
            {
                starts.Add(moment.Start.Value);
                seen.Clear();
            }

            foreach (var entry in entries[moment])
            {
                seen.Add((entry.Sku, entry.Place));
            }
        }

        return starts;
    }

    private static bool AreApart(Span<Entry> entries, List<int> rounds)
    {
        var longestRound = 0d;
        var shortestPause = double.PositiveInfinity;
        for (var i = 0; i < rounds.Count; i++)
        {
            var end = i + 1 < rounds.Count ? rounds[i + 1] : entries.Length;
            longestRound = Math.Max(longestRound, entries[end - 1].Time - entries[rounds[i]].Time);
            shortestPause = end < entries.Length ? Math.Min(shortestPause, entries[end].Time - entries[end - 1].Time) : shortestPause;
        }

        return longestRound > 0 && longestRound < shortestPause / 2 && longestRound <= 3;
    }

    private static bool IsOnceADay(Span<Entry> entries, out List<int> days)
    {
        days = [0];
        var seen = new HashSet<(int Sku, int Place)>();
        var joinsAny = false;
        for (var i = 0; i < entries.Length; i++)
        {
            if (Math.Floor(entries[i].Time) != Math.Floor(entries[days[^1]].Time))
            {
                days.Add(i);
                seen.Clear();
            }

            joinsAny |= entries[i].Time != entries[days[^1]].Time;
            if (!seen.Add((entries[i].Sku, entries[i].Place)))
            {
                return false;
            }
        }

        return joinsAny;
    }

    private static void Join(Span<Entry> entries, List<int> starts)
    {
        var next = 0;
        var time = 0d;
        for (var i = 0; i < entries.Length; i++)
        {
            if (next < starts.Count && starts[next] == i)
            {
                time = entries[i].Time;
                next++;
            }

            entries[i].Time = time;
        }
    }
}
