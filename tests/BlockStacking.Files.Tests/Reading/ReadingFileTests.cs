using BlockStacking.Planning;

namespace BlockStacking.Files.Tests.Reading;

public class ReadingFileTests
{
    // Version 1 with every key. Users keep such files, so this text stays as it is.
    private const string VersionOne = """
        {
          "schema": 1,
          "columns": {
            "sku": "物料",
            "status": ""
          },
          "sheets": [
            "March"
          ],
          "where": [
            "Plant=North"
          ],
          "encoding": "gb2312",
          "decimal_mark": "point",
          "date_order": "dmy",
          "units_per_pallet": 48,
          "stack_height": 3,
          "pallet_height": "1.5 m",
          "clear_height": "20 ft",
          "demand_per": "week",
          "production_per": "hour",
          "sku_details": "items.csv",
          "inbound": [
            "101"
          ],
          "outbound": [
            "601"
          ],
          "neutral": [
            "311"
          ],
          "store": [
            "WH"
          ],
          "infer_opening": true,
          "trust": "balances",
          "carry_counts": true,
          "sum_counts": true,
          "skip_bad_rows": true,
          "skip_hidden_rows": true
        }
        """;

    [Fact]
    public void Version_one_opens_whole_and_is_written_back_the_same()
    {
        var reading = ReadingFile.FromJson(VersionOne);

        Assert.Equal(
            ("物料", DateOrder.Dmy, Length.Metres(1.5), TimeUnit.Week),
            (reading.Columns["sku"], reading.DateOrder, reading.PalletHeight, reading.DemandPer));
        Assert.Equal(VersionOne.ReplaceLineEndings("\n"), ReadingFile.ToJson(reading));
    }

    [Fact]
    public void A_null_that_a_person_wrote_means_nothing()
    {
        var reading = ReadingFile.FromJson("""{ "schema": 1, "where": null, "store": [null], "columns": { "lot": null } }""");

        Assert.Equal((0, 0, ""), (reading.Where.Count, reading.Store.Count, reading.Columns["lot"]));
    }

    [Fact]
    public void The_SKU_details_are_found_from_the_readings_folder()
    {
        using var folder = new TempFolder();
        var details = folder.Write("tables/items.csv", "");

        ReadingFile.Write(new ReadOptions { SkuDetails = details }, folder.PathOf("reading.json"));

        Assert.Contains("\"tables/items.csv\"", File.ReadAllText(folder.PathOf("reading.json")));
        Assert.Equal(details, Path.GetFullPath(ReadingFile.Read(folder.PathOf("reading.json")).SkuDetails));
    }

    [Theory]
    [InlineData("""{ "schema": 2, "new": 1 }""", "of version '2'")]
    [InlineData("""{ "stack_height": 3 }""", "no \"schema\"")]
    [InlineData("""{ "schema": 1, "stack_hieght": 3 }""", "at 'stack_hieght'")]
    [InlineData("""{ "schema": 1, "date_order": "dym" }""", "at 'date_order'")]
    [InlineData("""{ "schema": 1, "columns": { "skew": "A" } }""", "no field 'skew'")]
    [InlineData("""{ "schema": 1, "units_per_pallet": 0 }""", "out of range")]
    [InlineData("sku,batch", "line 1")]
    public void A_slip_in_an_edited_reading_is_named(string json, string cause) =>
        Assert.Contains(cause, Assert.Throws<InvalidInputException>(() => ReadingFile.FromJson(json)).Message);
}
