namespace BlockStacking.Files.Reading;

/// <summary>Turns the rows of a log that state the stock on hand into the corrections that they imply.</summary>
internal static class Stocktakes
{
    /// <summary>Corrects the entries, and gives the opening pallets that the first stocktake of each SKU implies.</summary>
    /// <param name="ledger">The movements, in pallets and in time order.</param>
    /// <param name="given">A SKU's opening pallets, if the file gives them.</param>
    public static Dictionary<int, double> Apply(Ledger ledger, Func<int, double?> given)
    {
        var accounts = new Dictionary<(int Sku, int Site), Account>();
        var opened = new HashSet<int>();
        var isNewestFirst = ledger.IsNewestFirst;
        foreach (var moment in ledger.Moments())
        {
            var entries = ledger.Entries[moment];
            for (var step = 0; step < entries.Length; step++)
            {
                ref var entry = ref entries[isNewestFirst ? entries.Length - 1 - step : step];
                var key = (entry.Sku, ledger.Places[entry.Place].Site);
                if (!accounts.TryGetValue(key, out var account))
                {
                    account = new Account { Opening = given(entry.Sku) is { } pallets ? (opened.Add(entry.Sku) ? pallets : 0) : null };
                    accounts[key] = account;
                }

                var isStocktake = ledger.SourceOf(entry).Word?.Direction == Direction.Stocktake;
                entry.Amount = isStocktake ? account.State(entry.Amount, entry.Time) : account.Move(entry.Amount);
            }
        }

        return accounts.GroupBy(pair => pair.Key.Sku, pair => pair.Value)
            .Where(sites => sites.Any(site => site.Opening is not null))
            .ToDictionary(sites => sites.Key, sites => sites.Sum(site => site.Opening ?? -site.Lowest));
    }

    private sealed class Account
    {
        private double net;
        private double? countedAt;
        private bool hasMoved;
        private bool isCorrected;

        public double? Opening { get; set; }

        public double Lowest { get; private set; }

        public double Move(double pallets)
        {
            net += pallets;
            Lowest = Math.Min(Lowest, net);
            countedAt = null;
            hasMoved = true;
            return pallets;
        }

        // Rows that follow one another at one moment count the SKU's several bins.
        public double State(double pallets, double time)
        {
            // A SKU whose log starts with arrivals starts empty, as it does without stocktakes.
            Opening ??= isCorrected || (hasMoved && Lowest == 0) ? null : Math.Max(pallets - net, -Lowest);
            var correction = countedAt == time ? pallets : pallets - (Opening ?? 0) - net;
            isCorrected = true;
            net += correction;
            countedAt = time;
            return correction;
        }
    }
}
