using System.Text;
using BlockStacking.Files.Reading;
using BlockStacking.Files.Tests.Reading.Disguises;
using CsCheck;

namespace BlockStacking.Files.Tests.Reading;

/// <summary>Seeded nonsense, made of the pieces that the parsers act on. BLOCKSTACKING_FUZZ multiplies the number of cases.</summary>
public class FuzzTests
{
    private static readonly int Scale = int.TryParse(Environment.GetEnvironmentVariable("BLOCKSTACKING_FUZZ"), out var scale) ? scale : 1;

    private static readonly Gen<string> Figures = Pieces(
        "0", "1", "9", "12", "31", "53", "2026", "9999", "0001", "99999999999999999999", "-", "+", ".", ",", ":", "/", " ", "(", ")", "'",
        "=\"", "\"",
        "e", "E+308", "T", "Z", "W", "Q", "PM", "+14:00", "Mar", "mai", "年", "月", "１", "٣", "\u2212", "\u00a0", "\0", "\ud83d", "PAL", "kg/day", "#N/A");

    private static readonly Gen<string> Headers = Pieces(
        "Qty", "in", "per", "/", "(", ")", "[", " ", "_", "pallet", "cases", "4", "999999999999", "weeks", "s", "min", "Stock", "Item",
        "ID", "Date", "%", "€",
        "数量", "托", "İ", "ß", "ǅ", "\u0301", "\ud83d", "\uffff", "\n", "'000", "Total", "Level", "d", "٣");

    [Fact]
    public void A_number_is_finite_or_is_none() => Figures.Check(
        text =>
        {
            var readings = NumberText.Read(text);
            Assert.False(double.IsInfinity(readings.First) || double.IsInfinity(readings.Second));
            Assert.True(readings.Valid == 0 || text.Any(char.IsDigit));
        },
        count: 5_000 * Scale);

    [Fact]
    public void A_date_lies_in_the_calendar_or_is_none() => Figures.Check(
        text =>
        {
            var readings = new DateText().Read(text);
            Assert.All([readings.First, readings.Second, readings.Third], seconds => Assert.False(Math.Abs(seconds) > 4e11));
        },
        count: 3_000 * Scale);

    [Fact]
    public void A_header_has_one_meaning_whatever_spaces_surround_it() => Headers.Check(
        text => Assert.Equal(new Heading(text).Meaning.Claims, new Heading($" {text} ").Meaning.Claims),
        count: 3_000 * Scale);

    [Fact]
    [Trait("Speed", "Slow")]
    public void A_table_of_nonsense_is_read_or_explained() => Gen.Select(Headers.Array[2], Figures.Array[4], Gen.Int[0, 5]).Check(
        test =>
        {
            var (headers, cells, shape) = test;
            string[] known =
            [
                "time\tsku\tqty", "Week\tItem\tStock", "sku\tbatch\tdemand", $"Date\tItem\t{headers[1]}", $"{cells[3]}\tItem\t{cells[2]}",
                "Year\tMonth\tStock",
            ];
            var text = $"{known[shape]}\t{headers[0]}\n{cells[0]}\t1\t5\t{cells[1]}\n3\t1\t{cells[2]}\t2\n{cells[3]}\t2\t-1\t7\n";
            AssertReadOrExplained(Encoding.UTF8.GetBytes(text));
        },
        count: 1_000 * Scale);

    [Fact]
    public void A_damaged_file_of_any_format_is_read_or_explained()
    {
        for (var seed = 0; seed < 200 * Scale; seed++)
        {
            var random = new Random(seed);
            var file = Containers.All.Values.ElementAt(seed % Containers.All.Count)(new Disguise(new KnownHistory(random), random).Rows);
            for (var edits = random.Next(1, 6); edits > 0; edits--)
            {
                file[random.Next(file.Length)] = (byte)(random.Next(2) == 0 ? random.Next(256) : "\n,;\"<>-9"[random.Next(8)]);
            }

            AssertReadOrExplained(random.Next(4) == 0 ? file[..random.Next(file.Length)] : file);
        }
    }

    private static Gen<string> Pieces(params string[] pieces) => Gen.OneOf(pieces).Array[1, 7].Select(string.Concat);

    private static void AssertReadOrExplained(byte[] file)
    {
        var inspection = InventoryFile.Inspect(new MemoryStream(file), Samples.TwoHigh);

        Assert.Equal(inspection.Inventory is null, inspection.Problems.Count + inspection.Questions.Count > 0);
        Assert.All(inspection.Problems, problem => Assert.NotEmpty(problem.Remedy));
        Assert.All(inspection.Questions, question => Assert.NotEmpty(question.Choices));
        Assert.StartsWith("{", inspection.ToJson());
    }
}
