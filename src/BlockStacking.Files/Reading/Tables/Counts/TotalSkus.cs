namespace BlockStacking.Files.Reading;

/// <summary>Finds a "SKU" that is really the total of the others, whatever it is called and wherever its rows stand.</summary>
internal static class TotalSkus
{
    // Fewer figures than these can add up to another by chance.
    private const int Convincing = 8;
    private const int MostLeftOut = 20;

    public static void Remove(Pass pass, Ledger ledger)
    {
        var items = pass.Catalog.Items;
        var figuresSummed = new int[items.Count];
        var isEverNoSum = new bool[items.Count];
        var dates = 0;
        var datesCounted = new int[items.Count];
        for (int start = 0, end; start < ledger.Entries.Length; start = end)
        {
            end = ledger.EndOfMoment(start);
            dates++;
            var sum = 0d;
            var figures = 0;
            foreach (var entry in ledger.Entries[start..end])
            {
                sum += entry.Amount;
                figures += entry.Amount > 0 ? 1 : 0;
            }

            foreach (var entry in ledger.Entries[start..end])
            {
                isEverNoSum[entry.Sku] |= Math.Abs((2 * entry.Amount) - sum) > 1e-6;
                figuresSummed[entry.Sku] += figures > 2 ? figures - 1 : 0;
                datesCounted[entry.Sku]++;
            }
        }

        // A total has a row on most dates. A SKU that is seen once may equal the others by chance.
        bool IsAlwaysSum(Item item) =>
            !isEverNoSum[item.Index] && figuresSummed[item.Index] > 0 && (item.MentionsTotal || 2 * datesCounted[item.Index] > dates);
        foreach (var item in items.Where(IsAlwaysSum))
        {
            item.IsLeftOut = item.MentionsTotal || figuresSummed[item.Index] >= Convincing;
            var spot = pass.SpotOf(item.Row, Field.Stock);
            var start = $"The stock of {Wording.Quoted(item.Name)} is";
            if (!item.MentionsTotal && item.IsLeftOut)
            {
                pass.Log.Warn(Topic.Totals, spot, $"{start} always the sum of the others', so it was left out as a total.");
            }
            else if (!item.MentionsTotal && item.Index == items.Count - 1)
            {
                var without = Without(pass, [item]);
                pass.Log.Warn(
                    Topic.Totals, spot, $"{start} the sum of the others'.", Advice.LeaveOutTotal(without), without);
            }
        }

        Subtotals.Warn(pass, ledger);
        if (items.Any(item => item.IsLeftOut))
        {
            foreach (var entry in ledger.Entries)
            {
                if (items[entry.Sku].IsLeftOut)
                {
                    pass.Log.LeaveOut(LeftOut.Totals, pass.RowNumber(entry.Row));
                }
            }

            ledger.RemoveAll(entry => items[entry.Sku].IsLeftOut);
        }
    }

    /// <summary>Each SKU's place once those that are left out are gone.</summary>
    public static int[] Renumbered(IReadOnlyList<Item> items)
    {
        var next = 0;
        return [.. items.Select(item => item.IsLeftOut ? -1 : next++)];
    }

    /// <summary>Points out the names that sound like totals and were planned as SKUs all the same.</summary>
    public static void WarnOfNames(Pass pass)
    {
        var suspects = pass.Catalog.Items.Where(item => item.MentionsTotal && !item.IsLeftOut && SoundsLikeTotal(item.Code)).ToList();
        if (suspects.Count > 0)
        {
            pass.Log.Warn(
                Topic.Totals,
                pass.SpotOf(suspects[0].Row, Field.Sku),
                $"{Wording.Quoted(suspects.Select(item => item.Name), 3)} counted as stock, since the figures are no sums of other rows.",
                Advice.LeaveOutTotals(Without(pass, suspects[..1])),
                Without(pass, suspects));
        }
    }

    // "All" and "result" count only where the sums agree.
    private static bool SoundsLikeTotal(string name) =>
        Words.Of(name) is [_, ..] words && (Vocabulary.Word("total").IsIn(words[0]) || Vocabulary.Word("total").IsIn(words[^1]));

    /// <summary>The choice that leaves out some SKUs.</summary>
    public static ReadingChoice Without(Pass pass, List<Item> items)
    {
        var reading = pass.TableOf(items[0].Row).Reading;
        var header = reading[Field.Sku] is { } column ? reading.Table.NameOf(column) : "sku";
        return new ReadingChoice(
            $"leave out {Wording.Quoted(items.Select(item => item.Name), 3)}",
            Flags.Each(Flags.Where, items.Take(MostLeftOut).Select(item => $"{header}!={item.Code}")));
    }
}
