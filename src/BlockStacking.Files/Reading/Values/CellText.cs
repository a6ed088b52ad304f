namespace BlockStacking.Files.Reading;

/// <summary>What a cell looks like, for judging headers and columns before any row is read in earnest.</summary>
internal static class CellText
{
    [ThreadStatic]
    private static DateText? dates;

    public static bool IsFigure(Cell cell) => IsNumber(cell) || IsDate(cell);

    public static bool IsNumber(Cell cell) => cell.Kind == CellKind.Number || (cell.Kind == CellKind.Text && !double.IsNaN(Number(cell)));

    public static bool IsDate(Cell cell)
    {
        if (cell.Kind != CellKind.Text)
        {
            return cell.Kind == CellKind.Date;
        }

        var couldBe = cell.Text.Length is >= 5 and <= 50 && cell.Text.AsSpan().ContainsAnyInRange('0', '9');
        return couldBe && NumberText.Read(cell.Text).Valid == 0 && Dates().Read(cell.Text).IsLikelyDate;
    }

    public static bool IsClock(Cell cell) =>
        cell.Kind == CellKind.Duration || (cell.Text.Length <= 20 && !double.IsNaN(Dates().Clocks.Read(cell.Text)));

    /// <summary>The number with or without its unit, under whichever decimal mark fits; NaN if it is none.</summary>
    public static double Number(Cell cell)
    {
        if (cell.Kind is CellKind.Date or CellKind.Duration)
        {
            return double.NaN;
        }

        var readings = NumberText.Read(cell.Text);
        if (readings.Valid == 0 && NumberText.TrySplit(cell.Text, out var digits, out var unit)
            && Measure.OfCell(unit) is { IsSpan: false })
        {
            readings = NumberText.Read(digits);
        }

        return double.IsNaN(readings.First) ? readings.Second : readings.First;
    }

    /// <summary>Whether a cell says that it has no value, with a dash or a word such as NULL.</summary>
    public static bool IsNothing(string text) =>
        text is "-" or "–" or "—" or "--" || (text is not ['#', ..] && text.Length <= 4 && Vocabulary.Word("nothing").Has(Words.Key(text)));

    private static DateText Dates() => dates ??= new DateText(mostRemembered: 5_000);
}
