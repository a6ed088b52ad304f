namespace BlockStacking.Files.Reading;

/// <summary>The row in hand. A grid fills the same one again and again, so that millions of rows cost no memory.</summary>
internal sealed class Row
{
    // Fixed-width exports pad with NUL, and joined files carry byte-order marks.
    private static readonly char[] Padding = [' ', '\t', '\r', '\n', '\0', '\u001a', '\u00a0', '\u200b', '\u202f', '\u3000', '\ufeff'];

    private char[] text = new char[256];
    private Slot[] slots = new Slot[16];
    private int[] filled = new int[16];
    private int used;
    private int count;

    /// <summary>The row's number as a spreadsheet shows it.</summary>
    public int Number { get; private set; }

    /// <summary>The columns up to the last that holds something.</summary>
    public int Width => count == 0 ? 0 : filled[count - 1] + 1;

    /// <summary>The columns that hold something, from left to right.</summary>
    public ReadOnlySpan<int> Filled => filled.AsSpan(0, count);

    /// <summary>The fields of a line of text, empty ones included.</summary>
    public int Fields { get; set; }

    /// <summary>Whether a quote that was never closed has drawn later rows into this one.</summary>
    public bool HasOpenQuote { get; set; }

    /// <summary>Whether the text ends in this row, with no line break after it.</summary>
    public bool IsUnfinished { get; set; }

    public bool IsHidden { get; set; }

    /// <summary>How deep the row lies in the sheet's outline of groups.</summary>
    public int Level { get; set; }

    /// <summary>The cell's text, trimmed; empty for a column of −1.</summary>
    public ReadOnlySpan<char> this[int column] =>
        (uint)column < (uint)slots.Length ? text.AsSpan(slots[column].Start, slots[column].Length) : default;

    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> cell) =>
        cell is [> ' ' and <= '~', .., > ' ' and <= '~'] or [> ' ' and <= '~'] ? cell : cell.Trim(Padding);

    public CellKind Kind(int column) => (uint)column < (uint)slots.Length ? slots[column].Kind : CellKind.Text;

    public bool IsCopy(int column) => (uint)column < (uint)slots.Length && slots[column].IsCopy;

    public string Text(int column) => this[column].ToString();

    public void Start(int number)
    {
        foreach (var column in Filled)
        {
            slots[column] = default;
        }

        Number = number;
        used = 0;
        count = 0;
        Fields = 0;
        HasOpenQuote = false;
        IsUnfinished = false;
        IsHidden = false;
        Level = 0;
    }

    /// <summary>Fills a cell that is still empty.</summary>
    public void Set(int column, ReadOnlySpan<char> content, CellKind kind = CellKind.Text, bool isCopy = false)
    {
        content = Trim(content);
        if (content.IsEmpty)
        {
            return;
        }

        if (column >= slots.Length || used + content.Length > text.Length)
        {
            Grow(column, content.Length);
        }

        content.CopyTo(text.AsSpan(used));
        slots[column] = new Slot(used, content.Length, kind, isCopy);
        used += content.Length;

        var place = count++;
        while (place > 0 && filled[place - 1] > column)
        {
            filled[place] = filled[place - 1];
            place--;
        }

        filled[place] = column;
    }

    /// <summary>Fills the row from a line with no quotes. One copy of the line costs less than one of each cell.</summary>
    public void SetLine(ReadOnlySpan<char> line, char separator)
    {
        if (line.Length > text.Length)
        {
            Grow(0, line.Length);
        }

        line.CopyTo(text);
        used = line.Length;
        for (int start = 0, end; start <= line.Length; start = end + 1, Fields++)
        {
            end = line[start..].IndexOf(separator) is >= 0 and var length ? start + length : line.Length;
            var content = Trim(line[start..end]);
            if (content.IsEmpty)
            {
                continue;
            }

            if (Fields >= slots.Length)
            {
                Grow(Fields, 0);
            }

            line.Overlaps(content, out var offset);
            slots[Fields] = new Slot(offset, content.Length, CellKind.Text, false);
            filled[count++] = Fields;
        }
    }

    public void Set(Cell cell) => Set(cell.Column, cell.Text, cell.Kind, cell.IsCopy);

    /// <summary>A copy that outlasts the next row.</summary>
    public KeptRow Keep()
    {
        var cells = new Cell[count];
        for (var i = 0; i < count; i++)
        {
            cells[i] = new Cell(filled[i], Text(filled[i]), Kind(filled[i]), IsCopy(filled[i]));
        }

        return new KeptRow(Number, cells) { Fields = Fields, IsHidden = IsHidden };
    }

    private void Grow(int column, int length)
    {
        if (column >= FileLimits.Columns)
        {
            throw FileLimits.TooManyColumns(Number);
        }

        if (column >= slots.Length)
        {
            Array.Resize(ref slots, 2 * column);
            Array.Resize(ref filled, 2 * column);
        }

        if (used + length > text.Length)
        {
            Array.Resize(ref text, 2 * (used + length));
        }
    }

    private readonly record struct Slot(int Start, int Length, CellKind Kind, bool IsCopy);
}
