using BlockStacking.Files.Reading;
using BlockStacking.Planning;

namespace BlockStacking.Files;

/// <summary>Reads an inventory from a CSV, TSV or Excel file: a table of SKUs, of stock counts or of movements.</summary>
public static class InventoryFile
{
    /// <summary>Reads the file, telling the three tables apart by their columns.</summary>
    /// <param name="path">The file.</param>
    /// <param name="options">What the file cannot say for itself.</param>
    /// <param name="progress">Told the share of the rows read.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <returns>The inventory. Its <see cref="Inventory.Notes"/> list whatever was assumed, converted or skipped.</returns>
    /// <exception cref="InvalidInputException">
    /// The file is missing, ambiguous or wrong. All its bad rows are reported together.
    /// </exception>
    public static Inventory Read(
        string path, ReadOptions? options = null, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        options ??= new ReadOptions();
        var (details, detailNotes) = options.SkuDetails is { } second ? ReadDetails(second, options, cancellation) : (null, []);
        using var file = GridFile.Open(path, options, cancellation);
        var (grid, header, kind) = TableFinder.Inventory(file, options);
        var lacking = TableFinder.NotFound(header).Where(problem => details?.Column(Field.Named(problem.Field!)!) is null).ToList();
        if (lacking.Count > 0)
        {
            throw new InvalidInputException(lacking);
        }

        var habits = new Habits(options);
        while (true)
        {
            var findings = new Findings();
            findings.Notes.AddRange([.. OpeningNotes(file, grid), .. detailNotes]);
            var pass = new Pass(
                new Table(grid, header, HeaderRow.FieldsOf(kind), findings), habits, options, details, progress, cancellation);
            var inventory = kind switch
            {
                InventoryKind.Skus => new SkuTable(pass).Read(),
                InventoryKind.Counts => new CountTable(pass).Read(),
                _ => new MovementTable(pass).Read(),
            };
            if (inventory is not null)
            {
                inventory.Sources = [.. new[] { path, options.SkuDetails }.OfType<string>().Select(Path.GetFullPath)];
                return inventory;
            }
        }
    }

    private static IEnumerable<string> OpeningNotes(GridFile file, Grid grid) =>
        new[] { file.Note, grid.Sheet is { } sheet && file.Grids.Count > 1 ? $"Read the sheet {Wording.Quoted(sheet)}." : null }
            .OfType<string>();

    private static (Catalog? Details, List<string> Notes) ReadDetails(string path, ReadOptions options, CancellationToken cancellation)
    {
        var source = $"In the SKU details {Wording.Quoted(Path.GetFileName(path))}:";
        try
        {
            using var file = GridFile.Open(path, options with { Sheet = null }, cancellation);
            var (grid, header) = TableFinder.SkuDetails(file, options);
            var habits = new Habits(options);
            Pass pass;
            do
            {
                pass = new Pass(
                    new Table(grid, header, HeaderRow.FieldsOf(null), new Findings()), habits, options, null, null, cancellation);
            }
            while (!pass.TryReadRows(_ => { }));

            pass.Findings.ThrowIfAny();
            return (pass.Catalog, [.. OpeningNotes(file, grid).Concat(pass.Findings.Notes).Select(note => $"{source} {note}")]);
        }
        catch (InvalidInputException invalid)
        {
            throw new InvalidInputException(
                [.. invalid.Problems.Select(problem => problem with { Cause = $"{source} {problem.Cause}" })]);
        }
    }
}
