using System.IO.Compression;
using ClosedXML.Excel;
using static BlockStacking.Files.Tests.Reading.Samples;

namespace BlockStacking.Files.Tests.Reading;

public class WorkbookTests
{
    private static readonly object[] Headers = ["sku", "batch", "demand_rate", "production_rate"];

    [Fact]
    public void The_example_workbook_in_cases_and_weeks_is_the_example_table()
    {
        var (table, workbook) = (Example("skus.csv"), Example("warehouse.xlsx"));

        Assert.Equal("00110", workbook[0].Name);
        Assert.Equal(table.Select(sku => Figures(sku, 1, 1)), workbook.Select(sku => Figures(sku, 7, 1000)));

        static IReadOnlyList<Sku> Example(string name) => Read(File.ReadAllBytes(Repository.PathOf("data", "examples", name))).Skus;
        static object Figures(Sku sku, int days, int millimetres) => (
            sku.Batch,
            Math.Round(sku.DemandRate / days, 9),
            Math.Round(sku.ProductionRate / days, 9),
            sku.PalletHeight / millimetres,
            sku.SafetyStock);
    }

    [Fact]
    public void Codes_keep_their_digits_and_numbers_may_be_text()
    {
        var book = Workbook(
            book =>
                book.Sheet("S", Headers, ["007", "10", "2,5"], [42, 10, 1], [4006381333931000, 10, 1])
                    .Cell(3, 1)
                    .Style.NumberFormat.Format = "0000");

        Assert.Equal([new("007", 10, 2.5, 2), new("0042", 10, 1, 2), new Sku("4006381333931000", 10, 1, 2)], Read(book).Skus);
    }

    [Theory]
    [InlineData("sku;batch;demand_rate", "A;10;2,5", "B;20;4")]
    [InlineData("sku,batch,demand_rate", "A,10,2.5", "B,20,4")]
    public void Lines_of_a_CSV_file_in_one_column_are_split(string header, string first, string second)
    {
        var book = Workbook(book =>
        {
            book.Sheet("Notes", ["Items, as listed"], ["Stock, by month"]);
            book.Sheet("S", [header], [first], [second]);
        });

        Assert.Equal([new("A", 10, 2.5, 2), new Sku("B", 20, 4, 2)], Read(book).Skus);
        Assert.DoesNotContain(Read(book).Warnings, warning => warning.Contains("Notes"));
    }

    [Fact]
    public void Lines_in_one_column_keep_their_row_numbers()
    {
        var book = Workbook(book => book.Sheet("S", ["sku;batch;demand_rate"], ["A;10;2"], [""], ["B;many;4"]));

        Assert.Equal(4, Assert.Throws<InvalidInputException>(() => Read(book)).Problems[0].Row);
    }

    [Theory]
    [InlineData("urgent\nB,900,22,3\nC,900,22,3,12", true)]
    [InlineData("Deliver to:\n12 Mill Road, Unit 4", false)]
    public void A_cell_that_has_swallowed_rows_is_pointed_out(string note, bool isPointedOut)
    {
        var book = Workbook(book => book.Sheet("S", [.. Headers, "note"], ["A", 600, 20, 25, note], ["D", 100, 2, 5, "x"]));

        Assert.Equal(isPointedOut, Read(book).Warnings.Any(warning => warning.StartsWith("Cell E2 holds lines", StringComparison.Ordinal)));
    }

    [Fact]
    public void Date_and_time_cells_are_read()
    {
        var day = new DateTime(2026, 3, 4);
        var book = Workbook(book => book.Sheet(
            "S",
            ["date", "time", "sku", "qty"],
            [day, TimeSpan.FromHours(6), "A", 5],
            [day.AddDays(1), TimeSpan.FromHours(12), "A", -5]));

        Assert.Equal((day, 0.25, 1.5), (Read(book).Origin, Read(book).History.Start, Read(book).History.End));
    }

    [Fact]
    public void With_several_tables_the_sheet_must_be_chosen()
    {
        var book = Workbook(book =>
        {
            book.Sheet("Notes", ["Read me"]);
            book.Sheet("North", Headers, ["N", 10, 1]);
            book.Sheet("South", Headers, ["S", 10, 1]);
            book.Sheet("Old", Headers, ["O", 10, 1]).Hide();
        });
        string First(string sheet) => Read(book, TwoHigh with { Sheet = sheet }).Skus[0].Name;

        Assert.Contains("Several sheets hold a table: 'North', 'South'. Give --sheet North", Refusal(book).Message);
        Assert.Equal(("S", "N", "O"), (First("south"), First("2"), First("Old")));
        Assert.Contains("no sheet 'East'", Refusal(book, TwoHigh with { Sheet = "East" }).Message);
    }

    [Fact]
    public void An_error_or_an_uncalculated_formula_is_not_taken_for_an_empty_cell()
    {
        var book = Workbook(book =>
        {
            book.Sheet("Notes", ["Read me"]);
            var sheet = book.Sheet("S", Headers, ["A", 10, 1], ["B", 10, 1], ["C", new DateTime(2026, 1, 2), 1]);
            sheet.Cell(2, 4).Value = XLError.DivisionByZero;
            sheet.Cell(3, 4).FormulaA1 = "2+3";
            sheet.Row(1).InsertRowsAbove(2);
        });

        Assert.Collection(
            Refusal(book).Problems,
            problem => Assert.Equal((4, "The cell holds the error #DIV/0!."), (problem.Row, problem.Cause)),
            problem => Assert.Equal((5, "The cell holds a formula that was never calculated."), (problem.Row, problem.Cause)),
            problem => Assert.Equal((6, "The cell holds a date or time, 2026-01-02."), (problem.Row, problem.Cause)));
    }

    [Fact]
    public void A_calculated_formula_is_read_as_its_value()
    {
        using var book = new XLWorkbook();
        using var stream = new MemoryStream();
        var sheet = book.Sheet("S", Headers, ["A", 10, 1], ["B", 10, 1]);
        (sheet.Cell(2, 4).FormulaA1, sheet.Cell(3, 4).FormulaA1) = ("2+3", "IF(1,\"\",2)");
        book.SaveAs(stream, new SaveOptions { EvaluateFormulasBeforeSaving = true });

        Assert.Equal([5, double.PositiveInfinity], Read(stream.ToArray()).Skus.Select(sku => sku.ProductionRate));
    }

    [Fact]
    public void A_truncated_workbook_is_called_damaged() =>
        Assert.Contains("damaged", Refusal(Workbook(book => book.Sheet("S", Headers))[..900]).Message);

    [Fact]
    public void A_workbook_that_unpacks_beyond_the_limit_is_refused()
    {
        using var stream = new MemoryStream();
        using (var archive = new ZipArchive(stream, ZipArchiveMode.Create))
        using (var entry = archive.CreateEntry("xl/sharedStrings.xml", CompressionLevel.Fastest).Open())
        {
            var million = new byte[1_000_000];
            for (var i = 0; i < 501; i++)
            {
                entry.Write(million);
            }
        }

        Assert.Contains("limit of 500,000,000 bytes", Refusal(stream.ToArray()).Message);
    }
}
