namespace BlockStacking.Files.Reading;

/// <summary>Numbers each combination of site, location and lot that the rows name. Number 0 is "none of them".</summary>
internal sealed class Places
{
    private readonly TextCache<int> texts;
    private readonly Dictionary<(int Site, int Location, int Lot), int> numbers = new() { [(0, 0, 0)] = 0 };
    private readonly List<(int Site, int Location, int Lot)> places = [(0, 0, 0)];
    private int textCount;

    public Places() => texts = new TextCache<int>(text => text.Length == 0 ? 0 : ++textCount);

    /// <summary>What a balance may run over, the widest first, as far as the tables' columns tell these apart.</summary>
    public static IEnumerable<Scope> Scopes(Scan scan)
    {
        var site = scan.Column(Field.Site) is not null;
        var location = scan.Column(Field.Location) is not null;
        var lot = scan.Column(Field.Lot) is not null;
        Scope[] all = [default, new(site, false, false), new(site, location, false), new(site, false, lot), new(site, location, lot)];
        return all.Distinct();
    }

    /// <summary>A number for each of the three, 0 where the cell is empty.</summary>
    public (int Site, int Location, int Lot) this[int number] => places[number];

    /// <summary>Gives the number of a table's row in hand.</summary>
    public Func<int> ReaderOf(TableRows rows)
    {
        var site = rows.Reading[Field.Site]?.Index ?? -1;
        var location = rows.Reading[Field.Location]?.Index ?? -1;
        var lot = rows.Reading[Field.Lot]?.Index ?? -1;
        int Text(int column) => column < 0 ? 0 : texts[rows.Row[column]];
        return site < 0 && location < 0 && lot < 0 ? () => 0 : () => Number((Text(site), Text(location), Text(lot)));
    }

    private int Number((int Site, int Location, int Lot) place)
    {
        if (!numbers.TryGetValue(place, out var number))
        {
            number = places.Count;
            numbers[place] = number;
            places.Add(place);
        }

        return number;
    }

    /// <summary>The parts of a row's place that tell one account of a SKU from another.</summary>
    public readonly record struct Scope(bool BySite, bool ByLocation, bool ByLot)
    {
        public (int, int, int) Of((int Site, int Location, int Lot) place) =>
            (BySite ? place.Site : 0, ByLocation ? place.Location : 0, ByLot ? place.Lot : 0);
    }
}
