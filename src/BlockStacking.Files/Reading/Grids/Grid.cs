namespace BlockStacking.Files.Reading;

/// <summary>Rows of cells that may hold a table: a workbook's sheet, or a text file split at one separator.</summary>
internal abstract class Grid
{
    /// <summary>The separator; null for a sheet.</summary>
    public virtual char? Separator => null;

    /// <summary>No fewer than the number of rows, and close to it.</summary>
    public abstract int RowCount { get; }

    /// <summary>Whether its rows are grouped in an outline.</summary>
    public virtual bool HasOutline => false;

    /// <summary>The rows that hold something, from the top. Only one reading of a file may be under way at a time.</summary>
    public abstract IEnumerable<Row> Rows();

    /// <summary>A column's letters as a spreadsheet shows them: A, B, … Z, AA.</summary>
    public static string Letters(int column) => (column < 26 ? "" : Letters((column / 26) - 1)) + (char)('A' + (column % 26));
}
