using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>
/// Takes files to an inventory, and accounts for them on the way: find the tables, give the columns their meanings, read
/// the rows, audit the result. An open question does not end the work, so that all of them are found in one go.
/// </summary>
internal sealed class InventoryReader(ReadOptions options, IProgress<double>? progress, CancellationToken cancellation)
{
    private readonly ReadingLog log = new();
    private readonly List<Interpretation> tables = [];
    private readonly List<Interpretation> onTrial = [];
    private Pass? pass;
    private Contents? contents;
    private StockFigures? figures;

    /// <param name="open">Opens the files, and gives the pages of each.</param>
    /// <param name="paths">The files' paths, if they have any.</param>
    public Inspection Inspect(Func<OpenFiles, IEnumerable<IReadOnlyList<Page>>> open, IEnumerable<string> paths)
    {
        List<InputProblem> fatal = [];
        Vocabulary.StartLoading();
        try
        {
            using var files = new OpenFiles(options.Encoding, cancellation);
            var details = options.SkuDetails is { } path ? SkuDetails.Read(path, files, options, log, cancellation) : null;
            FindTables([.. open(files)], details?.Catalog);
            if (!log.HasProblems)
            {
                ReadRows(details?.Catalog);
            }
        }
        catch (InvalidInputException invalid)
        {
            fatal.AddRange(invalid.Problems);
        }

        return Conclude(fatal, [.. paths.Append(options.SkuDetails).OfType<string>().Where(File.Exists).Select(Path.GetFullPath)]);
    }

    private void FindTables(List<IReadOnlyList<Page>> files, Catalog? details)
    {
        DirectionColumns.MarkOneWay(files.SelectMany(pages => pages), options);
        foreach (var pages in files)
        {
            var chosen = PageChoice.Tables(pages, options, log, onTrial);
            tables.AddRange(chosen);
            if (pages.Count > 1)
            {
                log.Notes.Add(
                    $"Read the sheet{(chosen.Count > 1 ? "s" : "")} {Wording.Quoted(chosen.Select(table => table.Table.Page.Name))}.");
            }
        }

        PageChoice.DateByNames(tables);
        foreach (var table in tables)
        {
            log.Notes.AddRange(ColumnNotes.Of(table));
            log.Include(table.Log, Pass.PrefixOf(table, tables));
        }

        foreach (
            var (field, header) in tables[0].Claims.NotFound.Where(
                missing => details?.Column(missing.Field) is null && !tables.Exists(table => table.Claims.WasAsked(missing.Field))))
        {
            log.Add(
                new InputProblem(
                    $"There is no column {Wording.Quoted(header)}. {tables[0].Table.Seen}",
                    "Give --column one of them.")
                { Field = field.Name });
        }

        static (InventoryKind?, bool) Shape(Interpretation table) => (table.Kind, table.Has(Field.Time) || table.NamedTime is not null);
        if (!log.HasProblems && tables.Find(table => Shape(table) != Shape(tables[0])) is { } other)
        {
            log.Add(new InputProblem(
                $"{Wording.Quoted(tables[0].Table.Page.Name)} and {Wording.Quoted(other.Table.Page.Name)} are different kinds of table, "
                + "and cannot be joined.",
                "Give parts of one history together. A table of stack heights, pack sizes or opening stock goes after --sku-details."));
        }
    }

    private void ReadRows(Catalog? details)
    {
        var habits = new Habits(options);
        HistoryTable? history;
        do
        {
            pass = new Pass(tables, habits, details, progress, cancellation);
            history = tables[0].Kind switch
            {
                InventoryKind.Counts => new CountTable(pass),
                InventoryKind.Movements => new MovementTable(pass),
                _ => null,
            };
            contents = history is null ? new SkuTable(pass).Read() : history.Read();
        }
        while (contents is null);

        figures = StockFigures.Of(contents);
        pass.Packs.Tell();
        SizeAudit.Check(pass, figures);
        CopyAudit.Check(pass);
        PlaceholderAudit.Check(pass, contents);
        pass.Catalog.Sites.WarnIfPooled(pass);
        TotalSkus.WarnOfNames(pass);
        pass.OfferToSkip();
        LeftOut.Tell(pass.Log);
        if (history?.TablesOverlap == true)
        {
            TellOfOverlap();
        }
    }

    // Sheets for January and February are one history. Sheets for North and South, or Old and New, are not.
    private void TellOfOverlap()
    {
        if (onTrial.Count > 0)
        {
            PageChoice.AskWhich(onTrial, log);
            pass!.Log.Forget(Field.Sku);
        }
        else if (tables[0].Kind == InventoryKind.Movements && !tables.Exists(PageChoice.IsOneWay))
        {
            log.Warnings.Add("The tables' periods overlap. Their movements were all counted, so check that none is in two of them.");
        }
    }

    private Inspection Conclude(List<InputProblem> fatal, string[] sources)
    {
        if (pass is not null)
        {
            if (tables.Exists(table => table.IsProvisional))
            {
                // The rows were read through a guessed column, so their faults may be the guess's.
                pass.Log.ForgetProblems();
                fatal.Remove(ReadingLog.Overflow);
            }

            log.Include(pass.Log, "");
        }

        List<InputProblem> problems =
            [.. log.Problems, .. fatal.DefaultIfEmpty(log.IsFull ? ReadingLog.Overflow : null).OfType<InputProblem>()];
        List<string> notes = [.. log.Notes.Distinct()];
        List<string> warnings = [.. log.Warnings.Distinct()];

        // The stock is known without the height of its stacks.
        var isRead = problems.Count == 0 && log.Questions.All(question => question.IsAboutStacks);
        var overview = isRead ? figures?.Overview(pass!, contents!) : null;
        return new Inspection
        {
            Inventory = isRead && !log.HasQuestions ? Build(notes, warnings, overview, sources) : null,
            Kind = tables.FirstOrDefault()?.Kind,
            Overview = overview,
            Balance = isRead ? figures?.Balance : null,
            Reading = isRead ? SettledReading.Of(options, tables, pass!.Habits) : options,
            Columns = [.. tables.SelectMany(ColumnNotes.Meanings)],
            LeftOut = [.. pass?.Log.LeftOut ?? []],
            Notes = notes,
            Warnings = warnings,
            Problems = problems,
            Questions = log.Questions,
        };
    }

    private Inventory Build(List<string> notes, List<string> warnings, string? overview, string[] sources)
    {
        if (contents!.History is not { } history)
        {
            return new Inventory(contents.Skus!)
            {
                TimeUnit = contents.TimeUnit,
                HeightUnit = contents.HeightUnit,
                Notes = notes.AsReadOnly(),
                Warnings = warnings.AsReadOnly(),
                Overview = overview,
                Sources = sources,
            };
        }

        return new Inventory(history)
        {
            Kind = contents.Kind,
            TimeUnit = contents.TimeUnit,
            Origin = pass!.Timeline.Origin,
            HeightUnit = contents.HeightUnit,
            Throughput = contents.Throughput,
            Notes = notes.AsReadOnly(),
            Warnings = warnings.AsReadOnly(),
            Overview = overview,
            Sources = sources,
        };
    }
}
