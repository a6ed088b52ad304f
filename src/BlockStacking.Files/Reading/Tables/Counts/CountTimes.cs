namespace BlockStacking.Files.Reading;

/// <summary>Makes one count of rows that belong to one, though their times differ.</summary>
internal static class CountTimes
{
    public static void JoinScans(Pass pass, Ledger ledger)
    {
        var entries = ledger.Entries;
        var moments = 0;
        for (var start = 0; start < entries.Length; start = ledger.EndOfMoment(start))
        {
            moments++;
        }

        var isDense = entries.Length > 0.6 * moments * pass.Catalog.Items.Count;
        if (moments == 1 || isDense || pass.Options.CarryCounts)
        {
            return;
        }

        var rounds = Rounds(entries, ledger, pass.Catalog.Items.Count);
        var hasOneRowEach = rounds.Count == 1 && entries.Length <= 1.1 * pass.Catalog.Items.Count;
        if (hasOneRowEach && entries[^1].Time - entries[0].Time >= 1)
        {
            pass.Log.Warn(
                Topic.DatesIgnored,
                pass.Timeline.Column?.Spot ?? default,
                CountColumns.DatesIgnored(pass.Timeline.Column),
                Advice.ConfirmOneList,
                pass.Tables[0].Reading.Instead(Field.Time, null) with { Confirms = true });
            Join(entries, rounds);
        }
        else if (pass.Timeline.Origin is not null && (AreApart(entries, rounds) || IsOnceADay(entries, out rounds)))
        {
            pass.Log.Note("Counts taken one SKU after another were joined into one count, at the time of the first.");
            Join(entries, rounds);
        }
    }

    /// <summary>Where each round of counting starts: at the first row that counts again what the round has counted.</summary>
    private static List<int> Rounds(Span<Entry> entries, Ledger ledger, int skus)
    {
        List<int> starts = [0];
        var seen = new HashSet<(int Sku, int Place)>(skus);
        for (int start = 0, end; start < entries.Length; start = end)
        {
            end = ledger.EndOfMoment(start);
            var recurs = false;
            foreach (var entry in entries[start..end])
            {
                recurs |= seen.Contains((entry.Sku, entry.Place));
            }

            if (recurs)
            {
                starts.Add(start);
                seen.Clear();
            }

            foreach (var entry in entries[start..end])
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
