using System.Globalization;
using System.Text;
using CsCheck;
using static BlockStacking.Files.Tests.Reading.Samples;

namespace BlockStacking.Files.Tests.Reading;

public class TextFileTests
{
    private const string Clean = "sku,batch,demand_rate\n007,1250,2.5\nKäse,40,0.125\n";

    private static readonly Sku[] Expected = [new("007", 1250, 2.5, 2), new("Käse", 40, 0.125, 2)];

    static TextFileTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    public void Common_encodings_need_no_option(string name, bool marked)
    {
        var inventory = Read(Encoding.GetEncoding(name).GetBytes((marked ? "\ufeff" : "") + Clean));

        Assert.Equal(Expected, inventory.Skus);
        Assert.Equal(name == "windows-1252", inventory.Notes.Any(note => note.Contains("--encoding")));
    }

    [Fact]
    public void Another_code_page_is_read_when_named() => Assert.Equal(
        "Сыр", Read(Encoding.GetEncoding(1251).GetBytes(Clean.Replace("Käse", "Сыр")), TwoHigh with { Encoding = "windows-1251" })
            .Skus[1].Name);

    [Fact]
    public void A_file_in_two_encodings_is_refused_at_its_line() =>
        Assert.StartsWith(
            "Line 4 is not utf-8", Refusal([.. Encoding.UTF8.GetBytes(Clean), .. Encoding.Latin1.GetBytes("Öl,1,1")]).Message);

    [Theory]
    [InlineData("sku;batch;demand_rate|007;1250;2,5|Käse;40;0,125")]
    [InlineData("sku;batch;demand_rate|007;1.250;2,5|Käse;40;0,125")]
    [InlineData("sku\tbatch\tdemand_rate|007\t1,250\t2.5|Käse\t40\t.125")]
    [InlineData("sku,batch,demand_rate|007,\"1,250\",2.5|Käse,40.0,1.25E-1")]
    [InlineData("sep=^|sku^batch^demand_rate|007^1 250^2,5|Käse^40^0,125")]
    [InlineData("sku,batch,demand_rate\r007,1250,2.5\r\nKäse,40,0.125\r\n\r\n")]
    [InlineData("Stock plan, March|Printed: today||sku,batch,demand_rate||007,1250,2.5|   |Käse,40,0.125|,,|Total,1290,")]
    [InlineData("\"SKU\", \"Batch Size\", \"Demand Rate\"| \"007\" , 1250 , 2.5|Ka\u0308se\0,40,0.125")]
    [InlineData("Note,DemandRate,Lot-Size,Item No.,|12\" pipe,2.5,1250,=\"007\",|\"two|lines\",0.125,40,Käse,")]
    [InlineData("Description,Artikelnummer,Losgröße,Bedarf|a,007,1250,2.5|Description,Artikelnummer,Losgröße,Bedarf|b,Käse,40,0.125")]
    public void However_it_is_saved_the_table_is_the_same(string table) => Assert.Equal(Expected, Read(table).Skus);

