namespace BlockStacking.Files.Reading;

/// <summary>Numbers each combination of site, location and lot that the rows name. Number 0 is "none of them".</summary>
internal sealed class Places
{
    private readonly TextCache<int> texts;
    private readonly Dictionary<(int Site, int Location, int Lot), int> numbers = new() { [(0, 0, 0)] = 0 };
    private readonly List<(int Site, int Location, int Lot)> places = [(0, 0, 0)];
    private int textCount;

    public Places() => texts = new TextCache<int>(text => text.Length == 0 ? 0 : ++textCount);

    /// <summary>The part of a row's place that tells one account of a SKU from another.</summary>
    public delegate (int, int, int) Scope((int Site, int Location, int Lot) place);

    /// <summary>What a balance may run over, the widest first.</summary>
    public static IReadOnlyList<Scope> Scopes { get; } =
    [
        _ => default, place => (place.Site, 0, 0), place => (place.Site, place.Location, 0), place => (place.Site, 0, place.Lot),
        place => place,
    ];

    /// <summary>A number for each of the three, 0 where the cell is empty.</summary>
    public (int Site, int Location, int Lot) this[int number] => places[number];

    /// <summary>Gives the number of a table's row in hand.</summary>
    public Func<int> ReaderOf(TableRows rows)
    {
        var site = rows.Reading[Field.Site]?.Index ?? -1;
        var location = rows.Reading[Field.Location]?.Index ?? -1;
        var lot = rows.Reading[Field.Lot]?.Index ?? -1;
        if (site < 0 && location < 0 && lot < 0)
        {
            return () => 0;
        }

        return () => Number((texts[rows.Row[site]], texts[rows.Row[location]], texts[rows.Row[lot]]));
    }

    private int Number((int Site, int Location, int Lot) place)
    {
        if (numbers.TryAdd(place, places.Count))
        {
            places.Add(place);
        }

        return numbers[place];
    }
}
