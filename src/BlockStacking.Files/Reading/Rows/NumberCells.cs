using System.Globalization;
using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Reads a table's numbers with one decimal mark throughout. A bad cell is reported, and read as NaN.</summary>
internal sealed class NumberCells(TableRows rows, Convention marks, bool markIsGiven)
{
    private static readonly Field[] Fractional = [Field.DemandRate, Field.ProductionRate, Field.PalletHeight, Field.Time];

    private readonly TextCache<Measure?> measures = new(Measure.OfCell);
    private readonly TextCache<Unit> units = new(text => Unit.Named(text) ?? new Unit(UnitKind.Other, 1, text));
    private readonly int unitColumn = rows.Reading[Field.Unit]?.Index ?? -1;

    /// <summary>What was written beside the last number read, as in "120 PAL".</summary>
    public Measure? Beside { get; private set; }

    /// <summary>The unit of the last number read: its own, its header's or its row's. Null if nothing gives one.</summary>
    public Unit? UnitOf(Column column)
    {
        var inHeader = column.Heading.Measure.Unit;
        var inRow = rows.Row[unitColumn];
        var headerDecides = inRow.IsEmpty || inHeader is { Kind: not UnitKind.Any };
        return Beside?.Unit ?? (headerDecides ? inHeader : units[inRow]);
    }

    /// <summary>The cell's number, or null if it is empty or there is no such column.</summary>
    public double? Optional(Column? column)
    {
        Beside = null;
        if (column is null || rows.Row[column.Index] is not { IsEmpty: false } text)
        {
            return null;
        }

        var kind = rows.Row.Kind(column.Index);
        if (kind is CellKind.Date or CellKind.Duration)
        {
            return rows.Bad(column, $"The cell holds a date or time, {text}.", "Format it as a number, and check its value.");
        }

        if (NumberText.TryWhole(text, out var whole))
        {
            return whole * column.Heading.Measure.Scale;
        }

        var value = kind == CellKind.Number ? double.Parse(text, CultureInfo.InvariantCulture) : FromText(column, text);
        return value * column.Heading.Measure.Scale;
    }

    /// <summary>The likeliest value of a cell that only serves as a check; NaN if it has none. Nothing is reported.</summary>
    public double Peek(Column? column)
    {
        var text = rows.Row[column?.Index ?? -1];
        if (NumberText.TryWhole(text, out var whole))
        {
            return whole;
        }

        if (column is null || text.IsEmpty || rows.Row.Kind(column.Index) != CellKind.Text)
        {
            return text.IsEmpty ? double.NaN : CellText.Number(new Cell(0, text.ToString(), rows.Row.Kind(column!.Index)));
        }

        var readings = NumberText.Read(text);
        return marks.Peek(
            readings.Valid == 0 && NumberText.TrySplit(text.ToString(), out var digits, out _) ? NumberText.Read(digits) : readings);
    }

    /// <summary>A number under the file's decimal mark.</summary>
    public double Choose(Column column, ReadOnlySpan<char> text, Readings readings)
    {
        // Where commas separate the cells, a rate of 1.250 has a decimal point. A batch of 1.250 is still in doubt.
        var isPointAmongCommas = rows.Reading.Table.Grid.Separator == ',' && text.Contains('.') && readings.Valid == 3;
        if (!markIsGiven && isPointAmongCommas && Fractional.Contains(column.Field))
        {
            readings = readings with { Second = double.NaN };
        }

        var value = marks.Choose(readings, rows.Row.Number, text, out var ambiguous);
        if (ambiguous && marks.Doubt is null)
        {
            marks.Doubt = Remark.Question(
                Topic.DecimalMark,
                rows.SpotOf(column),
                $"{Wording.Quoted(text.ToString())} is ambiguous.",
                new ReadingChoice(Invariant($"it is {readings.First}"), [Flags.DecimalMark, "point"]),
                new ReadingChoice(Invariant($"it is {readings.Second}"), [Flags.DecimalMark, "comma"]));
        }

        return double.IsNaN(value) ? Conflict(column, text.ToString()) : value;
    }

    private double? FromText(Column column, ReadOnlySpan<char> cell)
    {
        if (NumberText.Read(cell) is { Valid: > 0 } plain)
        {
            return Choose(column, cell, plain);
        }

        var text = cell.ToString();

        // "N/A" for a production rate may mean "not known", which is not "at once".
        var mayBeUnknownRate = column.Field == Field.ProductionRate && text.Any(char.IsLetter) && text != "NULL";
        if (CellText.IsNothing(text) && !mayBeUnknownRate)
        {
            return null;
        }

        if (NumberText.TrySplit(text, out var digits, out var unit) && Allows(column, unit))
        {
            return Choose(column, digits, NumberText.Read(digits));
        }

        var orEmpty = column.Field == Field.ProductionRate ? ", or leave the cell empty if a batch arrives at once" : "";
        var (cause, remedy) = BrokenCells.Explain(text)
            ?? ($"{Wording.Quoted(text)} is not a number.", $"Give digits only, with any unit in the header{orEmpty}.");
        return rows.Bad(column, cause, remedy);
    }

    // A height may repeat the unit of its header, but not bring another. Only a SKU table knows what to do with days.
    private bool Allows(Column column, string unit)
    {
        if (column.Field == Field.PalletHeight)
        {
            return UnitNames.LengthNamed(unit) is { } length && length == column.Heading.LengthUnit;
        }

        Beside = measures[unit];
        return Beside is not null && (Beside.Period is null || rows.Reading.Kind == InventoryKind.Skus);
    }

    private double Conflict(Column column, string text) =>
        rows.Bad(column, $"{Wording.Quoted(text)} has a different decimal mark from {marks.Source}.", "Write all numbers the same way.");
}
