using System.Globalization;
using BlockStacking.Planning;

namespace BlockStacking.Layout;

/// <summary>A painted hall's cells as symbols. Cell (x, y) covers the floor from x to x + 1, and y is 0 in the last row.</summary>
internal sealed class Painting
{
    public const char Blank = ' ';

    /// <summary>Storage whose lanes have no direction yet.</summary>
    public const char Storage = '0';

    private const string Symbols = ".#=IODE<>^v0";

    private readonly char[,] cells;

    public Painting(IReadOnlyList<IReadOnlyList<string>> given)
    {
        var rows = given.Select(row => row.Select(cell => cell.Trim()).ToList()).ToList();
        rows.ForEach(DropBlankEnd);
        ClearCaptions(rows);
        while (rows is [.., []])
        {
            rows.RemoveAt(rows.Count - 1);
        }

        // A text file may have no separators, just a symbol for each position.
        if (rows.TrueForAll(row => row.Count <= 1))
        {
            var lines = given.Zip(rows, (line, kept) => kept.Count > 0 ? string.Concat(line).TrimEnd() : "");
            rows = [.. lines.Select(line => line.Select(symbol => $"{symbol}".Trim()).ToList())];
        }

        if (rows.SelectMany(row => row).All(cell => cell is "" or "#" or "I" or "O" or "D" or "E"))
        {
            throw new InvalidInputException(
                "The painted hall has no floor. If it is drawn in colours, nothing says what they mean.",
                "Type . in each cell of floor, and < > ^ or v in those of a lane. Or, in an xlsx file, add a legend below the plan: "
                + "a cell of each colour, with Wall, Floor, Clear or Storage in the cell on its right.");
        }

        Height = rows.Count;
        Width = rows.Select(row => row.Count).DefaultIfEmpty().Max();
        new Checks().Between("building", (double)Width * Height, 1, 2 * LayoutLimits.Floor, "a grid with a number of cells").ThrowIfAny();
        var isNumbers = rows.SelectMany(row => row).Any(cell => cell is "-1" or "-2" or "-5");
        cells = new char[Width, Height];
        foreach (var (x, y) in All())
        {
            var text = rows[Height - 1 - y].ElementAtOrDefault(x) ?? "";
            cells[x, y] = (isNumbers ? OfNumber(text) : OfSymbol(text)) ?? throw Mistake(
                (x, y),
                $"{Phrases.Quoted(text)} is not a symbol of a painted hall.",
                isNumbers
                    ? "SLAPStack's codes are 0 storage, -1 wall, -2 and -5 aisle, -3 in and -4 out."
                    : "Use . for floor, # blocked, = clear, I, O or D for a door, E for an exit, "
                        + "< > ^ v for a lane that opens that way, and 0 for storage that opens on the nearest aisle.");
        }
    }

    public static (int X, int Y)[] Directions { get; } = [(-1, 0), (1, 0), (0, -1), (0, 1)];

    public int Width { get; }

    public int Height { get; }

    /// <summary>The symbol of a cell; blank beyond the edges.</summary>
    public char this[(int X, int Y) cell]
    {
        get => cell.X >= 0 && cell.Y >= 0 && cell.X < Width && cell.Y < Height ? cells[cell.X, cell.Y] : Blank;
        set => cells[cell.X, cell.Y] = value;
    }

    /// <summary>The neighbour of a cell on one side.</summary>
    public static (int X, int Y) Next((int X, int Y) cell, Side side) =>
        (cell.X + Directions[(int)side].X, cell.Y + Directions[(int)side].Y);

    /// <summary>Every cell, in the order of the file.</summary>
    public IEnumerable<(int X, int Y)> All() =>
        from y in Enumerable.Range(0, Height).Reverse()
        from x in Enumerable.Range(0, Width)
        select (x, y);

    /// <summary>The cells that pass a test, in groups that hang together by their sides.</summary>
    public List<List<(int X, int Y)>> Groups(Func<char, bool> test)
    {
        var groups = new List<List<(int X, int Y)>>();
        var seen = new HashSet<(int, int)>();
        foreach (var first in All().Where(cell => test(this[cell]) && seen.Add(cell)))
        {
            List<(int X, int Y)> group = [first];
            for (var i = 0; i < group.Count; i++)
            {
                var cell = group[i];
                var neighbours = Enum.GetValues<Side>().Select(side => Next(cell, side));
                group.AddRange(neighbours.Where(next => test(this[next]) && seen.Add(next)).ToList());
            }

            groups.Add(group);
        }

        return groups;
    }

    public Region Where(Func<(int X, int Y), bool> test) => new(Lines(Width), Lines(Height), (x, y) => test((x, y)));

    /// <summary>The name that a spreadsheet gives the cell at a place, such as "cell AB12".</summary>
    public string CellAt(FloorPoint at)
    {
        var y = Math.Clamp((int)Math.Floor(at.Y), 0, Height - 1);
        return string.Create(CultureInfo.InvariantCulture, $"cell {Letters(Math.Clamp((int)Math.Floor(at.X), 0, Width - 1))}{Height - y}");
    }

    public InvalidInputException Mistake((int X, int Y) cell, string cause, string remedy) =>
        new(new InputProblem(cause, remedy) { Row = Height - cell.Y, Column = Letters(cell.X) });

    private static double[] Lines(int cells) => [.. Enumerable.Range(0, cells + 1).Select(line => (double)line)];

    public static string Letters(int column) => (column >= 26 ? Letters((column / 26) - 1) : "") + (char)('A' + (column % 26));

    // Words above or below the plan are a title or a legend. Their rows are emptied, so that cells keep their names.
    private static void ClearCaptions(List<List<string>> rows)
    {
        static bool IsWords(string cell) => cell.Count(letter => char.IsLetter(letter) && OfSymbol($"{letter}") is null) >= 2;
        static bool IsCaption(List<string> row) =>
            row.Count == 0 || (row.Exists(IsWords) && row.Count(cell => cell.Length > 0 && !IsWords(cell)) <= 1);
        if (!rows.TrueForAll(IsCaption))
        {
            var captions = rows.TakeWhile(IsCaption).Concat(Enumerable.Reverse(rows).TakeWhile(IsCaption)).ToList();
            captions.ForEach(row => row.Clear());
        }
    }

    private static void DropBlankEnd(List<string> row)
    {
        var used = row.FindLastIndex(cell => cell.Length > 0) + 1;
        row.RemoveRange(used, row.Count - used);
    }

    // A spreadsheet keeps = from starting a formula with an apostrophe, which may reach the file.
    private static char? OfSymbol(string text) => text.TrimStart('\'') switch
    {
        "" => Blank,
        [var symbol] when Symbols.IndexOf(symbol, StringComparison.OrdinalIgnoreCase) is >= 0 and var index => Symbols[index],
        _ => null,
    };

    private static char? OfNumber(string text) => text switch
    {
        "" => Blank,
        "0" => Storage,
        "-1" => '#',
        "-2" or "-5" => '.',
        "-3" => 'I',
        "-4" => 'O',
        _ => null,
    };
}
