using System.Text;
using BlockStacking.Planning;
using ClosedXML.Excel;

namespace BlockStacking.Files.Tests.Reading;

/// <summary>Puts a table in a file and reads it. In the text of a table, | stands for a line break.</summary>
internal static class Samples
{
    public static readonly ReadOptions TwoHigh = new() { StackHeight = 2 };

    public static Inventory Read(string table, ReadOptions options = null) =>
        Read(Encoding.UTF8.GetBytes(table.Replace('|', '\n')), options);

    public static Inventory Read(byte[] content, ReadOptions options = null)
    {
        using var folder = new TempFolder();
        File.WriteAllBytes(folder.PathOf("table"), content);
        return InventoryFile.Read(folder.PathOf("table"), options ?? TwoHigh, cancellation: TestContext.Current.CancellationToken);
    }

    public static Inspection Inspect(string table, ReadOptions options = null) =>
        InventoryFile.Inspect(new MemoryStream(Encoding.UTF8.GetBytes(table.Replace('|', '\n'))), options ?? TwoHigh);

    public static InvalidInputException Refusal(string table, ReadOptions options = null) =>
        Assert.Throws<InvalidInputException>(() => Read(table, options));

    public static InvalidInputException Refusal(byte[] content, ReadOptions options = null) =>
        Assert.Throws<InvalidInputException>(() => Read(content, options));

    public static ReadOptions Column(string field, string header) =>
        TwoHigh with { Columns = new Dictionary<string, string> { [field] = header } };

    public static double[] MeanStocks(Inventory inventory) =>
        [.. inventory.History.Stocks().Select(stock => Math.Round(stock.MeanStock, 9))];

    public static byte[] Workbook(Action<XLWorkbook> fill)
    {
        using var book = new XLWorkbook();
        using var stream = new MemoryStream();
        fill(book);
        book.SaveAs(stream);
        return stream.ToArray();
    }

    public static IXLWorksheet Sheet(this XLWorkbook book, string name, params object[][] rows)
    {
        var sheet = book.AddWorksheet(name);
        sheet.Cell(1, 1).InsertData(rows);
        return sheet;
    }
}
