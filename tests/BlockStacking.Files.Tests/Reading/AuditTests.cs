using static BlockStacking.Files.Tests.Reading.Samples;

namespace BlockStacking.Files.Tests.Reading;

/// <summary>Files that could be misread. The mean stocks are worked out by hand from their few rows.</summary>
public class AuditTests
{
    [Theory]
    [InlineData("Item,On hand|A,4000000|B,18000000", "more than a warehouse holds")]
    [InlineData("day,Item,Type,Qty,Balance|0,A,in,5,15|1,A,out,2,13|2,A,out,1,9", "The balance is 9, but the movements up to here give 12")]
    [InlineData("day,Item,Type,Anz|0,A,in,5|1,A,out,2", "which column holds the quantity")]
    [InlineData("day,Item,Type,Qty|0,A,Sale,5|1,A,Sale,2", "Nothing ever arrives")]
    [InlineData("day,Item,Units sold|0,A,5|1,A,2", "Nothing ever arrives")]
    [InlineData("day,Item,Type,Qty|0,A,P,90|1,A,S,30|2,A,ADJ,-20", "'S' is not a known direction")]
    [InlineData("day,Item,Type,Qty|0,A,Receipt,9|1,A,Sale,-3|2,A,Sale,-1|3,A,Scrap,2", "The signs of 'Scrap'")]
    [InlineData("day,Item,From,To,Qty|0,A,Mill,Hall,9|1,A,Hall,Shop,3", "--store Hall")]
    [InlineData("Item,Warehouse,Stock|A,North,5|A,South,7", "--where Warehouse=North")]
    [InlineData("Item,Qty on hand (kg),Cases per pallet|A,500,40", "is in 'kg', but the pack size counts 'cases'")]
    [InlineData("day,Item,Qty,UoM,Units per pallet|0,A,80,CS,40|1,A,-12,KG,40", "both in 'CS' and in 'KG'")]
    [InlineData("Item,Batch,Demand,Safety stock (days)|A,100,5,14", "--demand-per day")]
    [InlineData("day,Item,Qty|0,A,-50|1,A,-70|2,A,4|3,A,-20", "seems to lack the receipts")]
    [InlineData("Cola,Tonic|8,0|0,16|4,7", "If each column is a SKU's stock, add one of dates")]
    [InlineData("1,11,408|2,11,324|3,12,353|4,13,427|5,13,318", "--column sku=B")]
    [InlineData("Item,MOQ,Safety stock (days)|A,100,14", "--column safety_stock= (there is none")]
    [InlineData("day,Item,Qty,Unit|0,A,80,kg|1,A,-12,k", "--column unit= (each SKU has one unit")]
    [InlineData("day,Item,Qty,Unit|0,A,80,rolls|1,A,-12,nos", "--column unit= (each SKU has one unit")]
    [InlineData("Item,Next receipt,Total,Date|A,5,70,2026-01-05|B,9,30,2026-01-05|A,0,20,2026-01-06", "--column stock=Total")]
    [InlineData("Item,Lot size,Weekly usage,Capacity/day|A,120,42,40", "could be the production rate")]
    [InlineData("Item,Lot size,Demand,Pallet qty|A,4800,240,40", "could hold the units on a pallet")]
    [InlineData("day,Item,In,Out,Gifts|0,A,9,0,0|1,A,0,0,2|2,A,0,7,0", "--outbound Gifts")]
    [InlineData("day,Item,Plus,Minus|0,A,9,0|1,A,0,2|2,A,0,7|3,A,1,0", "--column quantity_in=Plus --column quantity_out=Minus")]
    [InlineData("day,Item,D/C,Qty|0,A,S,9|1,A,H,2|2,A,H,7", "--column direction=D/C")]
    [InlineData("Item,Price,Cost|A,1.50,1.10|B,2.50,1.90", "No table of stock")]
    [InlineData("Item,Stock (days)|A,12|B,30", "No table of stock")]
    [InlineData("Item,Received on,Stock|A,2026-01-05,1|A,2026-01-19,2|B,2026-02-03,3|C,2026-02-20,4|C,2026-03-14,5", "may not be dates of counts")]
    [InlineData("Item,Qty,,Item,Qty|A,1,,C,3|B,2,,D,4", "Two tables stand side by side")]
    [InlineData("day,Item,Type,Net weight (t)|0,A,in,12|1,A,out,5", "which column holds the quantity")]
    [InlineData("Item,On hand|A,9000000|B,3", "one SKU alone would have 5,000,000 pallets or more")]
    [InlineData("Item,Date received,Qty|A,2026-01-05,4|A,2026-02-01,2|B,2026-01-09,3", "--column stock=Qty --column time= --sum-counts")]
    [InlineData("day,Item,Pallets,Status|0,A,6,Pending|1,B,2,Done|2,A,-4,Done", "--column status= (the rows that were left out")]
    public void Evidence_against_a_reading_stops_it(string table, string cause) => Assert.Contains(cause, Refusal(table).Message);

