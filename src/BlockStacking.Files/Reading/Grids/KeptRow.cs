using System.Buffers;

namespace BlockStacking.Files.Reading;

/// <summary>A row held in memory: only its cells that hold something, from left to right.</summary>
internal sealed record KeptRow(int Number, Cell[] Cells)
{
    private static readonly SearchValues<char> Strokes = SearchValues.Create("-=_+|:*~ ,;\t─━═┼╪├┤┌┐└┘┬┴");

    /// <summary>The fields of a line of text, empty ones included; 0 in a workbook.</summary>
    public int Fields { get; init; }

    public bool IsHidden { get; init; }

    /// <summary>How deep the row lies in the sheet's outline of groups.</summary>
    public int Level { get; init; }

    public int Width => Cells.Length == 0 ? 0 : Cells[^1].Column + 1;

    /// <summary>The cell in a column, or null if it is empty.</summary>
    public Cell? this[int column]
    {
        get
        {
            var low = 0;
            var high = Cells.Length - 1;
            while (low <= high)
            {
                var middle = (low + high) / 2;
                if (Cells[middle].Column == column)
                {
                    return Cells[middle];
                }

                if (Cells[middle].Column < column)
                {
                    low = middle + 1;
                }
                else
                {
                    high = middle - 1;
                }
            }

            return null;
        }
    }

    /// <summary>Whether the row is only a line drawn with dashes or the like.</summary>
    public bool IsRule => Cells.All(cell => IsDrawn(cell.Text));

    public static bool IsDrawn(ReadOnlySpan<char> text) => !text.ContainsAnyExcept(Strokes);

    public string Text(int column) => this[column]?.Text ?? "";
}
