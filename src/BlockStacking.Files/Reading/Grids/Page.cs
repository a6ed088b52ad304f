namespace BlockStacking.Files.Reading;

/// <summary>A place where one table may be: a sheet, a text file, or a table of a web page. It is read when first asked for.</summary>
/// <param name="sheet">The sheet's name; null for a text file.</param>
/// <param name="load">Gives a sheet's one grid, or a text's grid for each separator that it might use.</param>
internal sealed class Page(string? sheet, Func<IReadOnlyList<Grid>> load)
{
    public string? Sheet => sheet;

    /// <summary>The file's name, without its folder.</summary>
    public string File { get; set; } = "";

    public bool IsHidden { get; init; }

    /// <summary>What the user should know about how the file was opened.</summary>
    public Remark? Note { get; init; }

    /// <summary>Gives the further grids of a sheet that holds whole lines of text.</summary>
    public Func<SheetGrid, IReadOnlyList<Grid>>? Split { get; set; }

    public IReadOnlyList<Grid> Grids => field ??= load() switch
    {
        [SheetGrid only] when Split is not null => Split(only),
        var grids => grids,
    };

    /// <summary>The sheet's name, or else the file's.</summary>
    public string Name { get => field ?? sheet ?? File; set; }
}