    [Fact]
    public void Any_table_survives_any_way_of_saving_it()
    {
        var names = Gen.Char["ab0 ,;\"'\t-=é漢"].Array[0, 6].Select(letters => $"x{new string(letters)}");
        var rows = Gen.Select(names, Gen.Int[1, 999_999], Gen.Int[1, 99_999_999]).Array[1, 6];
        var styles = Gen.Select(
            Gen.OneOf(",", ";", "\t"),
            Gen.OneOf("\n", "\r\n", "\r"),
            Gen.OneOf((".", ""), (".", ","), (",", ""), (",", "."), (",", "\u00a0"), (".", "'")),
            Gen.OneOf(Encoding.UTF8, new UTF8Encoding(false), Encoding.Unicode),
            Gen.OneOf("", "Title", "A; b, c"));
        Gen.Select(rows, styles, Gen.Shuffle(new[] { 0, 1, 2 })).Check(
            test =>
            {
                var (values, (separator, lineEnd, (mark, group), encoding, title), order) = test;
                var numbers = new NumberFormatInfo { NumberDecimalSeparator = mark, NumberGroupSeparator = group };
                var skus = values.Select((row, i) => new Sku($"{row.Item1}{i}", row.Item2, row.Item3 / 100d, 2)).ToList();
                string Quote(string cell) =>
                    cell.Contains(separator) || cell.Contains('"') ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell;
                string Line(params string[] cells) => string.Join(separator, order.Select(column => Quote(cells[column])));
                var lines =
                    skus.Select(sku => Line(sku.Name, sku.Batch.ToString("N0", numbers), sku.DemandRate.ToString("N2", numbers)));
                var text = string.Join(lineEnd, [title, Line("sku", "batch", "demand_rate"), .. lines]);

                Assert.Equal(skus, Read([.. encoding.Preamble, .. encoding.GetBytes(text)]).Skus);
            },
            count: 300);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void A_damaged_table_is_read_or_refused_but_never_crashes()
    {
        var tables = Gen.OneOf(
            Clean,
            "date;sku;stock\n31.01.2026;A;1,5\n2026-02-01 10:00;A;7\n",
            "t,sku,qty,type,lot,opening\n1,A,5,in,x,1\n2,A,3,out,,\n");
        var edits = Gen.Select(
            Gen.Int[0, 999], Gen.OneOf("\"", ",", ";", "\n", "-", "e9", ".", "0", ":", "99999999999", "\0", "é", "(", "/"));
        var outcomes = new HashSet<string>();
        Gen.Select(tables, edits.Array[1, 3]).Check(
            test =>
            {
                var text = test.Item2.Aggregate(test.Item1, (damaged, edit) => damaged.Insert(edit.Item1 % damaged.Length, edit.Item2));
                outcomes.Add(Record.Exception(() => Read(text))?.GetType().Name ?? "read");
                Assert.Subset(new HashSet<string> { "read", nameof(InvalidInputException) }, outcomes);
            },
            count: 600);

        Assert.Equal(2, outcomes.Count);
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("sku,batch,demand_rate||", "no data below the header")]
    [InlineData("A,10,1|B,20,2", "no header row")]
    [InlineData("sku,run,demand_rate|A,10,1", "--column batch=run")]
    [InlineData("sku,batch,batch,demand_rate|A,10,20,1", "--column batch=B")]
    [InlineData("sku,batch,demand_rate|A,1,250,2", "row 2, SKU 'A': The row has 4 cells")]
    [InlineData("sku,batch,demand_rate,note|A,10,1,\"open|B,20,2,x|", "row 2: A quote")]
    [InlineData("sku,batch,demand_rate,note|A,10,1,\"open|B,20,2,shut\"|C,5,1,", "row 2: A quote")]
    [InlineData("sku,batch,demand_rate|A,\"1,250\",2", "--decimal-mark")]
    [InlineData("sku,batch,demand_rate|A,1.250,2", "--decimal-mark")]
    [InlineData("sku;batch;demand_rate|A;10;2,5|B;10;2.5", "different decimal mark from '2,5' in row 2")]
    public void What_cannot_be_read_safely_is_refused_with_its_cause(string table, string cause) =>
        Assert.Contains(cause, Refusal(table).Message);

    [Theory]
    [InlineData(DecimalMark.Point, 1250)]
    [InlineData(DecimalMark.Comma, 1.25)]
    public void The_option_settles_an_ambiguous_number(DecimalMark mark, double rate) =>
        Assert.Equal(rate, Read("sku;batch;demand_rate|A;10;1,250", TwoHigh with { DecimalMark = mark }).Skus[0].DemandRate);

    [Fact]
    public void What_was_decided_or_skipped_is_noted()
    {
        var inventory = Read("Item;Lot;Sales;Colour|A;1.250;2;red|a;10;0,5;|Total;;;");

        Assert.Collection(
            inventory.Notes,
            note => Assert.Equal("Read 'Item' as sku, 'Lot' as batch, 'Sales' as demand_rate.", note),
            note => Assert.Equal("Columns not used: 'Colour'.", note),
            note => Assert.StartsWith("Read '1.250' as 1250, going by '0,5' in row 3.", note),
            note => Assert.Contains("totals or repeated headers (row 4)", note));
        Assert.Contains("separate SKUs: 'A', 'a'", inventory.Warnings[1]);
    }

    [Theory]
    [InlineData("run")]
    [InlineData(" RUN ")]
    [InlineData("B")]
    public void A_column_is_named_by_its_header_or_letter(string header) =>
        Assert.Equal(10, Read("sku,Run,batch,demand_rate|A,10,99,1", Column("batch", header)).Skus[0].Batch);

    [Fact]
    public void A_column_or_field_that_does_not_exist_is_refused()
    {
        Assert.Contains("no column 'speed'", Refusal(Clean, Column("production_rate", "speed")).Message);
        Assert.Contains("no field 'speed'", Assert.Throws<InvalidInputException>(() => Column("speed", "batch")).Message);
    }

    [Fact]
    public void Too_many_rows_are_refused_before_any_is_parsed() =>
        Assert.Contains("limit of 10,000,000 rows", Refusal(new string('|', 10_000_002)).Message);

    [Fact]
    public void The_culture_of_the_program_changes_nothing()
    {
        CultureInfo.CurrentCulture =
            new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = "." } };

        Assert.Equal(Expected, Read(Clean).Skus);
        Assert.Contains("2.5 is out of range", Refusal("sku,batch,demand_rate|A,2.5,1").Message);
    }
}
