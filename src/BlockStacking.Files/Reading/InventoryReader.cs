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
            return new Inspection(new Remarks(Finding.Of(invalid))) { Reading = options };
        }

        var attempt = Attempt.Make(input, options, effort);
        var remarks = ChoiceTrials.Run(input, attempt, effort.Cancellation);
        string[] sources = [.. paths.OfType<string>().Where(File.Exists).Select(Path.GetFullPath)];
        var isRead = remarks.Problems.Count == 0 && remarks.Questions.All(question => question.IsAboutStacks);
        var figures = isRead ? attempt.Stock!.Figures : null;
        var overview = figures?.Overview(attempt.Pass!, attempt.Stock!.Contents);
        return new Inspection(remarks)
        {
            Inventory = isRead && remarks.Questions.Count == 0 ? Build(attempt, remarks, overview, sources) : null,
            Kind = attempt.Tables.Count > 0 ? attempt.Tables[0].Kind : null,
            Overview = overview,
            PalletsOnHand = figures?.Mean,
            Balance = figures?.Balance,
            Reading = isRead ? SettledReading.Of(attempt.Options, attempt.Tables, attempt.Pass!.Conventions) : attempt.Options,
            Columns = [.. attempt.Tables.SelectMany(ColumnNotes.Meanings)],
            Previews = TablePreviews.Of(input, attempt),
        };
    }

    private static Inventory Build(Attempt attempt, Remarks remarks, string? overview, string[] sources)
    {
        var told = new Inspection(remarks);
        var contents = attempt.Stock!.Contents;
        if (contents.History is not { } history)
        {
            return new Inventory(contents.Skus!)
            {
                TimeUnit = contents.TimeUnit,
                HeightUnit = contents.HeightUnit,
                Notes = told.Notes,
                Warnings = told.Warnings,
                Overview = overview,
                Sources = sources,
            };
        }

        return new Inventory(history)
        {
            Kind = contents.Kind,
            TimeUnit = contents.TimeUnit,
            Origin = attempt.Pass!.Timeline.Origin,
            HeightUnit = contents.HeightUnit,
            Throughput = contents.Throughput,
            Notes = told.Notes,
            Warnings = told.Warnings,
            Overview = overview,
            Sources = sources,
        };
    }
}
