using System.Globalization;
using System.Text;
using BlockStacking.Layout;

namespace BlockStacking.Files.Layouts;

/// <summary>
/// Writes DXF of release 12, the plainest version that every CAD program opens. A file is a list of pairs: a code that says what
/// follows, and a value.
/// </summary>
internal sealed class DxfWriter
{
    private const int LongestText = 250;

    private readonly StringBuilder text = new();

    /// <param name="layers">Each layer's name and its colour, by AutoCAD's numbers.</param>
    /// <param name="unit">AutoCAD's code for the unit: 0 none, 2 feet, 6 metres.</param>
    /// <param name="least">The front left corner of the drawing.</param>
    /// <param name="most">The back right corner.</param>
    public DxfWriter(IReadOnlyList<(string Name, int Colour)> layers, int unit, FloorPoint least, FloorPoint most)
    {
        Add((0, "SECTION"), (2, "HEADER"), (9, "$ACADVER"), (1, "AC1009"), (9, "$INSUNITS"), (70, unit));
        Add((9, "$EXTMIN"), (10, least.X), (20, least.Y), (30, 0), (9, "$EXTMAX"), (10, most.X), (20, most.Y), (30, 0));
        Add((0, "ENDSEC"), (0, "SECTION"), (2, "TABLES"), (0, "TABLE"), (2, "LTYPE"), (70, 1));
        Add((0, "LTYPE"), (2, "CONTINUOUS"), (70, 0), (3, "Solid line"), (72, 65), (73, 0), (40, 0), (0, "ENDTAB"));
        Add((0, "TABLE"), (2, "LAYER"), (70, layers.Count));
        foreach (var (name, colour) in layers)
        {
            Add((0, "LAYER"), (2, name), (70, 0), (62, colour), (6, "CONTINUOUS"));
        }

        Add((0, "ENDTAB"), (0, "ENDSEC"), (0, "SECTION"), (2, "ENTITIES"));
    }

    public void Polygon(string layer, IEnumerable<FloorPoint> corners)
    {
        Add((0, "POLYLINE"), (8, layer), (66, 1), (10, 0), (20, 0), (30, 0), (70, 1));
        foreach (var corner in corners)
        {
            Add((0, "VERTEX"), (8, layer), (10, corner.X), (20, corner.Y), (30, 0));
        }

        Add((0, "SEQEND"), (8, layer));
    }

    public void Rectangle(string layer, FloorArea area)
    {
        var right = area.X + area.SizeX;
        var back = area.Y + area.SizeY;
        Polygon(layer, [new(area.X, area.Y), new(right, area.Y), new(right, back), new(area.X, back)]);
    }

    /// <summary>Text that is centred on a point.</summary>
    public void Label(string layer, string label, FloorPoint at, double height, bool isUpright = false)
    {
        Add((0, "TEXT"), (8, layer), (10, at.X), (20, at.Y), (30, 0), (40, height), (1, Inert(label)), (50, isUpright ? 90 : 0));
        Add((72, 1), (11, at.X), (21, at.Y), (31, 0), (73, 2));
    }

    public string Finish()
    {
        Add((0, "ENDSEC"), (0, "EOF"));
        return text.ToString();
    }

    // A line break would end the value. Percent signs, carets and backslashes start CAD's own codes, and the file is ASCII.
    private static string Inert(string label)
    {
        var inert = new StringBuilder();
        foreach (var letter in label.TakeWhile(_ => inert.Length < LongestText))
        {
            inert.Append(letter switch
            {
                '%' when label.Contains("%%", StringComparison.Ordinal) => "%%%",
                '^' => "^ ",
                _ when char.IsControl(letter) => " ",
                _ when char.IsSurrogate(letter) => "?",
                '\\' or > '~' => string.Create(CultureInfo.InvariantCulture, $"\\U+{(int)letter:X4}"),
                _ => $"{letter}",
            });
        }

        return inert.ToString();
    }

    private void Add(params ReadOnlySpan<(int Code, object Value)> pairs)
    {
        foreach (var (code, value) in pairs)
        {
            var written = value is double number ? (Math.Round(number, 6) + 0.0).ToString("0.######", CultureInfo.InvariantCulture) : value;
            text.Append(CultureInfo.InvariantCulture, $"{code,3}\r\n{written}\r\n");
        }
    }
}
