using System.Diagnostics.CodeAnalysis;
using BlockStacking.Files.Reading;
using BlockStacking.Planning;

namespace BlockStacking.Files;

/// <summary>Reads an inventory from text files and workbooks: a table of SKUs, of stock counts or of movements.</summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads differ in their first parameter, which is required.")]
public static class InventoryFile
{
    /// <summary>Reads the file, telling the three tables apart by their columns.</summary>
    /// <param name="path">The file.</param>
    /// <param name="options">What the file cannot say for itself.</param>
    /// <param name="progress">Told the share of the rows read.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <returns>The inventory. Show its <see cref="Inventory.Overview"/> and <see cref="Inventory.Warnings"/> to the file's
    /// owner.</returns>
    /// <exception cref="InvalidInputException">
    /// The file is missing, ambiguous or wrong. All its bad rows and open questions are reported together.
    /// </exception>
    public static Inventory Read(
        string path, ReadOptions? options = null, IProgress<double>? progress = null, CancellationToken cancellation = default) =>
        InventoryOf(Inspect([path], options, progress, cancellation));

    /// <summary>Reads a file's content from a stream, from its position on. The stream is left open.</summary>
    /// <exception cref="InvalidInputException">The content is ambiguous or wrong.</exception>
    public static Inventory Read(
        Stream stream, ReadOptions? options = null, IProgress<double>? progress = null, CancellationToken cancellation = default) =>
        InventoryOf(Inspect(stream, options, progress, cancellation));

    /// <summary>Reads one or more files as parts of one inventory, and says how. Bad input is reported in the result, not thrown.</summary>
    /// <param name="paths">The files, such as one for each month, or one of receipts and one of issues.</param>
    /// <param name="options">What the files cannot say for themselves.</param>
    /// <param name="progress">Told the share of the rows read.</param>
    /// <param name="cancellation">Stops the reading.</param>
    public static Inspection Inspect(
        IEnumerable<string> paths, ReadOptions? options = null, IProgress<double>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(paths);
        List<string> all = [.. paths];
        return InventoryReader.Inspect(
            files => new InputFiles(OpenEach(Checked(all), path => path, files.Open), Details(files, options)),
            [.. all, options?.SkuDetails],
            options ?? new ReadOptions(),
            new Effort(Effort.AllRows, progress, cancellation));
    }

    /// <summary>The same for a file's content in a stream, from its position on. The stream is left open.</summary>
    public static Inspection Inspect(
        Stream stream, ReadOptions? options = null, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return InventoryReader.Inspect(
            files => new InputFiles([files.Open(stream, "")], Details(files, options)),
            [options?.SkuDetails],
            options ?? new ReadOptions(),
            new Effort(Effort.AllRows, progress, cancellation));
    }

    /// <summary>The same for several files and their SKU details in streams, which are left open. No path is opened.</summary>
    /// <param name="files">The files.</param>
    /// <param name="options">What the files cannot say for themselves.</param>
    /// <param name="skuDetails">The second table, in place of <see cref="ReadOptions.SkuDetails"/>.</param>
    /// <param name="progress">Told the share of the rows read.</param>
    /// <param name="cancellation">Stops the reading.</param>
    public static Inspection InspectStreams(
        IEnumerable<StreamedFile> files,
        ReadOptions? options = null,
        StreamedFile? skuDetails = null,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default)
    {
        files = Guard.Each(files);
        List<StreamedFile> all = [.. files];
        InputFiles Open(OpenFiles opener)
        {
            if (skuDetails is null && options?.SkuDetails is { } missing)
            {
                throw new InvalidInputException($"The reading needs the SKU details '{Path.GetFileName(missing)}'.", "Give that file too.");
            }

            var details = skuDetails is null ? null : SkuDetails.Open(skuDetails.Name, () => FromStart(opener, skuDetails));
            IReadOnlyList<Page> FromItsStart(StreamedFile file) => FromStart(opener, file);
            return all.Count > 0 ? new InputFiles(OpenEach(all, file => file.Name, FromItsStart), details) : throw NoFile();
        }

        var named = (options ?? new ReadOptions()) with { SkuDetails = skuDetails?.Name };
        return InventoryReader.Inspect(Open, [], named, new Effort(Effort.AllRows, progress, cancellation));
    }

    private static List<IReadOnlyList<Page>> OpenEach<T>(List<T> files, Func<T, string> nameOf, Func<T, IReadOnlyList<Page>> open) =>
        files.ConvertAll(file => Remark.Within(Reading.Wording.InFile(nameOf(file), files.Count), () => open(file)));

    private static IReadOnlyList<Page> FromStart(OpenFiles files, StreamedFile file)
    {
        if (file.Content.CanSeek)
        {
            file.Content.Position = 0;
        }

        return files.Open(file.Content, file.Name);
    }

    private static IReadOnlyList<Page>? Details(OpenFiles files, ReadOptions? options) =>
        options?.SkuDetails is { } path ? SkuDetails.Open(path, () => files.Open(path)) : null;

    private static InvalidInputException NoFile() => new("No file was given.", "Give at least one.");

    private static List<string> Checked(List<string> paths)
    {
        var twice = paths.Where(File.Exists).GroupBy(Path.GetFullPath).FirstOrDefault(same => same.Skip(1).Any());
        if (twice is not null)
        {
            throw new InvalidInputException($"'{twice.First()}' is given twice, and would be counted twice.", "Give each file once.");
        }

        return paths.Count > 0 ? paths : throw NoFile();
    }

    private static Inventory InventoryOf(Inspection inspection) => inspection.Inventory
        ?? throw new InvalidInputException([.. inspection.Problems, .. inspection.Questions.Select(question => question.AsProblem())]);
}
