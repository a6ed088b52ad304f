namespace BlockStacking.Files.Reading;

/// <summary>Rows of cells that may hold a table: a workbook's sheet, or a text file split at one separator.</summary>
internal abstract class Grid
{
    /// <summary>The sheet's name; null for a text file.</summary>
    public virtual string? Sheet => null;

    /// <summary>The separator; null for a sheet.</summary>
    public virtual char? Separator => null;

    /// <summary>No fewer than the number of rows, and close to it.</summary>
    public abstract int RowCount { get; }

    /// <summary>Reads from the top, blank rows included. Only one reading of a file may be under way at a time.</summary>
    public abstract IEnumerable<GridRow> Rows();

    /// <summary>A column's letters as a spreadsheet shows them: A, B, … Z, AA.</summary>
    public static string Letters(int column) => (column < 26 ? "" : Letters((column / 26) - 1)) + (char)('A' + (column % 26));
}
