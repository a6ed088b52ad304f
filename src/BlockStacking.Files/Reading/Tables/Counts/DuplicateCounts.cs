using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Decides whether several counts of one SKU on one date may be added up: they may if their locations or lots differ.</summary>
internal sealed class DuplicateCounts(Pass pass, Ledger ledger)
{
    private readonly RepeatedRows repeated = new(pass);
    private (Entry First, Entry Second)? unexplained;
    private bool spansSites;
    private bool spansPlaces;

    public void Check(ReadOnlySpan<Entry> moment)
    {
        var firstOfSku = new Dictionary<int, Entry>();
        var firstInPlace = new Dictionary<(int Sku, int Place), Entry>();
        var previousRow = (Row: 0, Sku: -1);
        foreach (var entry in moment)
        {
            // A row with further columns of stock has an entry for each.
            if (previousRow == (entry.Row, entry.Sku))
            {
                continue;
            }

            previousRow = (entry.Row, entry.Sku);
            if (!firstInPlace.TryAdd((entry.Sku, entry.Place), entry))
            {
                var first = firstInPlace[(entry.Sku, entry.Place)];
                unexplained ??= (first, entry);
                repeated.Add(first.Row, entry.Row);
            }
            else if (!firstOfSku.TryAdd(entry.Sku, entry))
            {
                var isOtherSite = ledger.Places[firstOfSku[entry.Sku].Place].Site != ledger.Places[entry.Place].Site;
                spansSites |= isOtherSite;
                spansPlaces |= !isOtherSite;
            }
        }
    }

    public void Tell()
    {
        if (pass.Options.SumCounts)
        {
            pass.Catalog.Sites.ArePooledOnRequest = spansSites;
            WarnOfOtherCauses();
            return;
        }

        var withSites = pass.Tables.Select(table => table.Reading).FirstOrDefault(table => table.Has(Field.Site));
        if (spansSites && withSites is not null)
        {
            var sites = pass.Catalog.Sites;
            pass.Log.Ask(
                Topic.SeveralSites,
                new Finding($"{sites.Description(withSites)} Some SKUs are kept at several.", "", new Spot(Field: Field.Site.Name)),
                [.. sites.Choices(withSites), RepeatedRows.SumChoice with { Meaning = "pool them, as if they stood on one floor" }]);
        }

        var isListOfPallets = (pass.Column(Field.PalletId) ?? pass.Column(Field.Received)) is not null;
        if (unexplained is var (first, second) && !isListOfPallets)
        {
            var when = pass.Timeline.First is null ? "" : $" at {pass.Timeline.Moment(second.Time)}";
            var table = pass.TableOf(first.Row);
            var other = table == pass.TableOf(second.Row) ? "" : $" of {Wording.Quoted(table.Reading.Table.Page.Name)}";
            var cause = Invariant($"It is a duplicate: row {first.Row - table.Offset}{other} also counts this SKU{when}.");
            pass.Log.Ask(
                Topic.DuplicateRows,
                pass.Problem(second.Row, pass.Catalog.Items[second.Sku], Field.Sku, cause, "Otherwise keep one row."),
                [RepeatedRows.SumChoice, .. repeated.Choices(mayBeDates: true), .. repeated.Selections()]);
        }
        else if (spansPlaces || unexplained is not null)
        {
            pass.Log.Note("A SKU's rows for different locations or lots were added up.");
        }
    }

    // The question that led to --sum-counts may have been answered in haste.
    private void WarnOfOtherCauses()
    {
        var known = pass.Tables.SelectMany(table => table.Reading.Remarks.Doubts).SelectMany(doubt => doubt.Choices).ToList();
        var choices = repeated.Choices(mayBeDates: true)
            .Where(choice => !known.Exists(other => other.Arguments.SequenceEqual(choice.Arguments)))
            .ToList();
        if (choices.Count > 0)
        {
            var remedy = Advice.Offer(choices);
            pass.Log.Warn(Topic.Variants, default, "A SKU's rows were added up, though they differ in other columns.", remedy, choices);
        }
    }
}
