namespace BlockStacking.Files.Reading;

/// <summary>Reads one table's rows into the ledger, whichever way the table gives their directions.</summary>
internal sealed class MovementRows
{
    private readonly TableRows rows;
    private readonly Ledger ledger;
    private readonly MovementLog log;
    private readonly Func<int> placeInHand;
    private readonly Column? quantity;
    private readonly Column onePalletEach = new(-1, new Heading("pallets"), []);
    private readonly TextCache<WordUse>? words;
    private readonly int wordColumn;
    private readonly string? nameOfPage;
    private readonly Locations? locations;
    private readonly Departures? departures;
    private readonly MergedQuantities merged;

    public MovementRows(TableRows rows, bool isOneOfSeveral, MovementLog log)
    {
        this.rows = rows;
        this.log = log;
        ledger = log.Ledger;
        var reading = rows.Reading;
        var vocabulary = new DirectionWords(reading.Options);
        placeInHand = ledger.Places.ReaderOf(rows);
        quantity = reading[Field.Quantity];
        wordColumn = reading[Field.Direction]?.Index ?? -1;
        departures = reading[Field.TimeOut] is { } timeOut ? new Departures(rows, timeOut) : null;
        merged = new MergedQuantities(rows);
        locations = reading.Has(Field.From) ? new Locations(rows) : null;

        // Among several tables, one with no signs and no directions takes its direction from its name.
        var isOneWay = reading.Flows.Count == 0 && reading.SignColumn is null && (quantity?.Values.NegativeShare ?? 0) is < 0.1 or 1;
        if (wordColumn >= 0)
        {
            words = new TextCache<WordUse>(word => new WordUse(word, vocabulary.Of(word), rows.Row.Number));
        }
        else if (isOneOfSeveral && isOneWay && locations is null && departures is null)
        {
            nameOfPage = reading.Table.Page.Name;
            words = new TextCache<WordUse>(name => new WordUse(name, vocabulary.OfPage(reading.Table.Page), rows.Row.Number));
        }
    }

    public PlacedTable Table => rows.Table;

    public IReadOnlyCollection<WordUse> Words => [.. words?.Known.Values ?? []];

    /// <summary>Whether its rows have their direction from its name.</summary>
    public bool IsNamed => nameOfPage is not null;

    public Locations? Locations => locations;

    public void Read()
    {
        if (rows.Reading.Flows.Count > 0)
        {
            ReadFlows();
            return;
        }

        var word = words?[nameOfPage ?? rows.Row[wordColumn]];
        if (word is { Direction: Direction.Closing } or { Direction: Direction.Neutral, IsGiven: true })
        {
            rows.Log.LeaveOut(word.Direction == Direction.Closing ? LeftOut.Closing : LeftOut.Neutral, rows.Row.Number);
            return;
        }

        var amount = quantity is null ? 1 : rows.Numbers.Optional(quantity);
        var column = quantity ?? onePalletEach;
        var source = new AmountSource(column, rows.Numbers.UnitOf(column), word);
        var isNegated = rows.Reading.SignColumn is { } signs && rows.Numbers.Peek(signs) < 0;
        var sign = locations?.Sign() ?? (isNegated ? -1 : 1);
        if (amount is null)
        {
            LeaveOutBlank(isOpening: word?.Direction == Direction.Opening);
            return;
        }

        if (sign == 0)
        {
            rows.Log.LeaveOut(LeftOut.Neutral, rows.Row.Number);
            return;
        }

        if (word?.Direction == Direction.Opening)
        {
            log.OpeningRows.Add(rows, ledger.EntryOf(rows, 0, amount.Value, source with { Word = null }, placeInHand()), word.Text);
            return;
        }

        var time = rows.Times.Read();
        var departure = departures?.Read(time, amount.Value);
        if (rows.IsBad || merged.Repeats(column, time))
        {
            return;
        }

        word?.Count(sign * amount.Value);
        Add(time, sign * amount.Value, source);
        if (departure is var (timeOut, leaving))
        {
            Add(timeOut, -leaving, source);
        }
    }

    // A row that only brings the balance forward has its effect through the balance.
    private void LeaveOutBlank(bool isOpening)
    {
        var isHarmless = isOpening || rows.Reading.Has(Field.Balance);
        rows.Log.LeaveOut(isHarmless ? LeftOut.Neutral : LeftOut.NoFigures, rows.Row.Number);
    }

    private void Add(double time, double amount, AmountSource source)
    {
        var entry = ledger.EntryOf(rows, time, amount, source, placeInHand());
        ledger.Add(entry);
        if (rows.Reading[Field.Balance] is { } balance)
        {
            log.SetBalance(entry.Row, rows.Numbers.Peek(balance));
        }
    }

    /// <summary>A row with a column for each direction is one net movement for each unit that it uses.</summary>
    private void ReadFlows()
    {
        var nets = new List<(double Amount, AmountSource Source)>(1);
        foreach (var (column, sign) in rows.Reading.Flows)
        {
            if (rows.Numbers.Optional(column) is not { } value)
            {
                continue;
            }

            var unit = rows.Numbers.UnitOf(column);
            var same = nets.FindIndex(net => net.Source.Unit == unit);
            if (same >= 0)
            {
                nets[same] = nets[same] with { Amount = nets[same].Amount + (sign * value) };
            }
            else
            {
                nets.Add((sign * value, new AmountSource(column, unit, null)));
            }
        }

        if (nets.Count == 0 && rows.Row[rows.Reading[Field.Time]?.Index ?? -1].IsEmpty)
        {
            LeaveOutBlank(isOpening: false);
            return;
        }

        var first = rows.Reading.Flows[0].Column;
        var time = rows.Times.Read();
        foreach (
            var (amount, source) in rows.IsBad ? [] : nets.DefaultIfEmpty((0, new AmountSource(first, rows.Numbers.UnitOf(first), null))))
        {
            Add(time, amount, source);
        }
    }
}
