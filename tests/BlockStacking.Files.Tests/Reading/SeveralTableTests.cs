using BlockStacking.Files.Tests.Reading.Disguises;
using static BlockStacking.Files.Tests.Reading.Samples;

namespace BlockStacking.Files.Tests.Reading;

public class SeveralTableTests
{
    private static readonly object[] Movements = ["day", "sku", "qty"];

    [Fact]
    public void Sheets_of_periods_that_follow_one_another_are_one_history() => Assert.Equal(
        [5],
        MeanStocks(Read(Workbook(book =>
        {
            book.Sheet("Late", Movements, [2, "A", -2], [4, "A", -4]);
            book.Sheet("Early", Movements, [0, "A", 8], [0, "A", -2]);
        }))));

    [Fact]
    public void Sheets_of_the_same_period_are_asked_about_and_may_be_joined()
    {
        var book = Workbook(book =>
        {
            book.Sheet("North", Movements, [0, "A", 6], [2, "A", -6]);
            book.Sheet("South", Movements, [0, "A", 1], [2, "A", -1]);
        });

        Assert.Contains("--sheet North", Refusal(book).Message);
        Assert.Equal([7], MeanStocks(Read(book, TwoHigh with { Sheets = ["*"] })));
    }

    [Fact]
    public void Stock_lists_take_their_dates_from_the_names_of_their_files()
    {
        var archive = Containers.Zip(("stock_2026-03-02.csv", "Item,Stock\nA,4\n"), ("stock_2026-03-09.csv", "Item,Stock\nA,10\n"));

        Assert.Equal((new DateTime(2026, 3, 2), 7d), (Read(archive).Origin, MeanStocks(Read(archive))[0]));
    }

    [Fact]
    public void Files_of_receipts_and_of_issues_go_by_their_names_or_are_asked_about()
    {
        using var folder = new TempFolder();
        const string Arrivals = "day,sku,qty\n0,A,6\n2,A,2\n";
        const string Departures = "day,sku,qty\n1,A,3\n3,A,5\n";
        string[] named = [folder.Write("receipts.csv", Arrivals), folder.Write("sales_2026.csv", Departures)];
        string[] nameless = [folder.Write("a.csv", Arrivals), folder.Write("b.csv", Departures)];

        // 6, 3 and 5 pallets for a day each.
        Assert.Equal(14 / 3d, MeanStocks(InventoryFile.Inspect(named, TwoHigh).Inventory)[0], 1e-8);
        Assert.Equal(2, InventoryFile.Inspect(nameless, TwoHigh).Questions.Count);
        Assert.Equal(
            14 / 3d,
            MeanStocks(InventoryFile.Inspect(nameless, TwoHigh with { Inbound = ["a.csv"], Outbound = ["b.csv"] }).Inventory)[0],
            1e-8);
    }

    [Fact]
    public void A_sheet_called_Input_is_no_list_of_arrivals() => Assert.Equal(
        [6],
        MeanStocks(Read(Workbook(book =>
        {
            book.Sheet("Notes", ["Read me"]);
            book.Sheet("Input", ["week", "sku", "pallets"], [1, "A", 4], [2, "A", 8]);
        }))));

    [Fact]
    public void A_file_given_twice_or_of_another_kind_is_refused()
    {
        using var folder = new TempFolder();
        var log = folder.Write("log.csv", "day,sku,qty\n0,A,6\n2,A,-2\n");

        Assert.Contains("given twice", InventoryFile.Inspect([log, log]).Problems[0].Cause);
        Assert.Contains("different kinds", InventoryFile.Inspect([log, folder.Write("skus.csv", "sku,batch\nA,5\n")]).Problems[0].Cause);
    }
}
