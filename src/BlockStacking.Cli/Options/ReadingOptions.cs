using System.CommandLine;
using BlockStacking.Cli.Terminal;
using BlockStacking.Files;
using BlockStacking.Planning;

namespace BlockStacking.Cli.Options;

/// <summary>The files to read and their saved reading, which <c>inspect</c>, <c>plan</c> and <c>layout</c> share.</summary>
internal sealed class ReadingOptions
{
    private readonly Argument<string[]> files = new("FILE")
    {
        Description = "A table of SKUs, stock counts or movements: CSV, Excel, OpenDocument, zipped or not. Several files are joined.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string?> saved = Flag.Text("--reading", "Read the file as a saved reading says; flags add to it.", "R.json");
    private readonly Option<string?> save = Flag.Text("--save-reading", "Save how the file was read, for the next export.", "R.json");
    private readonly ReadingFlags flags = new();

    public void AddTo(Command command)
    {
        // With any number of files allowed, a mistyped flag would pass for one.
        files.Validators.Add(result =>
        {
            var names = result.Tokens.Select(token => token.Value);
            if (names.FirstOrDefault(name => name.StartsWith("--", StringComparison.Ordinal) && !File.Exists(name)) is { } flag)
            {
                result.AddError($"There is no option '{flag}'.");
            }
        });
        command.Arguments.Add(files);
        flags.AddTo(command);
        command.AddAll(saved, save);
    }

    public string[] Paths(ParseResult parsed) => [.. parsed.GetRequiredValue(files).SelectMany(Expanded)];

    /// <summary>The saved reading, if one is given, with the flags laid over it.</summary>
    public ReadOptions Value(ParseResult parsed) =>
        flags.Over(parsed.GetValue(saved) is { } path ? ReadingFile.Read(path) : new ReadOptions(), parsed);

    /// <summary>Refuses outputs that would overwrite an input or each other. Paths that are null were not asked for.</summary>
    public void CheckOutputs(ParseResult parsed, params string?[] paths)
    {
        var reading = parsed.GetValue(save);
        if (reading is not null && !reading.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
        {
            throw new InvalidInputException(
                $"'{reading}' is not the name of a saved reading.", "End the name after --save-reading with .json.");
        }

        // A reading may be saved over the one that it grew from.
        string?[] tables = [.. Paths(parsed), Value(parsed).SkuDetails];
        Saving.CheckFirst(tables.OfType<string>(), [.. paths, reading]);
        Saving.CheckFirst(new[] { parsed.GetValue(saved) }.OfType<string>(), paths);
    }

    public Inspection Inspect(ParseResult parsed, Length? clearHeight, TextWriter error, CancellationToken cancellation)
    {
        var options = Value(parsed) with { ClearHeight = clearHeight };
        using var progress = new ProgressBar("Reading", error);

        // Sorting, and some formats' parsers, cannot be interrupted. They write nothing, so they are simply not waited for.
        var work = Task.Run(() => InventoryFile.Inspect(Paths(parsed), options, progress, cancellation), cancellation);
        return work.WaitAsync(cancellation).GetAwaiter().GetResult();
    }

    /// <summary>Saves the reading if that was asked for. The clear height belongs to the building, and is left out.</summary>
    public void Save(ParseResult parsed, Inspection inspection, Saving saving) =>
        saving.Write(parsed.GetValue(save), path => ReadingFile.Write(inspection.Reading with { ClearHeight = null }, path));

    // Windows' shells hand *.csv on as it is. Excel leaves a lock file, ~$NAME, beside each open workbook.
    private static IEnumerable<string> Expanded(string path)
    {
        var folder = Path.GetDirectoryName(path) ?? "";
        var searched = folder.Length > 0 ? folder : ".";
        if (File.Exists(path) || !Path.GetFileName(path).AsSpan().ContainsAny('*', '?') || !Directory.Exists(searched))
        {
            return [path];
        }

        return new DirectoryInfo(searched).EnumerateFiles(Path.GetFileName(path), new EnumerationOptions())
            .Where(file => !file.Name.StartsWith("~$", StringComparison.Ordinal))
            .Select(file => Path.Combine(folder, file.Name))
            .Order(StringComparer.Ordinal)
            .DefaultIfEmpty(path);
    }
}
