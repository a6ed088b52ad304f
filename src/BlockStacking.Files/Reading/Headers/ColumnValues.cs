using System.Globalization;

namespace BlockStacking.Files.Reading;

/// <summary>What the first values of a column look like.</summary>
internal sealed class ColumnValues
{
    // Each different value is parsed at most once, and only so many of them.
    private const int MostJudged = 300;

    private readonly Cell[] cells;
    private readonly KeyValuePair<Cell, int>[] judged;
    private readonly double dateShare;

    public ColumnValues(Cell[] all)
    {
        cells = Array.FindAll(all, cell => !CellText.IsNothing(cell.Text) && BrokenCells.Explain(cell.Text) is null);
        var counts = cells.CountBy(cell => cell with { IsCopy = false }).ToArray();
        Distinct = counts.Length;
        judged = counts[..Math.Min(counts.Length, MostJudged)];
        NumberShare = Share(cell => CellText.IsNumber(cell) || IsMeasured(cell.Text));
        NegativeShare = NumberShare == 0 ? 0 : Share(cell => CellText.Number(cell) < 0);
        PositiveShare = NumberShare == 0 ? 0 : Share(cell => CellText.Number(cell) > 0);
        HasCurrency = Share(cell => cell.Text.Any(IsCurrencySign)) >= 0.5;
        IsRowNumber = CountsUp();
        dateShare = IsNumbers ? 0 : Share(CellText.IsDate);
        IsClocks = !IsNumbers && Share(CellText.IsClock) >= 0.6;
        HasErrors = all.Any(cell => BrokenCells.Explain(cell.Text) is not null);
    }

    public int Count => cells.Length;

    public int Distinct { get; }

    public double NumberShare { get; }

    public bool HasErrors { get; }

    public bool IsNumbers => NumberShare >= 0.5;

    public bool CouldBeNumbers => IsNumbers || Count == 0;

    public bool IsDates => dateShare >= 0.6;

    /// <summary>Whether the numbers could be dates: as digits such as 20260331, or as Excel's day numbers from 2000 to 2049.</summary>
    public bool IsNumberedDates => IsNumbers && Share(cell => IsNumberedDate(CellText.Number(cell))) > 0.9;

    /// <summary>Whether they are weeks such as 2025/50, which as months would be no dates.</summary>
    public bool IsNumberedWeeks => Share(cell => !double.IsNaN(DateText.NumberedWeek(cell.Text))) > 0.9 && dateShare < 1;

    /// <summary>Whether 2026.1 is the first week. Where a spreadsheet has dropped the last zero, it is the tenth.</summary>
    public bool HasShortWeeks
    {
        get
        {
            var weeks = Texts.Select(text => text is ['2', '0', _, _, '.', .. var week] ? week : "").ToList();
            var skipsTeens = weeks.Contains("1") && weeks.Contains("2") && !weeks.Exists(week => week is ['1', _]);
            var keepsZeros = weeks.Exists(week => week is [_, '0']);
            return weeks.TrueForAll(week => week is [>= '1' and <= '9'] or [>= '1' and <= '5', _])
                && (keepsZeros || (skipsTeens && weeks.Exists(week => week.Length == 2)));
        }
    }

    public bool IsClocks { get; }

    public bool IsText => Count > 0 && !IsNumbers && !IsDates && !IsClocks;

    public bool IsTimes => IsNumbers || dateShare > 0 || Share(cell => IsPeriod(cell.Text)) >= 0.6;

    public double NegativeShare { get; }

    public double PositiveShare { get; }

    /// <summary>Whether it is often negative, which stock never is.</summary>
    public bool IsSigned => NegativeShare > 0.2;

    public bool IsAllZero => CouldBeNumbers && NegativeShare + PositiveShare == 0 && judged.All(pair => CellText.IsNumber(pair.Key));

    public bool HasCurrency { get; }

    /// <summary>Whether many values end in two decimals, as prices do.</summary>
    public bool HasCents => Share(cell => cell.Text is [.., '.' or ',', >= '0' and <= '9', >= '0' and <= '9']) >= 0.5;

    /// <summary>Whether the values are whole numbers that count up, mostly by one.</summary>
    public bool IsRowNumber { get; }

    /// <summary>Whether the values have too many digits for a quantity, as barcodes and pallet labels do.</summary>
    public bool IsLongNumbers => Share(cell => cell.Text.TrimStart('0').Length >= 10 && cell.Text.All(char.IsAsciiDigit)) > 0.9;

    public bool IsZeroPadded => Share(cell => cell.Text is ['0', >= '0' and <= '9', ..]) > 0.9;

    /// <summary>Whether it holds only words for yes and no.</summary>
    public bool IsFlags =>
        IsText && Distinct <= 2 && Texts.Select(Words.Key).All(key => Vocabulary.Word("yes").Has(key) || Vocabulary.Word("no").Has(key));

    /// <summary>Whether many cells hold only 0 and 1, as marks do.</summary>
    public bool IsZeroOrOne => Count >= 20 && Distinct == 2 && Texts.All(text => text is "0" or "1");

    public bool IsUnits => Count > 0 && !IsNumbers && Share(cell => Unit.Named(cell.Text) is not null) >= 0.8;

    public IEnumerable<string> Texts => judged.Select(pair => pair.Key.Text);

    public IEnumerable<string> Examples => Texts.Take(3).Select(text => text.Length <= 24 ? text : $"{text[..24]}…");

    /// <summary>The share of the cells for which something holds.</summary>
    public double Share(Func<Cell, bool> holds) =>
        judged.Length == 0 ? 0 : (double)judged.Where(pair => holds(pair.Key)).Sum(pair => pair.Value) / judged.Sum(pair => pair.Value);

    // "14 days", "1.5 m", "$12" and "inf" belong in a column of numbers.
    private static bool IsMeasured(string text) =>
        (NumberText.TrySplit(text, out _, out var unit)
            && (Measure.OfCell(unit) is not null || Planning.UnitNames.LengthNamed(unit) is not null))
        || (text.Length > 1 && IsCurrencySign(text[0]))
        || NumberText.IsInstant(text);

    private static bool IsNumberedDate(double number) =>
        number is (>= 36_526 and < 54_789) || DigitDates.IsDate(number) || DigitDates.IsDottedWeek(number);

    private static bool IsPeriod(string text) => PeriodText.Read(text) is not null || !double.IsNaN(DateText.NumberedWeek(text));

    private static bool IsCurrencySign(char letter) => char.GetUnicodeCategory(letter) == UnicodeCategory.CurrencySymbol;

    private bool CountsUp()
    {
        var numbers = cells.Take(MostJudged).Select(cell => NumberText.TryWhole(cell.Text, out var value) ? value : double.NaN).ToList();
        var steps = numbers.Zip(numbers.Skip(1), (before, after) => Math.Abs(after - before)).ToList();
        return steps.Count >= 4 && Distinct == Count && steps.Count(step => step == 1) >= 0.8 * steps.Count;
    }
}