    [Theory]
    [InlineData("Week,Item,Stock|1,A,4|2,A,8", "Nothing names the unit of 'Stock'", 6)]
    [InlineData("Item,Pallets|A,4|B,-1|C,2|D,2", "Negative stock was taken as none", 4)]
    [InlineData("day,Item,Type,Pallets|0,A,in,6|1,A,Transfer,4|2,A,out,6", "'Transfer' counted as moving no stock", 6)]
    [InlineData("day,Item,Type,Pallets|0,A,in,9|1,A,out,4|2,A,out,-1|3,A,out,6", "read as reversals", 20 / 3d)]
    [InlineData("day,Item,Pallets,Status|0,A,6,Done|1,A,-2,Parked|2,A,-4,Done", "--where 'Status!=Parked'", 5)]
    [InlineData("Item,Date added,Pallets|A,2026-01-05,4|B,2026-02-17,2|C,2026-03-21,1|D,2026-04-30,9", "read as one stock list", 4)]
    [InlineData("Item,Pallets|Total Care shampoo,4|B,2|C,9", "'Total Care shampoo' counted as stock", 4)]
    [InlineData("Item,Pallets|Drinks,310|A,100|B,210|Food,90|C,40|D,50", "is the sum of the rows next to it", 310)]
    [InlineData("Item,Stock,Weight per pallet (kg)|A,12,800", "were not divided by column C", 12)]
    [InlineData("day,sku,stock,Bottles per pallet|1,A,12,800", "were not divided by column D", 12)]
    [InlineData("Item,Stock,Bottles per pallet|A,1600,800", "were divided by column C", 2)]
    [InlineData("day,Item,Amount|0,A,6|1,A,-6", "If it is money", 6)]
    [InlineData("day,Item,Qty,Posted|0,A,6,Yes|1,A,2,No|2,A,-6,Yes", "--where 'Posted!=No'", 7)]
    [InlineData("day,Location,Item,Qty|0,North,A,6|0,South,A,2|2,North,A,-6", "names 2 sites", 8)]
    [InlineData("Item,W1,W2,W3|A,3,6,9", "If they are sales or forecasts", 6)]
    [InlineData("Week,Item,Opening,In,Out,Closing|1,A,5,2,1,6|2,A,6,0,1,4", "is not the closing stock in 1 row", 5)]
    [InlineData("date,sku,quantity,channel|2026-01-01,A,6,Mill|2026-01-02,A,-6,Shop", "Nothing names the unit of 'quantity'", 6)]
    [InlineData("day,Item,Pallets,Mark|0,A,6,|1,A,2,X|2,A,-6,", "--where 'Mark!=X'", 7)]
    [InlineData("Item,Stock [AT],Stack height|A,6,2", "'AT' is no unit that is known", 6)]
    [InlineData("Item,Stock (pieces),Pallet factor,Pieces per case|A,960,40,12", "If it counts cases", 24)]
    [InlineData("Item,Pallets|A,4|B,3|,7|Capacity,60", "below the total in row 4", 4)]
    [InlineData("Item,Pallets|A,131|B,44|Water,175|C,60|D,70|Juice,130|E,9", "'Water', 'Juice' is the sum", 131)]
    [InlineData("Item,Bin,Pallets|A,,7|A,B1,4|A,B2,3|B,,3|B,B1,1|B,B3,2", "--where 'Bin!='", 14)]
    [InlineData("Item,Stock,Unit,Units per pallet|A,9,Pl,40|B,80,CS,40", "Rows in 'Pl' were taken for pallets", 9)]
    [InlineData("Item,Pallets|Aqua,4|Ａｑｕａ,3", "were taken for separate SKUs", 4)]
    [InlineData("Item,Pallets|Aqua,4|aqua.,3", "were taken for separate SKUs", 4)]
    public void A_doubt_is_a_warning(string table, string warning, double firstMeanStock)
    {
        var inventory = Read(table);

        Assert.Contains(inventory.Warnings, text => text.Contains(warning));
        Assert.Equal(firstMeanStock, MeanStocks(inventory)[0], 1e-8);
    }

