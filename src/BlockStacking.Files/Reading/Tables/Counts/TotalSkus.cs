namespace BlockStacking.Files.Reading;

/// <summary>Finds a "SKU" that is really the total of the others, whatever it is called and wherever its rows stand.</summary>
internal static class TotalSkus
{
    // Fewer figures than these can add up to another by chance.
    private const int Convincing = 8;

    public static Scan Remove(Scan scan, Ledger ledger)
    {
        var items = scan.Items;
        var figuresSummed = new int[items.Count];
        var isEverNoSum = new bool[items.Count];
        var dates = 0;
        var datesCounted = new int[items.Count];
        foreach (var moment in ledger.Moments())
        {
            dates++;
            var sum = 0d;
            var figures = 0;
            foreach (var entry in ledger.Entries[moment])
            {
                sum += entry.Amount;
                figures += entry.Amount > 0 ? 1 : 0;
            }

            foreach (var entry in ledger.Entries[moment])
            {
                isEverNoSum[entry.Sku] |= Math.Abs((2 * entry.Amount) - sum) > 1e-6;
                figuresSummed[entry.Sku] += figures > 2 ? figures - 1 : 0;
                datesCounted[entry.Sku]++;
            }
        }

        // A total has a row on most dates. A SKU that is seen once may equal the others by chance.
        bool IsAlwaysSum(Item item) =>
            !isEverNoSum[item.Index] && figuresSummed[item.Index] > 0 && (item.MentionsTotal || 2 * datesCounted[item.Index] > dates);
        var sums = items.Where(IsAlwaysSum).ToList();
        var totals = sums.FindAll(item => item.MentionsTotal || figuresSummed[item.Index] >= Convincing);
        var unnamed = totals.Where(item => !item.MentionsTotal).Select(item => Remark.Doubt(
            Topic.Totals,
            scan.SpotOf(item.Row, Field.Stock),
            $"The stock of {Wording.Quoted(item.Name)} is always the sum of the others', so it was left out as a total."));
        var suspects = sums.Except(totals).Where(item => item == items[^1])
            .Select(item => Doubt(scan, Topic.Totals, [item], $"The stock of {Wording.Quoted(item.Name)} is the sum of the others'."));
        var dropped = scan.Drop(totals);
        dropped = dropped.With([.. unnamed, .. suspects, .. Subtotals.Check(dropped, ledger)]);
        return totals.Count == 0 ? dropped : ledger.LeaveOut(dropped, LeftOut.Totals, entry => totals.Contains(items[entry.Sku]));
    }

    /// <summary>Points out the names that sound like totals and were planned as SKUs all the same.</summary>
    public static Remark[] CheckNames(Scan scan)
    {
        var suspects = scan.Planned.Where(item => item.MentionsTotal && SoundsLikeTotal(item.Code)).ToList();
        var names = Wording.Quoted(suspects.Select(item => item.Name), 3);
        var cause = $"{names} counted as stock, since the figures are no sums of other rows. They may be totals all the same.";
        return suspects.Count == 0 ? [] : [Doubt(scan, Topic.Totals, suspects, cause)];
    }

    // "All" and "result" count only where the sums agree.
    private static bool SoundsLikeTotal(string name) =>
        Words.Of(name) is [_, ..] words && (Vocabulary.Word("total").IsIn(words[0]) || Vocabulary.Word("total").IsIn(words[^1]));

    /// <summary>Doubts that some SKUs are stock, and offers to leave them out.</summary>
    public static Remark Doubt(Scan scan, Topic topic, List<Item> items, string cause) =>
        Remark.Doubt(topic, scan.SpotOf(items[0].Row, Field.Sku), cause, scan.Without(items));
}
