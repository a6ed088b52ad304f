using System.Text;
using System.Text.Json.Nodes;
using BlockStacking.Planning;
using static System.FormattableString;
using static BlockStacking.Files.Tests.Reading.Samples;

namespace BlockStacking.Files.Tests.Reading;

/// <summary>Questions and doubts as values, and what their choices give. The stocks are worked out by hand.</summary>
public class ChoiceTests
{
    private static readonly ReadOptions InPallets = TwoHigh with { UnitsPerPallet = 1 };

    [Fact]
    public void Each_choice_says_what_it_gives()
    {
        var question = Assert.Single(Inspect("Item,Warehouse,Pallets|A,North,5|A,South,7|B,South,1").Questions);

        Assert.Equal("several_sites", question.Code);
        Assert.Equal([5, 8, 13, 13], question.Choices.Select(choice => choice.PalletsOnHand));
    }

    [Fact]
    public void A_choice_is_applied_without_a_command_line()
    {
        const string Table = "Item,On hand (cases)|A,480|B,130";
        var choice = Inspect(Table).Questions[0].Choices[0];

        Assert.Equal([8, 3], MeanStocks(Read(Table, choice.ApplyTo(TwoHigh, "60"))));
        Assert.Contains("needs a value", Assert.Throws<InvalidInputException>(() => choice.ApplyTo(TwoHigh)).Message);
        Assert.Contains("'many' is not a number", Assert.Throws<InvalidInputException>(() => choice.ApplyTo(TwoHigh, "many")).Message);
    }

    [Fact]
    public void A_page_gets_the_same_remarks_without_flags()
    {
        var inspection = Inspect("Item,Site,Stock|A,N,5|B,N,7|C,S,1", TwoHigh with { Where = ["Site=N"] });
        var plain = inspection.WithoutFlags();

        Assert.Equal("that --where does not select", inspection.LeftOut[0].Reason);
        Assert.Contains("Left out 1 row that your conditions do not select (row 4).", plain.Notes);
        Assert.Contains("--units-per-pallet N", inspection.Warnings[0]);
        Assert.EndsWith("read as pallets. They may be cases or pieces.", plain.Warnings[0]);
        Assert.Equal(plain.Warnings, plain.Inventory.Warnings);
        Assert.Equal(plain.Notes, plain.Inventory.Notes);
        Assert.Equal(inspection.Doubts.Select(doubt => doubt.Choices), plain.Doubts.Select(doubt => doubt.Choices));
    }

    [Fact]
    public void A_fault_that_ends_the_reading_is_told_without_flags_too()
    {
        var inspection = Inspect("Item,Stock|A,5", TwoHigh with { Sheet = "May" });

        Assert.Equal("Choose no sheet (leave out --sheet).", inspection.Problems[0].Remedy);
        Assert.Equal("Choose no sheet.", inspection.WithoutFlags().Problems[0].Remedy);
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(9, true)]
    public void A_doubt_whose_choices_all_give_the_same_is_dropped(int quantity, bool isKept)
    {
        var inspection = Inspect(Invariant($"day,Item,Pallets,Posted|0,A,6,Yes|1,A,{quantity},No|2,A,-6,Yes"));

        Assert.Equal(isKept, inspection.Doubts.Any(doubt => doubt.Code == "marked_rows"));
    }

    [Fact]
    public void The_doubt_that_moves_the_answer_most_comes_first()
    {
        var doubts = Inspect("day,Item,Site,Pallets,Posted|0,A,N,60,Yes|0,A,S,40,Yes|1,A,N,1,No|2,A,N,-60,Yes").Doubts;

        Assert.Equal(["several_sites", "marked_rows"], doubts.Select(doubt => doubt.Code).Except(["opening_stock"]));
    }

    [Fact]
    public void A_large_file_is_judged_from_its_top_and_says_so()
    {
        var rows = Enumerable.Range(0, 300_000).Select(row => Invariant($"{row / 2},A,{(row % 2 == 0 ? "N,3" : "S,4")}"));
        var choice = Inspect($"day,Item,Site,Pallets|{string.Join('|', rows)}").Questions[0].Choices[0];

        Assert.Equal(("--where Site=N", 3, 5_000), (choice.ToString(), choice.PalletsOnHand, choice.SampleRows));
    }

    [Fact]
    public void The_JSON_has_the_doubts_beside_the_warnings()
    {
        var json = JsonNode.Parse(Inspect("Item,On hand|A,4|B,5").ToJson());
        var doubt = json["doubts"][0];

        Assert.Equal(("unit_assumed", "B 'On hand'"), ((string)doubt["code"], (string)doubt["column"]));
        Assert.Equal($"{doubt["cause"]} {doubt["remedy"]}", (string)json["warnings"][0]);
        Assert.Equal(9, (double)doubt["choices"][0]["pallets_on_hand"]);
    }