    [Theory]
    [InlineData("Item,Bin,Pallets|A,A1,4|A,B7,3", 7)]
    [InlineData("Date,Cola,Tonic,Total|2026-01-01,4,1,5|2026-01-02,8,1,9", 6)]
    [InlineData("Item,Was,In,Out,Is|A,5,4,1,8|B,2,0,1,1|C,0,9,2,7", 8)]
    [InlineData("No.,Description,Pack Size,Quantity on Hand,Rating Date|D-1,Tea,12-16 oz,7,2026-01-05|D-2,Tea,6 cans,2,|D-3,Rice,1,0,2026-02-11|D-4,Oats,2,1,2026-03-30", 7)]
    [InlineData("month,Item,stock_initial,stock_distributed,stock_end|1,A,9,2,7|2,A,7,4,3", 5)]
    [InlineData("Item,Stock,Labels per pallet|A,12,2", 12)]
    [InlineData("KW,Artikel,Bestand|52/2025,A,3|01/2026,A,6|03/2026,A,1", 17 / 5d)]
    [InlineData("day,Item,Debit,Credit,Saldo|0,A,9,,9|1,B,4,,4|2,A,,3,6|3,B,,1,3|4,A,,6,0", 7.5)]
    [InlineData("Jour,Produit,Emplacement d'origine,Emplacement de destination,Qté|0,A,Fournisseurs,Stock,6|1,A,Stock,Clients,6", 6)]
    [InlineData("Item,Jan,Feb,Mar|A,3,6,9", 6)]
    [InlineData("day,Item,Qty,Unit,Pieces per pallet|0,A,240,pcs,120|1,A,-10,Dozens,120|2,A,-120,pcs,120", 1.5)]
    [InlineData("Item,Stock (t),kg per pallet|A,6,800", 8)]
    [InlineData("Item,Stock (cases),Ti,Hi|A,100,8,5", 3)]
    [InlineData("Item,Stock (pieces),Cases per pallet,Pieces per case|A,960,40,12", 2)]
    [InlineData("Item,Stock ('000),Units per pallet|A,3,500", 6)]
    [InlineData("day,Item,Type,Qty,Pallets|0,A,101,240,6|2,A,601,-80,2|3,A,601,-160,4", 16 / 3d)]
    [InlineData("day,Item,Qty,Rest|4,A,-1,9|3,A,-2,10|2,A,4,12|1,A,-3,8|0,A,1,11", 41 / 4d)]
    [InlineData("day,Item,Site,Type,Qty,Balance|0,A,N,in,1,5|0,A,S,in,2,9|1,A,N,out,3,2|2,A,S,out,1,8", 12.5)]
    [InlineData("Date,Item,Inwards,,Outwards,|,,Quantity,Value,Quantity,Value|2026-01-01,A,6,60,,|2026-01-03,A,,,2,20|2026-01-04,A,,,4,40", 16 / 3d)]
    [InlineData("Year,Month,Day,sku,stock|2026,1,31,A,5|2026,2,1,A,3", 4)]
    [InlineData("Week,Item,Stock|1,A,1|1,B,2|1,C,3|1,D,4|1,Drinks,10|2,A,3|2,B,2|2,C,3|2,D,4|2,Drinks,12", 2)]
    [InlineData("Artikel,KW 51,KW 52,KW 1,KW 2|A,1,2,3,6", 3)]
    [InlineData("Produto;jan/26;fev/26|A;59;0", 59 * 31 / 62d)]
    [InlineData("Artikel,Bestand,ME,VE je Palette,Stück je VE|A,960,Stk,40,12", 2)]
    [InlineData("day,Item,Pallets,Status,Remark|0,A,6,Done,|1,A,2,Done,Void|2,A,-6,Done,", 6)]
    [InlineData("day,Item,Qty,Pallet load|0,A,6,40|0,B,2,30|1,A,-2,40|2,A,-4,40", 5)]
    [InlineData("物料,12月29日,1月5日,1月12日|A,1,2,6", 3)]
    [InlineData("Item,29 Dec,5 Jan,12 Jan|A,1,2,6", 3)]
    [InlineData("Date,Item,Stock|'30.10.2025','A',4|'31.10.2025','A',2", 3)]
    [InlineData("day,Item,Pallets,Status|0,A,6,Pending|1,A,2,Paid|2,A,-8,Paid", 7)]
    [InlineData("day,Item,Qty in,Qty out,Balance due|0,A,6,,540|1,A,,2,0|2,A,,4,360", 5)]
    [InlineData("Item,Stock,Pallet conversion factor|A,6,60|B,3,72", 6)]
    [InlineData("day,Item,Qty in,Qty out,Customer balance|0,A,6,,540|0,A,1,,70|1,A,,3,0|2,A,,4,360", 5.5)]
    public void A_shape_that_settles_its_answer_is_read(string table, double firstMeanStock) =>
        Assert.Equal(firstMeanStock, MeanStocks(Read(table))[0], 1e-8);

    [Fact]
    public void The_documented_tables_raise_no_doubt() => Assert.All(
        ["skus.csv", "stock-counts.csv", "movements.csv"],
        name => Assert.Empty(InventoryFile.Read(Repository.PathOf("data", "examples", name)).Warnings));

