using BlockStacking.Planning;
using static BlockStacking.Files.Reading.Remarks;

namespace BlockStacking.Files.Reading;

/// <summary>
/// What the files give under one set of options. An open question does not end the work, so that all are found in one go.
/// </summary>
/// <param name="Options">The options.</param>
/// <param name="Tables">The tables that were found.</param>
/// <param name="Rows">What their rows hold; null if the tables were at fault.</param>
/// <param name="Remarks">Those of all the steps.</param>
internal sealed record Attempt(ReadOptions Options, IReadOnlyList<TableReading> Tables, RowsRead? Rows, IReadOnlyList<Remark> Remarks)
{
    public static Attempt Make(InputFiles input, ReadOptions options, Effort effort)
    {
        IReadOnlyList<Remark> remarks = [];
        try
        {
            var details = input.Details is { } pages ? SkuDetails.Read(pages, options, effort.Cancellation) : null;
            remarks = details?.Remarks ?? [];
            var found = FoundTables.In(input.Files, options, field => details?.Column(field) is not null);
            remarks = [.. remarks, .. found.Remarks];
            var rows = remarks.HasProblems ? null : RowsRead.Of(found.Tables, details, effort);
            return new Attempt(options, found.Tables, rows, rows is null ? Ended(remarks, []) : WithRows(remarks, found, rows.Scan));
        }
        catch (InvalidInputException invalid)
        {
            return new Attempt(options, [], null, Ended(remarks, Remark.Of(invalid)));
        }
    }

    private static List<Remark> WithRows(IReadOnlyList<Remark> remarks, FoundTables found, Scan scan)
    {
        // Sheets for January and February are one history. Sheets for North and South, or Old and New, are not.
        var ofRows = scan.Remarks;
        if (scan.TablesOverlap && found.OnTrial.Count > 0)
        {
            ofRows = [PageChoice.WhichSheet(found.OnTrial), .. ofRows.Without(Field.Sku)];
        }
        else if (scan.TablesOverlap && found.Tables[0].Kind == InventoryKind.Movements && !found.Tables.Any(PageChoice.IsOneWay))
        {
            const string Cause = "The tables' periods overlap. Their movements were all counted, so check that none is in two of them.";
            ofRows = [Remark.Doubt(Topic.OverlappingTables, default, Cause), .. ofRows];
        }

        // Rows that were read through a guessed column may owe their faults to the guess.
        return scan.IsProvisional
            ? Ended([.. remarks, .. ofRows.Except(ofRows.Problems)], scan.Fatal.Where(fatal => fatal.Subject != Overflow.Subject))
            : Ended([.. remarks, .. ofRows], scan.Fatal);
    }

    private static List<Remark> Ended(IReadOnlyList<Remark> remarks, IEnumerable<Remark> fatal)
    {
        var problems = remarks.Problems;
        return
        [
            .. remarks.Where(remark => remark.Severity != Severity.Problem),
            .. problems.Take(MostProblems).OrderBy(problem => problem.Spot.Row ?? 0),
            .. problems.Count >= MostProblems ? fatal.DefaultIfEmpty(Overflow) : fatal,
        ];
    }
}
