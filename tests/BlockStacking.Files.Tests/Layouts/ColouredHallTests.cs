using BlockStacking.Layout;
using BlockStacking.Planning;
using ClosedXML.Excel;

namespace BlockStacking.Files.Tests.Layouts;

public class ColouredHallTests
{
    private static readonly string[] Typed = ["##########", "#>>>..vvv#", "#>>>..vvv#", "#===.....#", "#===.....#", "##I####O##"];

    [Theory]
    [InlineData(9, 1)]
    [InlineData(2, 13)]
    public void Colours_with_a_legend_give_the_typed_hall(int legendRow, int legendColumn)
    {
        var typed = Hall.FromGrid([.. Typed.Select(row => new[] { row })], aisle: 2);

        Assert.Equal(typed, Read(sheet => AddLegend(sheet, legendRow, legendColumn, "Walls", "Aisle", "Staging", "Storage")));
    }

    [Fact]
    public void A_symbol_in_the_legend_says_what_other_words_mean() => Assert.Equal(
        5,
        Read(sheet =>
        {
            AddLegend(sheet, 9, 1, "Wall", "Floor", "Clear", "Blocklager");
            sheet.Cell(12, 1).Value = 0;
        }).Lanes.Count);

    [Theory]
    [InlineData("", "add a legend", null)]
    [InlineData("Wall,Floor,Clear", "not in the legend", 2)]
    [InlineData("Wall,Floor,Clear,Racks", "'Racks' does not say", 12)]
    public void Colours_that_nothing_explains_are_refused(string legend, string message, int? row)
    {
        var words = legend.Split(',', StringSplitOptions.RemoveEmptyEntries);
        var refusal = Assert.Throws<InvalidInputException>(() => Read(sheet => AddLegend(sheet, 9, 1, words)));

        Assert.Contains(message, refusal.Message);
        Assert.Equal(row, refusal.Problems[0].Row);
    }

    private static XLColor ColourOf(char symbol) => symbol switch
    {
        '.' => XLColor.White,
        '=' => XLColor.FromTheme(XLThemeColor.Accent1, 0.4),
        'v' or '>' => XLColor.FromTheme(XLThemeColor.Accent1),
        _ => XLColor.Black,
    };

    private static void AddLegend(IXLWorksheet sheet, int row, int column, params string[] words)
    {
        foreach (var (i, word) in words.Index())
        {
            sheet.Cell(row + i, column).Style.Fill.BackgroundColor = ColourOf("#.=>"[i]);
            sheet.Cell(row + i, column + 1).Value = word;
        }
    }

    // The typed hall in colours, with only its doors typed.
    private static Hall Read(Action<IXLWorksheet> finish)
    {
        using var book = new XLWorkbook();
        var sheet = book.AddWorksheet();
        foreach (var (y, row) in Typed.Index())
        {
            foreach (var (x, symbol) in row.Index())
            {
                sheet.Cell(y + 1, x + 1).Style.Fill.BackgroundColor = ColourOf(symbol);
                sheet.Cell(y + 1, x + 1).Value = char.IsUpper(symbol) ? $"{symbol}" : Blank.Value;
            }
        }

        finish(sheet);
        using var file = new MemoryStream();
        book.SaveAs(file);
        file.Position = 0;
        return BuildingFile.ReadPainted(file, new Length(2), cancellation: TestContext.Current.CancellationToken);
    }
}
