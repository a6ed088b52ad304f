using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>Takes files to an inspection: open them, attempt a reading, and try the choices that it would offer.</summary>
internal static class InventoryReader
{
    /// <param name="open">Opens the files.</param>
    /// <param name="paths">The files' paths, if they have any.</param>
    /// <param name="options">The user's word.</param>
    /// <param name="effort">Who watches the reading.</param>
    public static Inspection Inspect(Func<OpenFiles, InputFiles> open, IEnumerable<string?> paths, ReadOptions options, Effort effort)
    {
        Vocabulary.StartLoading();
        using var files = new OpenFiles(options.Encoding, effort.Cancellation);
        InputFiles input;
        try
        {
            input = open(files);
        }
        catch (InvalidInputException invalid)
        {
            return new Inspection(Remark.Of(invalid)) { Reading = options };
        }

        var attempt = Attempt.Make(input, options, effort);
        var remarks = ChoiceTrials.Run(input, attempt, effort.Cancellation);
        string[] sources = [.. paths.OfType<string>().Where(File.Exists).Select(Path.GetFullPath)];
        var rows = remarks.LeaveStockKnown ? attempt.Rows : null;
        return new Inspection(remarks, rows is not null && remarks.Questions.Count == 0 ? Builder(rows, sources) : null)
        {
            Kind = attempt.Tables.Count > 0 ? attempt.Tables[0].Kind : null,
            Overview = rows?.Overview,
            PalletsOnHand = rows?.Figures?.Mean,
            Balance = rows?.Figures?.Balance,
            Reading = rows is null ? options : SettledReading.Of(options, attempt.Tables, rows),
            Columns = [.. attempt.Tables.SelectMany(ColumnNotes.Meanings)],
            Previews = TablePreviews.Of(input, attempt),
        };
    }

    private static Func<Inspection, Inventory> Builder(RowsRead rows, string[] sources) => told => rows.Contents switch
    {
        { History: { } history } contents => new Inventory(history)
        {
            Kind = contents.Kind,
            TimeUnit = contents.TimeUnit,
            Origin = contents.Origin,
            HeightUnit = contents.HeightUnit,
            Throughput = contents.Throughput,
            Notes = told.Notes,
            Warnings = told.Warnings,
            Overview = rows.Overview,
            Sources = sources,
        },
        var contents => new Inventory(contents!.Skus!)
        {
            TimeUnit = contents.TimeUnit,
            HeightUnit = contents.HeightUnit,
            Notes = told.Notes,
            Warnings = told.Warnings,
            Overview = rows.Overview,
            Sources = sources,
        },
    };
}
