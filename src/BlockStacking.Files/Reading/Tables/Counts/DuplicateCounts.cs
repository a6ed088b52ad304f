using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Decides whether several counts of one SKU on one date may be added up: they may if their locations or lots differ.</summary>
internal sealed class DuplicateCounts(Ledger ledger)
{
    private readonly List<(int First, int Second)> repeats = [];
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
                if (repeats.Count < RepeatedRows.MostPairs)
                {
                    repeats.Add((first.Row, entry.Row));
                }
            }
            else if (!firstOfSku.TryAdd(entry.Sku, entry))
            {
                var isOtherSite = ledger.Places[firstOfSku[entry.Sku].Place].Site != ledger.Places[entry.Place].Site;
                spansSites |= isOtherSite;
                spansPlaces |= !isOtherSite;
            }
        }
    }

    public IEnumerable<Remark> Tell(Scan scan) => scan.Options.SumCounts ? Summed(scan) : Asked(scan);

    private IEnumerable<Remark> Asked(Scan scan)
    {
        var pool = RepeatedRows.SumChoice with { Meaning = "pool them, as if they stood on one floor" };
        foreach (var question in spansSites ? Sites.Ask(scan, "Some SKUs are kept at several.", pool) : [])
        {
            yield return question;
        }

        var isListOfPallets = (scan.Column(Field.PalletId) ?? scan.Column(Field.Received)) is not null;
        if (unexplained is var (first, second) && !isListOfPallets)
        {
            var repeated = new RepeatedRows(scan, repeats);
            var when = scan.Timeline.First is null ? "" : $" at {scan.Timeline.Moment(second.Time)}";
            var table = scan.TableOf(first.Row);
            var other = table == scan.TableOf(second.Row) ? "" : $" of {Wording.Quoted(table.Reading.Table.Page.Name)}";
            yield return Remark.Question(
                Topic.DuplicateRows,
                scan.SpotOf(second.Row, Field.Sku, scan.Items[second.Sku]),
                Invariant($"It is a duplicate: row {first.Row - table.Offset}{other} also counts this SKU{when}."),
                "Otherwise keep one row.",
                [RepeatedRows.SumChoice, .. repeated.Choices(mayBeDates: true), .. repeated.Selections()]);
        }
        else if (spansPlaces || unexplained is not null)
        {
            yield return Remark.Note("A SKU's rows for different locations or lots were added up.");
        }
    }

    private IEnumerable<Remark> Summed(Scan scan)
    {
        // Sites that were pooled on request are no doubt.
        foreach (var pooled in spansSites ? Sites.Check(scan) : [])
        {
            yield return pooled with { Severity = Severity.Note };
        }

        // The question that led to adding up may have been answered in haste.
        var known = scan.Tables.SelectMany(table => table.Reading.Remarks.Doubts).SelectMany(doubt => doubt.Choices).ToList();
        var choices = new RepeatedRows(scan, repeats).Choices(mayBeDates: true)
            .Where(choice => !known.Exists(other => other.Arguments.SequenceEqual(choice.Arguments)))
            .ToList();
        if (choices.Count > 0)
        {
            yield return Remark.Doubt(Topic.Variants, default, "A SKU's rows were added up, though they differ in other columns.", choices);
        }
    }
}
