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
            return new Inspection { Reading = options, Problems = invalid.Problems };
        }

        var attempt = Attempt.Make(input, options, effort);
        var matters = ChoiceTrials.Run(input, attempt, effort.Cancellation);
        var inspection = Conclude(attempt, matters, [.. paths.OfType<string>().Where(File.Exists).Select(Path.GetFullPath)]);
        inspection.Previews = TablePreviews.Of(input, attempt);
        return inspection;
    }

    private static Inspection Conclude(Attempt attempt, OpenMatters open, string[] sources)
    {
        List<string> notes = [.. attempt.Log.Notes.Distinct()];
        var isRead = open.Problems.Count == 0 && open.Questions.All(question => question.IsAboutStacks);
        var overview = isRead ? attempt.Stock!.Figures?.Overview(attempt.Pass!, attempt.Stock.Contents) : null;
        List<string> warnings = [.. open.Doubts.Select(doubt => doubt.Warning)];
        return new Inspection
        {
            Inventory = isRead && open.Questions.Count == 0 ? Build(attempt, notes, warnings, overview, sources) : null,
            Kind = attempt.Tables.Count > 0 ? attempt.Tables[0].Kind : null,
            Overview = overview,
            PalletsOnHand = isRead ? attempt.Stock!.Figures?.Mean : null,
            Balance = isRead ? attempt.Stock!.Figures?.Balance : null,
            Reading = isRead ? SettledReading.Of(attempt.Options, attempt.Tables, attempt.Pass!.Conventions) : attempt.Options,
            Columns = [.. attempt.Tables.SelectMany(ColumnNotes.Meanings)],
            LeftOut = [.. attempt.Pass?.Log.LeftOut ?? []],
            Notes = notes,
            Doubts = open.Doubts,
            Problems = [.. SimilarProblems.Folded(open.Problems)],
            Questions = open.Questions,
        };
    }

    private static Inventory Build(Attempt attempt, List<string> notes, List<string> warnings, string? overview, string[] sources)
    {
        var contents = attempt.Stock!.Contents;
        if (contents.History is not { } history)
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
            Origin = attempt.Pass!.Timeline.Origin,
            HeightUnit = contents.HeightUnit,
            Throughput = contents.Throughput,
            Notes = notes.AsReadOnly(),
            Warnings = warnings.AsReadOnly(),
            Overview = overview,
            Sources = sources,
        };
    }
}
