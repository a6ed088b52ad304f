namespace BlockStacking.Files.Reading;

/// <summary>The warehouses that the rows name. Lanes in one cannot hold the pallets of another.</summary>
internal sealed class Sites
{
    private const int MostOffered = 6;

    private readonly TextCache<string> names = new(name => name);

    public bool AreSeveral => Names.Skip(1).Any();

    /// <summary>Whether the user had a SKU's counts at several sites added up.</summary>
    public bool ArePooledOnRequest { get; set; }

    private IEnumerable<string> Names => names.Known.Keys.Where(name => name.Length > 0);

    public string Meet(ReadOnlySpan<char> name) => names[name];

    /// <summary>The ways of not pooling the sites.</summary>
    public IEnumerable<ReadingChoice> Choices(TableReading reading)
    {
        var column = reading[Field.Site]!;
        return
        [
            .. Names
            .Take(MostOffered)
            .Select(name => new ReadingChoice($"plan only {Wording.Quoted(name)}", reading.WhereFlag(column, name))),
            reading.Choice(Field.Site, column, "plan all, each with lanes of its own"),
        ];
    }

    public string Description(TableReading reading) =>
        $"Column {reading[Field.Site]!.Label} names {Wording.Count(Names.Count(), "site")}: {Wording.Quoted(Names, MostOffered)}.";

    public void WarnIfPooled(Pass pass)
    {
        var reading = pass.Tables.Select(table => table.Reading).FirstOrDefault(table => table.Has(Field.Site));
        if (reading is null || !AreSeveral || reading.Claims.WasAsked(Field.Site) || pass.Log.Remarks.IsAskingAbout(Field.Site))
        {
            return;
        }

        var choices = Choices(reading).ToList();
        var pooling = reading.Choice(Field.Site, null, "they stand on one floor") with { Confirms = true };
        var cause = $"{Description(reading)} Their stock was pooled, as if it stood on one floor.";
        var remedy = Advice.ChooseSites(choices[0], choices[^1], pooling);
        if (ArePooledOnRequest)
        {
            pass.Log.Note(Sentence.Join(cause, remedy));
        }
        else
        {
            pass.Log.Warn(Topic.SeveralSites, reading[Field.Site]!.Spot, cause, remedy, [.. choices, pooling]);
        }
    }
}
