using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>
/// What the files give under one set of options. An open question does not end the work, so that all are found in one go.
/// </summary>
/// <param name="Options">The options.</param>
/// <param name="Tables">The tables that were found.</param>
/// <param name="Rows">What their rows hold; null if the tables were at fault.</param>
/// <param name="Remarks">Those of all the steps.</param>
internal sealed record Attempt(ReadOptions Options, IReadOnlyList<TableReading> Tables, RowsRead? Rows, Remarks Remarks)
{
    public static Attempt Make(InputFiles input, ReadOptions options, Effort effort)
    {
        var remarks = Remarks.None;
        try
        {
            (var details, remarks) = input.Details is { } pages ? SkuDetails.Read(pages, options, effort.Cancellation) : (null, remarks);
            var found = FoundTables.In(input.Files, options, field => details?.Column(field) is not null);
            remarks = remarks.With(found.Remarks);
            if (remarks.Problems.Count > 0)
            {
                return new Attempt(options, found.Tables, null, Ended(remarks, []));
            }

            var rows = RowsRead.Of(found.Tables, details, effort);
            return new Attempt(options, found.Tables, rows, WithRows(remarks, found, rows));
        }
        catch (InvalidInputException invalid)
        {
            return new Attempt(options, [], null, Ended(remarks, Finding.Of(invalid)));
        }
    }

    private static Remarks WithRows(Remarks remarks, FoundTables found, RowsRead rows)
    {
        // Sheets for January and February are one history. Sheets for North and South, or Old and New, are not.
        var ofRows = rows.Remarks;
        var overlap = rows.Contents?.TablesOverlap == true;
        if (overlap && found.OnTrial.Count > 0)
        {
            remarks = remarks.WithQuestion(PageChoice.WhichSheet(found.OnTrial));
            ofRows = ofRows.Without(Field.Sku);
        }
        else if (overlap && found.Tables[0].Kind == InventoryKind.Movements && !found.Tables.Any(PageChoice.IsOneWay))
        {
            const string Cause = "The tables' periods overlap. Their movements were all counted, so check that none is in two of them.";
            remarks = remarks.WithDoubt(new Matter(Topic.OverlappingTables, new Finding(Cause, ""), []));
        }

        // Rows that were read through a guessed column may owe their faults to the guess.
        remarks = remarks with { LeftOut = ofRows.LeftOut };
        return found.Tables.Any(table => table.IsProvisional)
            ? Ended(remarks.With(ofRows with { Problems = [] }), [.. rows.Fatal.Except([ReadingLog.Overflow])])
            : Ended(remarks.With(ofRows), rows.Fatal);
    }

    private static Remarks Ended(Remarks remarks, IReadOnlyList<Finding> fatal)
    {
        var last = fatal.Count == 0 && remarks.IsFull ? [ReadingLog.Overflow] : fatal;
        return remarks with { Problems = [.. remarks.Problems.OrderBy(problem => problem.Row ?? 0), .. last] };
    }
}
