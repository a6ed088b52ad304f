namespace BlockStacking.Files.Reading;

/// <summary>The warehouses that the rows name. Lanes in one cannot hold the pallets of another.</summary>
internal static class Sites
{
    private const int MostOffered = 6;

    /// <summary>Asks what to do with them; or gives nothing, if no table has such a column.</summary>
    public static IEnumerable<Remark> Ask(Scan scan, string why, params ReadingChoice[] others) => Readings(scan)
        .Select(reading => Apart(scan, reading).Concat(others))
        .Select(choices => Remark.Question(Topic.SeveralSites, new Spot(Field: Field.Site.Name), $"{Named(scan)} {why}", choices));

    /// <summary>Says that several were pooled, unless that has been asked or told.</summary>
    public static IEnumerable<Remark> Check(Scan scan) => Readings(scan)
        .Where(reading => scan.Sites.Count > 1 && !reading.Claims.WasAsked(Field.Site))
        .Where(_ => !scan.Remarks.Any(remark => remark.Topic == Topic.SeveralSites))
        .Select(reading => Remark.Doubt(
            Topic.SeveralSites,
            reading[Field.Site]!.Spot,
            $"{Named(scan)} Their stock was pooled, as if it stood on one floor.",
            [.. Apart(scan, reading), reading.Choice(Field.Site, null, "they stand on one floor") with { Confirms = true }]));

    private static IEnumerable<TableReading> Readings(Scan scan) =>
        scan.Tables.Select(table => table.Reading).Where(reading => reading.Has(Field.Site)).Take(1);

    private static IEnumerable<ReadingChoice> Apart(Scan scan, TableReading reading) => scan.Sites
        .Take(MostOffered)
        .Select(name => new ReadingChoice($"plan only {Wording.Quoted(name)}", reading.WhereFlag(reading[Field.Site]!, name)))
        .Append(reading.Choice(Field.Site, reading[Field.Site], "plan all, each with lanes of its own"));

    private static string Named(Scan scan) =>
        $"Column {scan.Column(Field.Site)!.Label} names {Wording.Count(scan.Sites.Count, "site")}: {Wording.Quoted(scan.Sites, 3)}.";
}