    [Theory]
    [InlineData("Item,Material Code,Bin,Stock|10,K1,a,4|20,K2,b,5|10,K2,c,1|20,K3,d,20|30,K1,e,2", "rival_sku", 32)]
    [InlineData("day,Item,Type,Qty|0,A,Receipt,9|1,A,Sale,-4|1,A,Recount,6|2,A,Sale,-1", "guessed_direction", 7.5)]
    public void A_rival_that_is_as_likely_and_far_apart_is_asked(string table, string code, double pallets)
    {
        var question = Inspect(table, InPallets).Questions[0];

        Assert.Equal(code, question.Code);
        Assert.Equal(pallets, question.Choices[^1].PalletsOnHand);
    }

    [Theory]
    [InlineData("day,Item,Cd,Qty,Balance|0,A,R,9,9|1,A,V,2,7|2,A,X,3,4|3,A,R,4,8|4,A,V,1,7", "--inbound R --outbound V --outbound X", 7)]
    [InlineData("day,Item,Cd,Qty,Balance|4,A,2,1,7|3,A,1,4,8|2,A,2,3,4|1,A,2,2,7|0,A,1,9,9", "--inbound 1 --outbound 2", 7)]
    [InlineData("day,Gudang,Tea,Rice,Oats|0,N,1,2,9|0,S,5,1,1|1,N,3,3,8|1,S,2,2,1", "--column location=Gudang", 19)]
    public void Another_kind_of_table_is_among_the_choices(string table, string flags, double pallets) => Assert.Contains(
        Inspect(table, InPallets).Questions[0].Choices,
        choice => choice.ToString().EndsWith(flags, StringComparison.Ordinal) && choice.PalletsOnHand == pallets);

    // Release two planned each of these, and may have been right.
    [Theory]
    [InlineData("Material,Unrestricted,In quality inspection,Blocked|A,10,4,2|B,6,0,3", 16, "--inbound Blocked", 25)]
    [InlineData("Material,Unrestricted,Blocked|A,100,1|B,60,0", 160, "--inbound Blocked", 161)]
    public void A_reading_that_could_be_right_is_planned_and_its_warning_gives_the_rival(string table, int read, string flag, int rival)
    {
        var inspection = Inspect(table, InPallets);

        Assert.Equal(read, inspection.Inventory.History.OpeningStock.Sum());
        Assert.Matches(Invariant($@"{flag} \([^(]*: {rival} pallets\)"), inspection.Warnings[0]);
    }

    [Fact]
    public void A_count_that_later_departures_would_overdraw_is_a_correction()
    {
        var inspection = Inspect("day,Item,Type,Qty|0,A,Receipt,50|1,A,Recount,2|2,A,Sale,-40|3,A,Sale,-1", InPallets);

        Assert.Equal([(50 + 52 + 12) / 3d], MeanStocks(inspection.Inventory));
        Assert.Contains(inspection.Doubts, doubt => doubt.Code == "guessed_direction");
    }

    [Theory]
    [InlineData(6, "doubt")]
    [InlineData(12, "question")]
    public void Fleeting_counts_stop_the_plan_only_if_nine_SKUs_in_ten_are_always_missing(int skus, string severity)
    {
        var rows = Enumerable.Range(1, 24).Select(day => Invariant($"2026-01-{day:00},K{day % skus},5"));

        var inspection = Inspect($"Date,Item,Pallets|{string.Join('|', rows)}");

        var open = (severity == "doubt" ? inspection.Doubts : inspection.Questions).Single(one => one.Code == "sparse_dates");
        Assert.Contains(open.Choices, choice => choice.PalletsOnHand == 24 * 5);
    }

    [Theory]
    [InlineData(InventoryKind.Counts, (4 + 5 + 0) / 3d)]
    [InlineData(InventoryKind.Movements, (4 + 9) / 2d)]
    public void The_user_may_say_what_kind_of_table_it_is(InventoryKind kind, double mean) =>
        Assert.Equal([mean], MeanStocks(Read("day,Item,Qty|0,A,4|1,A,5|2,A,-1", InPallets with { Kind = kind })));

    [Fact]
    public void With_the_kind_and_the_columns_given_nothing_more_is_guessed()
    {
        const string Table = "Ref,Touched,Held|A,2026-01-05,4|A,2026-02-05,6|B,2026-01-05,1|B,2026-02-05,1";
        var named = InPallets with { Columns = new Dictionary<string, string> { ["sku"] = "Ref", ["stock"] = "Held" }, SumCounts = true };

        Assert.Equal([5, 1], MeanStocks(Read(Table, named)));
        Assert.Equal([10, 2], MeanStocks(Read(Table, named with { Kind = InventoryKind.Counts })));
    }

