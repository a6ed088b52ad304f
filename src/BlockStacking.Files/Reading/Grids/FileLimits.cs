namespace BlockStacking.Files;

/// <summary>The largest files accepted. They keep memory bounded; <see cref="Limits"/> bounds the values inside.</summary>
internal static class FileLimits
{
    /// <summary>Rows in a table.</summary>
    public static int Rows => 10_000_000;

    /// <summary>Columns up to the last that holds something: as many as Excel has.</summary>
    public static int Columns => 16_384;

    /// <summary>Cells that hold something, in one sheet.</summary>
    public static int SheetCells => 50_000_000;

    /// <summary>Different SKUs in a table.</summary>
    public static int Skus => 1_000_000;

    /// <summary>Files in one zip archive.</summary>
    public static int ArchivedFiles => 500;

    /// <summary>Bytes in a text file, or in an archive once unpacked.</summary>
    public static long TextBytes => 2_000_000_000;

    /// <summary>Bytes in a workbook, once unpacked.</summary>
    public static long WorkbookBytes => 500_000_000;

    /// <summary>Bytes in a web page, which is held in memory whole.</summary>
    public static long PageBytes => 100_000_000;

    /// <summary>Bytes in one line of a text file, and characters in one cell.</summary>
    internal const int LineLength = 1_000_000;

    public static InvalidInputException TooManyRows() =>
        new($"The table is above the limit of {Reading.Wording.Count(Rows, "row")}.", "Use a shorter period, or daily counts.");

    public static InvalidInputException TooManyColumns(int row) => new(
        new InputProblem($"The row is above the limit of {Reading.Wording.Count(Columns, "column")}.", "Give each record a row of its own.")
        {
            Row = row,
        });
}
