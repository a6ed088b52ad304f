namespace BlockStacking.Files.Reading;

/// <summary>Finds a "SKU" that is really the total of the others, whatever it is called and wherever its rows stand.</summary>
internal static class TotalSkus
{
    // Fewer figures than these can add up to another by chance.
    private const int Convincing = 8;

    public static void Remove(Pass pass, Ledger ledger)
    {
        var items = pass.Catalog.Items;
        var figuresSummed = new int[items.Count];
        var isEverNoSum = new bool[items.Count];
        for (int start = 0, end; start < ledger.Entries.Length; start = end)
        {
            end = ledger.EndOfMoment(start);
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
            }
        }

        foreach (var item in items.Where(item => !isEverNoSum[item.Index] && figuresSummed[item.Index] > 0))
        {
            item.IsLeftOut = item.MentionsTotal || figuresSummed[item.Index] >= Convincing;
            if (!item.MentionsTotal && (item.IsLeftOut || item.Index == items.Count - 1))
            {
                pass.Log.Warnings.Add(item.IsLeftOut
                    ? $"The stock of {Wording.Quoted(item.Name)} is always the sum of the others', so it was left out as a total."
                    : $"The stock of {Wording.Quoted(item.Name)} is the sum of the others'. If it is a total, "
                        + $"leave it out with {WhereNot(pass, item)}.");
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
            pass.Log.Warnings.Add(
                $"{Wording.Quoted(suspects.Select(item => item.Name), 3)} counted as stock, since the figures are no sums of other rows. "
                + $"If they are totals, leave them out, as in {WhereNot(pass, suspects[0])}.");
        }
    }

    // "All" and "result" count only where the sums agree.
    private static bool SoundsLikeTotal(string name) =>
        Words.Of(name) is [_, ..] words && (Vocabulary.Word("total").IsIn(words[0]) || Vocabulary.Word("total").IsIn(words[^1]));

    /// <summary>The flag that leaves out a SKU.</summary>
    public static string WhereNot(Pass pass, Item item)
    {
        var reading = pass.TableOf(item.Row).Reading;
        return Shell.Line("--where", $"{(reading[Field.Sku] is { } column ? reading.Table.NameOf(column) : "sku")}!={item.Code}");
    }
}
