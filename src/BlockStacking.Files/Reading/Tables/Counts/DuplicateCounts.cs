using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Decides whether several counts of one SKU on one date may be added up: they may if their locations or lots differ.</summary>
internal sealed class DuplicateCounts(Pass pass, Ledger ledger)
{
    private (Entry First, Entry Second)? unexplained;
    private bool spansSites;
    private bool spansPlaces;

    public void Check(ReadOnlySpan<Entry> moment)
    {
        var firstOfSku = new Dictionary<int, Entry>();
        var firstInPlace = new Dictionary<(int Sku, int Place), Entry>();
        foreach (var entry in moment)
        {
            if (!firstInPlace.TryAdd((entry.Sku, entry.Place), entry))
            {
                unexplained ??= (firstInPlace[(entry.Sku, entry.Place)], entry);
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
            return;
        }

        var sum = new ReadingChoice("add such rows up", ["--sum-counts"]);
        var withSites = pass.Tables.Select(table => table.Reading).FirstOrDefault(table => table.Has(Field.Site));
        if (spansSites && withSites is not null)
        {
            var sites = pass.Catalog.Sites;
            pass.Log.Ask(
                new InputProblem($"{sites.Description(withSites)} Some SKUs are kept at several.", "") { Field = Field.Site.Name },
                [.. sites.Choices(withSites), sum with { Meaning = "pool them, as if they stood on one floor" }]);
        }

        if (unexplained is var (first, second))
        {
            var when = pass.Timeline.First is null ? "" : $" at {pass.Timeline.Moment(second.Time)}";
            var table = pass.TableOf(first.Row);
            var other = table == pass.TableOf(second.Row) ? "" : $" of {Wording.Quoted(table.Reading.Table.Page.Name)}";
            var cause = Invariant($"It is a duplicate: row {first.Row - table.Offset}{other} also counts this SKU{when}.");
            pass.Log.Ask(
                pass.Problem(second.Row, pass.Catalog.Items[second.Sku], Field.Sku, cause, "Otherwise keep one row."),
                [sum with { Meaning = "such rows are different pallets, so add them up" }, .. Selections(table, first, second)]);
        }
        else if (spansPlaces)
        {
            pass.Log.Notes.Add("A SKU's rows for different locations or lots were added up.");
        }
    }

    // The rows may be different things, such as stock and sales, or last year's and this year's.
    private static IEnumerable<ReadingChoice> Selections(TableRows table, Entry first, Entry second)
    {
        var found = table.Reading.Table;
        var one = found.Sample.FirstOrDefault(row => row.Number == first.Row - table.Offset);
        var other = found.Sample.FirstOrDefault(row => row.Number == second.Row - table.Offset);
        var column = found.Columns
            .Where(column =>
                column is { Field: null, Values: { IsText: true, Distinct: <= 6 } }
                        && one?.Text(column.Index) != other?.Text(column.Index))
            .MinBy(column => column.Values.Distinct);
        return column?.Values.Texts.Select(
            text => new ReadingChoice($"only the rows of {Wording.Quoted(text)} are stock", ["--where", $"{found.NameOf(column)}={text}"]))
            ?? [];
    }
}