    [Fact]
    public void Conditions_on_one_header_are_alternatives_and_on_two_must_both_hold()
    {
        const string Table = "Item,Zone,Owner,Pallets|A,Floor,Us,1|B,Yard,Us,2|C,Rack,Us,4|D,Floor,Them,8";

        Assert.Equal([1, 2], MeanStocks(Read(Table, TwoHigh with { Where = ["zone=floor", "Zone=Yard", "Owner!=Them"] })));
        Assert.Contains("has 'Floor', 'Yard', 'Rack'", Refusal(Table, TwoHigh with { Where = ["Zone=Flor"] }).Message);
    }

    [Fact]
    public void Ruling_out_one_status_does_not_bring_cancelled_rows_back()
    {
        const string Table = "day,Item,Pallets,Status|0,A,6,Done|1,A,9,Cancelled|1,A,5,Parked|2,A,-6,Done";

        Assert.Equal([6], MeanStocks(Read(Table, TwoHigh with { Where = ["Status!=Parked"] })));
        Assert.Equal([10.5], MeanStocks(Read(Table, TwoHigh with { Where = ["Status=Done", "Status=Cancelled"] })));
    }

    [Fact]
    public void Skipping_is_not_offered_where_one_message_stands_for_many_rows()
    {
        var rows = Enumerable.Range(0, 20).Select(day => $"{day},A,{(day % 2 == 0 ? 3 : -3)},{(day < 10 ? 2 : 3)}");

        Assert.DoesNotContain("--skip-bad-rows", Refusal($"day,sku,quantity,stack_height|{string.Join('|', rows)}").Message);
    }

    [Fact]
    public void A_safety_stock_in_French_days_is_converted() =>
        Assert.Equal(18, Read("Article;Taille de lot (pal);Demande (pal/j);Stock de sécurité (j)|A;120;6;3").Skus[0].SafetyStock);

    [Fact]
    public void A_few_descriptions_with_wide_gaps_do_not_make_a_printed_report()
    {
        var rows = Enumerable.Range(1, 30).Select(row => $"K{row};{row};{(row == 20 ? "Paper  Item  Qty" : "Paper")}");
        var options = TwoHigh with { Columns = new Dictionary<string, string> { ["sku"] = "A", ["stock"] = "B" } };

        Assert.Equal(30, Read(string.Join('|', rows), options).Loads.Count);
    }

    [Fact]
    public void A_list_whose_stock_is_ruled_out_is_refused() =>
        Assert.Contains("No column is left to hold the stock", Refusal("Item,Pallets|A,4", Column("stock", "")).Message);

    [Theory]
    [InlineData(9999, true)]
    [InlineData(150, false)]
    public void A_huge_figure_that_decides_the_plan_is_a_doubt(int stock, bool isDoubt)
    {
        var rows = Enumerable.Range(0, 30).Select(row => $"K{row},{1 + (row % 3)}");

        var warnings = Read($"Item,Pallets|Repair,{stock}|{string.Join('|', rows)}").Warnings;

        Assert.Equal(isDoubt, warnings.Any(text => text.Contains("far above the rest: 'Repair'")));
    }

    [Fact]
    public void A_few_bad_rows_may_be_skipped_and_are_then_a_warning()
    {
        const string Table = "Item,Pallets|A,1|B,two|C,3|D,4|E,5";

        Assert.Contains("--skip-bad-rows", Refusal(Table).Message);
        Assert.Contains(
            Read(Table, TwoHigh with { SkipBadRows = true }).Warnings,
            text => text.StartsWith("Left out 1 row that cannot be read (row 3)", StringComparison.Ordinal));
    }

    [Fact]
    public void A_minimum_level_is_not_stock_on_hand() =>
        Assert.Equal(79, Read("part_id,min_stock_level,reorder_quantity|P1,63,79").Skus[0].Batch);

    [Fact]
    public void A_rate_beside_counts_is_no_throughput() =>
        Assert.Null(Read("Month,Item,Avg daily sales,Closing|1,A,3,60|2,A,4,50").Throughput);

    [Fact]
    public void Receipts_beside_counts_give_the_throughput() =>
        Assert.Equal([70], Read("Week,Item,Received,Shipped,Closing|1,A,30,28,6|2,A,40,41,5").Throughput);

    [Fact]
    public void Opening_rows_keep_their_lots_and_a_departure_names_its_own()
    {
        var history = Read("day,sku,direction,quantity,lot|0,A,opening,2,K|0,A,opening,3,L|0,A,in,4,M|1,A,out,1,L|2,A,out,1,Q").History;

        Assert.Equal([(1, 2), (2, 3)], history.OpeningLots.Select(lot => (lot.Batch, lot.Pallets)));
        Assert.Equal([3, 2, 0], history.Changes.Select(change => change.Batch));
    }
}
