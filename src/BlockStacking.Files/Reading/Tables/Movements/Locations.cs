namespace BlockStacking.Files.Reading;

/// <summary>Gives a movement its direction from where it starts and ends: in the warehouse, or outside it.</summary>
internal sealed class Locations
{
    private readonly TableRows rows;
    private readonly IReadOnlyList<string> stores;
    private readonly TextCache<Location> locations;
    private readonly bool takesInAllBelow;

    public Locations(TableRows rows)
    {
        this.rows = rows;
        stores = rows.Reading.Options.Store;
        // A store's only location may have a name such as "Main/Harbour Factory".
        var seen = rows.Reading[Field.From]!.Values.Texts.Concat(rows.Reading[Field.To]!.Values.Texts).ToList();
        takesInAllBelow = !seen.Exists(IsInside);
        locations = new TextCache<Location>(name => new Location(name, IsInside(name)));
    }

    /// <summary>1 if the row in hand brings pallets in, −1 if it takes them out, and 0 if it does neither.</summary>
    public int Sign()
    {
        var from = locations[rows.Row[rows.Reading[Field.From]!.Index]];
        var to = locations[rows.Row[rows.Reading[Field.To]!.Index]];
        from.Departures++;
        to.Arrivals++;
        return (to.IsInside ? 1 : 0) - (from.IsInside ? 1 : 0);
    }

    public static ReadingChoice StoreChoice(string name) => new($"{Wording.Quoted(name)} is the warehouse", [Flags.Store, name]);

    public Remark Tell()
    {
        var all = locations.Known.Values.Where(location => location.Name.Length > 0).ToList();
        var inside = all.FindAll(location => location.IsInside);
        var roots = inside
            .GroupBy(location => Root(location.Name))
            .OrderByDescending(group => group.Sum(location => Math.Min(location.Arrivals, location.Departures)))
            .ToList();
        var columns = $"{rows.Reading[Field.From]!.Label} and {rows.Reading[Field.To]!.Label}";

        // Bins such as A1 and B2 are one warehouse, if something else stands for the outside.
        var areBins = roots.TrueForAll(root => root.Key.Any(char.IsDigit)) && inside.Count < locations.Known.Count;
        if (inside.Count == 0 || (stores.Count == 0 && roots.Count > 1 && !areBins))
        {
            var names = roots.Count > 0 ? roots.Select(root => root.Key) : all.Select(location => Root(location.Name)).Distinct();
            var choices = names.Take(8).Select(StoreChoice).ToList();
            if (inside.Count > 0 && inside.Count < locations.Known.Count)
            {
                choices.Add(new ReadingChoice("all of these are one warehouse", [Flags.Store, PageChoice.Every]));
            }

            var cause = $"Columns {columns} give the direction, but not which locations are the warehouse.";
            return Remark.Question(Topic.WhichStore, new Spot(Field: Field.From.Name), cause, "You may name several.", choices);
        }

        var outside = locations.Known.Values
            .Where(location => !location.IsInside)
            .Select(location => location.Name.Length > 0 ? location.Name : DirectionWords.Empty);
        var sentence = $"The direction follows from columns {columns}: {Wording.Quoted(roots.Select(root => root.Key), 5)} "
            + $"counted as the warehouse, and {Wording.Quoted(outside, 5)} as outside it.";
        var confirm = new ReadingChoice("that is so", [Flags.Store, PageChoice.Every]) { Confirms = true };
        var doubt = Remark.Doubt(Topic.WhichStore, rows.Reading[Field.From]!.Spot, sentence, "You may name the warehouse.", confirm);
        return stores.Count == 0 ? doubt with { Flag = $"{Flags.Store} NAME" } : Remark.Note(sentence);
    }

    private static string Root(string name) => name.Split('/')[0].Trim();

    private bool IsInside(string name)
    {
        var isOutside = name.Length == 0 || CellText.IsNothing(name) || Vocabulary.Word("outside").IsIn(Words.Of(name));
        if (stores.Count == 0 || stores.Contains(PageChoice.Every))
        {
            return !isOutside;
        }

        // "Main" takes in Main/Stock and Main-A1, but not Maintenance, nor Main/Scrap.
        return stores.Any(store => name.Equals(store, StringComparison.OrdinalIgnoreCase)
            || (
                name.Length > store.Length && name.StartsWith(store, StringComparison.OrdinalIgnoreCase)
                    && !char.IsLetterOrDigit(name[store.Length])
                && (takesInAllBelow || !Vocabulary.Word("outside").IsIn(Words.Of(name[store.Length..])))));
    }

    private sealed record Location(string Name, bool IsInside)
    {
        public int Arrivals { get; set; }

        public int Departures { get; set; }
    }
}
