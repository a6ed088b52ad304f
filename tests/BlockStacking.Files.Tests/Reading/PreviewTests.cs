using System.Text;

namespace BlockStacking.Files.Tests.Reading;

public class PreviewTests
{
    private static readonly ReadOptions TwoHigh = new() { StackHeight = 2 };

    [Fact]
    public void A_preview_has_the_title_the_first_rows_and_a_total_far_below()
    {
        var items = Enumerable.Range(1, 100).Select(item => $"Item {item},2");

        var preview = PreviewOf(["Stock list", "", "sku,pallets on hand", .. items, "Total,200"], TwoHigh);

        Assert.Equal(["A", "B"], preview.Letters);
        Assert.Equal([1, 3], preview.Rows.Where(row => row.IsHeader).Select(row => row.Number));
        Assert.Equal(["Item 1", "2"], preview.Rows[2].Cells);
        Assert.Equal(41, preview.Rows.Count);
        Assert.Equal(104, Assert.Single(preview.Rows, row => row.LeftOut is not null).Number);
    }

    [Fact]
    public void No_row_that_was_left_out_is_shown_unmarked()
    {
        var items = Enumerable.Range(1, 100).Select(item => $"Item {item},{(item % 10 == 0 ? "North" : "South")},2");

        var preview = PreviewOf(["sku,site,pallets on hand", .. items], TwoHigh with { Where = ["site=North"] });

        Assert.Equal(Enumerable.Range(1, 40), preview.Rows.Take(40).Select(row => row.Number));
        Assert.All(preview.Rows, row => Assert.Equal(row.Cells[1] == "South", row.LeftOut is not null));
    }

    [Fact]
    public void Each_of_several_tables_has_its_own_marks()
    {
        static StreamedFile File(string name, string text) => new(name, new MemoryStream(Encoding.UTF8.GetBytes(text)));
        StreamedFile[] files =
        [
            File("a.csv", "day,Item,Type,Pallets\n1,A,in,6\n2,A,Transfer,4\n2,A,out,1"),
            File("b.csv", "day,Item,Type,Pallets\n3,A,Transfer,1\n4,A,out,2\n,Total,,3"),
        ];

        var previews = InventoryFile.InspectStreams(files, TwoHigh).Previews;

        Assert.Equal([[3], [2, 4]], previews.Select(table => table.Rows.Where(row => row.LeftOut is not null).Select(row => row.Number)));
    }

    [Theory]
    [InlineData("sku,2026-01-05,2026-01-12,2026-01-19", "Tea,4,5,6")]
    [InlineData("Dear all,thanks,again,then", "See,you,all,soon")]
    public void A_wide_table_or_an_unknown_one_is_shown_as_it_stands(string first, string second) =>
        Assert.Equal([first, second], PreviewOf([first, second], TwoHigh).Rows.Select(row => string.Join(',', row.Cells)));

    [Fact]
    public void Every_field_on_offer_can_be_named() =>
        Assert.Contains("sku", new ReadOptions { Columns = ColumnMeaning.Fields.ToDictionary(field => field) }.Columns.Keys);

    private static TablePreview PreviewOf(string[] lines, ReadOptions options)
    {
        using var file = new MemoryStream(Encoding.UTF8.GetBytes(string.Join('\n', lines)));
        return Assert.Single(InventoryFile.Inspect(file, options).Previews);
    }
}
