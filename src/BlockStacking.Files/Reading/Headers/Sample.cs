namespace BlockStacking.Files.Reading;

/// <summary>The rows at the top of a grid, from which its header is found and its columns are judged.</summary>
internal static class Sample
{
    public const int Rows = 3_000;

    private const int Cells = 300_000;

    /// <summary>The first rows that hold more than a drawn line.</summary>
    public static List<KeptRow> Of(Grid grid, int rows = Rows)
    {
        var sample = new List<KeptRow>();
        var cells = 0;
        foreach (var row in grid.Rows())
        {
            var kept = row.Keep();
            if (!kept.IsRule)
            {
                sample.Add(kept);
            }

            cells += kept.Cells.Length;
            if (sample.Count == rows || cells > Cells)
            {
                break;
            }
        }

        return sample;
    }
}
