using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Reads a table's numbers with one decimal mark throughout. A bad cell is reported, and read as NaN.</summary>
internal sealed class NumberCells(Table table, Convention marks, bool markIsGiven)
{
    private static readonly Field[] Fractional = [Field.DemandRate, Field.ProductionRate, Field.PalletHeight, Field.Time];

    /// <summary>The field's number, or null if the cell is empty.</summary>
    public double? Optional(Field field) => table.Cell(field) switch
    {
        null => null,
        double number => number,
        string text => Parse(field, text, NumberText.Read(field == Field.PalletHeight ? WithoutUnit(text) : text)),
        _ => Bad(field, $"The cell holds a date or time, {table.Text(field)}.", "Format it as a number, and check its value."),
    };

    public double Required(Field field) => Optional(field) ?? Bad(field, "The cell is empty.", "Give a number, or delete the row.");

    public double Parse(Field field, string text, Readings readings)
    {
        if (readings.Valid == 0)
        {
            var orEmpty = field == Field.ProductionRate ? ", or leave the cell empty if a batch arrives at once" : "";
            var (cause, remedy) = BrokenCells.Explain(text)
                ?? ($"{Wording.Quoted(text)} is not a number.", $"Give digits only, with any unit in the header{orEmpty}.");
            return Bad(field, cause, remedy);
        }

        // Where commas separate the cells, a rate of 1.250 has a decimal point. A batch of 1.250 is still in doubt.
        if (!markIsGiven && table.Grid.Separator == ',' && text.Contains('.') && readings.Valid == 3 && Fractional.Contains(field))
        {
            readings = readings with { Second = double.NaN };
        }

        var value = marks.Choose(readings, table.Row, text, out var ambiguous);
        if (ambiguous)
        {
            marks.Doubt ??= table.Problem(
                field,
                Invariant($"{Wording.Quoted(text)} is ambiguous: {readings.First} with a decimal point, ")
                + Invariant($"or {readings.Second} with a decimal comma."),
                "Say which with --decimal-mark point or --decimal-mark comma.");
        }

        return double.IsNaN(value) ? Conflict(field, text) : value;
    }

    // A height may repeat the unit of its header, but not bring another.
    private string WithoutUnit(string text)
    {
        var end = text.AsSpan().LastIndexOfAnyInRange('0', '9') + 1;
        var unit = end < text.Length ? UnitNames.LengthNamed(text[end..].Trim()) : null;
        return unit is not null && unit == table.Column(Field.PalletHeight)?.LengthUnit ? text[..end] : text;
    }

    private double Conflict(Field field, string text)
    {
        var source = marks.Evidence is { } cell ? Invariant($"{Wording.Quoted(cell.Text)} in row {cell.Row}") : "--decimal-mark";
        return Bad(field, $"{Wording.Quoted(text)} has a different decimal mark from {source}.", "Write all numbers the same way.");
    }

    private double Bad(Field field, string cause, string remedy)
    {
        table.Report(field, cause, remedy);
        return double.NaN;
    }
}