    [Fact]
    public void Each_pallet_id_is_one_pallet()
    {
        var inspection =
            Inspect("Item,SSCC,Stock,Unit|A,71,40,CS|A,72,15,CS|A,72,25,CS|B,73,900,KG|B,74,0,KG|B,,3,KG", Column("pallet_id", "SSCC"));

        Assert.Equal([2, 1], MeanStocks(inspection.Inventory));
        Assert.Equal([[4], [7]], inspection.LeftOut.Select(rows => rows.Rows));
    }

    [Fact]
    public void A_date_of_receipt_makes_one_stock_list() =>
        Assert.Equal([6, 3], MeanStocks(Read("Item,Date,Pallets|A,2026-01-05,4|A,2026-02-01,2|B,,3", Column("received", "Date"))));

    [Theory]
    [InlineData("0,A,C,10|1,A,out,4|2,A,C,5|3,A,in,1|4,A,out,1", (10 + 6 + 5 + 6) / 4d)]
    [InlineData("4,A,out,1|3,A,in,1|2,A,C,5|1,A,out,4|0,A,C,10", (10 + 6 + 5 + 6) / 4d)]
    [InlineData("0,A,out,2|1,A,C,7|2,A,in,3|3,A,C,0|4,A,in,1", (7 + 7 + 10 + 0) / 4d)]
    [InlineData("0,A,opening,9|0,A,out,2|1,A,C,3|1,A,C,2|2,A,in,1", (7 + 5) / 2d)]
    public void A_stocktake_states_the_level(string rows, double mean) =>
        Assert.Equal([mean], MeanStocks(Read($"day,Item,Type,Pallets|{rows}", TwoHigh with { Stocktake = ["C"] })));

    [Fact]
    public void One_SKUs_two_units_are_never_added()
    {
        var inspection = Inspect("day,Item,Qty,UoM|0,A,240,Units|1,A,-10,Dozens", TwoHigh with { UnitsPerPallet = 120 });

        Assert.Contains("both in 'Units' and in 'Dozens'", Assert.Single(inspection.Problems).Cause);
    }

    [Fact]
    public void Many_faults_of_one_kind_are_one_message()
    {
        var rows = Enumerable.Range(0, 600).Select(row => Invariant($"K{row},{(row % 6 == 0 ? "some" : "4")}"));
        var problem = Assert.Single(Inspect($"Item,Pallets|{string.Join('|', rows)}").Problems);

        Assert.Equal("'some' is not a number. The same kind of fault is in 99 more rows (8, 14, 20, 26, 32, …).", problem.Cause);
    }

    [Fact]
    public void Demand_per_annum_is_per_year() => Assert.Equal(
        (3650, 365 * 40), Read("Item,Batch,Demand (p.a.),Production per day|A,100,3650,40")
            .Skus.Select(sku => (sku.DemandRate, sku.ProductionRate)).Single());

    [Theory]
    [InlineData("Period,Item,Pallets|2025.51,A,3|2025.52,A,6|2026.01,A,9")]
    [InlineData("Item,2025.51,2025.52,2026.01|A,3,6,9")]
    [InlineData("Week,Item,Pallets|2025.50,A,2|2025.51,A,4|2025.52,A,8|2026.1,A,10")]
    [InlineData("Week,Item,Pallets|2025.52,A,3|2026.1,A,6|2026.2,A,9")]
    [InlineData("Week,Item,Pallets|2025.09,A,3|2025.1,A,6|2025.11,A,9")]
    [InlineData("Week,Item,Pallets|25.51,A,3|25.52,A,6|26.01,A,9")]
    [InlineData("Period,Item,Pallets|2025/51,A,3|2025/52,A,6|2026/01,A,9")]
    public void Weeks_with_a_point_run_across_New_Year(string table) => Assert.Equal([6], MeanStocks(Read(table)));

    [Fact]
    public void Several_files_and_their_details_are_read_from_streams()
    {
        static StreamedFile File(string name, string text) => new(name, new MemoryStream(Encoding.UTF8.GetBytes(text)));
        StreamedFile[] lists = [File("2026-01-01.csv", "Item,Cases\nA,40"), File("2026-01-02.csv", "Item,Cases\nA,80")];
        var details = File("packs.csv", "sku,units_per_pallet\nA,10");

        Assert.Equal("pack_size", InventoryFile.InspectStreams(lists, TwoHigh).Questions[0].Code);
        Assert.Equal([6], MeanStocks(InventoryFile.InspectStreams(lists, TwoHigh, details).Inventory));
    }
}
