using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>
/// What the files give under one set of options. An open question does not end the work, so that all are found in one go.
/// </summary>
/// <param name="Options">The options.</param>
/// <param name="Tables">The tables that were found.</param>
/// <param name="Pass">The last pass over their rows; null if the tables were at fault.</param>
/// <param name="Stock">Null if the rows could not be read to the end.</param>
/// <param name="Log">The notes, doubts and questions.</param>
/// <param name="Problems">What is wrong.</param>
internal sealed record Attempt(
    ReadOptions Options, IReadOnlyList<TableReading> Tables, Pass? Pass, AuditedStock? Stock, ReadingLog Log,
    IReadOnlyList<Finding> Problems)
{
    /// <summary>Whether the stock is known. It is, without the height of its stacks.</summary>
    public bool IsRead => Problems.Count == 0 && Log.Questions.All(question => question.IsAboutStacks);

    public static Attempt Make(InputFiles input, ReadOptions options, Effort effort)
    {
        var log = new ReadingLog();
        FoundTables? found = null;
        Pass? pass = null;
        AuditedStock? stock = null;
        List<Finding> fatal = [];
        try
        {
            var details = input.Details is { } pages ? SkuDetails.Read(pages, options, log, effort.Cancellation) : null;
            found = FoundTables.In(input.Files, options, field => details?.Column(field) is not null);
            log.Include(found.Log, "");
            var conventions = new Conventions(options);
            while (stock is null && !log.HasProblems)
            {
                pass = new Pass(found.Tables, conventions, details, effort);
                stock = AuditedStock.Read(pass);
            }
        }
        catch (InvalidInputException invalid)
        {
            fatal.AddRange(Finding.Of(invalid));
        }

        if (stock?.TablesOverlap == true)
        {
            TellOfOverlap(found!, pass!, log);
        }

        // Rows that were read through a guessed column may owe their faults to the guess.
        var isProvisional = pass is not null && found!.Tables.Any(table => table.IsProvisional);
        fatal.RemoveAll(problem => isProvisional && problem == ReadingLog.Overflow);
        log.Include(pass?.Log ?? new ReadingLog(), "", withProblems: !isProvisional);
        var last = fatal.Count == 0 && log.IsFull ? [ReadingLog.Overflow] : fatal;
        return new Attempt(options, found?.Tables ?? [], pass, stock, log, [.. log.Problems, .. last]);
    }

    // Sheets for January and February are one history. Sheets for North and South, or Old and New, are not.
    private static void TellOfOverlap(FoundTables found, Pass pass, ReadingLog log)
    {
        if (found.OnTrial.Count > 0)
        {
            PageChoice.AskWhich(found.OnTrial, log);
            pass.Log.Forget(Field.Sku);
        }
        else if (found.Tables[0].Kind == InventoryKind.Movements && !found.Tables.Any(PageChoice.IsOneWay))
        {
            const string Cause = "The tables' periods overlap. Their movements were all counted, so check that none is in two of them.";
            log.Warn(Topic.OverlappingTables, default, Cause);
        }
    }
}
