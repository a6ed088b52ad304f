using System.Globalization;
using System.Xml;

namespace BlockStacking.Files.Reading;

/// <summary>One sheet of an xlsx workbook. Formulas are read as the values that were last saved.</summary>
internal sealed class XlsxSheet(XlsxBook book, XmlReader xml, CancellationToken cancellation)
{
    private readonly SheetGrid grid = new(cancellation);
    private readonly HashSet<(int Row, int Column)> zeroFormulas = [];
    private bool anyFormulaHasValue;
    private int row;
    private int column;
    private bool isHidden;
    private int level;

    public SheetGrid Read()
    {
        while (xml.Read())
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : null)
            {
                case "row":
                    EndRow();
                    row = int.TryParse(xml.GetAttribute("r"), CultureInfo.InvariantCulture, out var number) ? number : row + 1;
                    column = -1;
                    isHidden = xml.GetAttribute("hidden") is "1" or "true";
                    level = int.TryParse(xml.GetAttribute("outlineLevel"), CultureInfo.InvariantCulture, out var depth) ? depth : 0;
                    break;
                case "c":
                    ReadCell();
                    break;
                case "mergeCell" when xml.GetAttribute("ref")?.Split(':') is [var first, var last]:
                    EndRow();
                    grid.Merge(ColumnOf(first), RowOf(first), RowOf(last));
                    break;
            }
        }

        EndRow();

        // Some writers store 0 for every formula, and leave the sums to Excel.
        if (book.AwaitsCalculation && !anyFormulaHasValue && zeroFormulas.Count > 0)
        {
            grid.Replace(zeroFormulas, BrokenCells.Uncalculated);
        }

        return grid;
    }

    private static int ColumnOf(string name)
    {
        var number = 0;
        for (var i = 0; i < name.Length && char.IsAsciiLetter(name[i]); i++)
        {
            number = checked((26 * number) + char.ToUpperInvariant(name[i]) - 'A' + 1);
        }

        return number - 1;
    }

    private static int RowOf(string name) =>
        int.Parse(name.AsSpan(name.AsSpan().IndexOfAnyInRange('0', '9')), CultureInfo.InvariantCulture);

    private void EndRow() => grid.EndRow(row, isHidden, level: level);

    private void ReadCell()
    {
        column = xml.GetAttribute("r") is { } name ? Math.Max(ColumnOf(name), 0) : column + 1;
        if (xml.IsEmptyElement)
        {
            return;
        }

        var type = xml.GetAttribute("t");
        var style = xml.GetAttribute("s");
        var depth = xml.Depth;
        var hasFormula = false;
        string? value = null;
        while (xml.Read() && xml.Depth > depth)
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : null)
            {
                case "f":
                    hasFormula = true;
                    break;
                case "v":
                    value = xml.ReadString();
                    break;
                case "is":
                    value = XlsxBook.ReadRuns(xml);
                    break;
            }
        }

        if (hasFormula)
        {
            value = FormulaValue(value, type);
        }

        if (!string.IsNullOrEmpty(value))
        {
            grid.Add(value == BrokenCells.Uncalculated ? new Cell(column, value) : CellOf(value, type, style));
        }
    }

    private string? FormulaValue(string? value, string? type)
    {
        if (value is null || (value.Length == 0 && type != "str"))
        {
            return BrokenCells.Uncalculated;
        }

        if (value == "0" && type is null or "n")
        {
            zeroFormulas.Add((row, column));
        }
        else
        {
            anyFormulaHasValue = true;
        }

        return value;
    }

    private Cell CellOf(string value, string? type, string? style)
    {
        switch (type)
        {
            case "s":
                return new Cell(column, book.Strings[int.Parse(value, CultureInfo.InvariantCulture)]);
            case "b":
                return new Cell(column, value is "1" or "true" ? "TRUE" : "FALSE");
            case "e":
                return new Cell(column, BrokenCells.Explain(value) is null ? BrokenCells.Unnamed : value);
            case "d":
                return IsoCells.DateOrTime(column, value);
            case null or "n" when double.TryParse(value, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number):
                var format = int.TryParse(style, CultureInfo.InvariantCulture, out var index)
                    ? book.Formats.ElementAtOrDefault(index)
                    : null;
                return (format ?? CellFormat.General).Cell(column, number, book.CountsFrom1904);
            default:
                return new Cell(column, value);
        }
    }
}
