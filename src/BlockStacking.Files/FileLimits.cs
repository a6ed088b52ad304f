namespace BlockStacking.Files;

/// <summary>The largest files accepted. They keep memory bounded; <see cref="Limits"/> bounds the values inside.</summary>
internal static class FileLimits
{
    /// <summary>Rows in a table.</summary>
    public static int Rows => 10_000_000;

    /// <summary>Different SKUs in a table.</summary>
    public static int Skus => 1_000_000;

    /// <summary>Bytes in a text file.</summary>
    public static long TextBytes => 2_000_000_000;

    /// <summary>Bytes in a workbook, once unpacked.</summary>
    public static long WorkbookBytes => 500_000_000;

    /// <summary>Bytes in one line of a text file, and characters in one cell.</summary>
    internal const int LineLength = 1_000_000;
}
