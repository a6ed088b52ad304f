using System.Text.RegularExpressions;
using BlockStacking.Layout;
using BlockStacking.Planning;

namespace BlockStacking.Reports.Tests.Layout;

public class CostSectionTests
{
    [Fact]
    public void The_report_gives_the_price_and_where_the_saving_comes_from()
    {
        // Bays of 1 hold 6 of the 12 pallets, so 6 are outside for 9 days in 10. At 2 a day that is 3,942 a year. Bays of 2 hold all.
        var history = new StockHistory([new UnitLoad("A", 1)], [0], [new(1, 0, 12)], start: 0, end: 10);
        var today = new FloorPlan(new Building(8, 5, 2), [1, 1]);
        var settings = new LayoutSettings { Prices = new() { OverflowPalletDay = 2 }, Depths = new(2, 2), Effort = 0.01 };
        var answer = LayoutPlanner.Search(new Inventory(history) { TimeUnit = TimeUnit.Day }, today.Building, settings, today);

        var words = Regex.Replace(LayoutReport.Html(answer), "(<[^>]*>)+", "|");

        Assert.Contains("|Saving a year, against today|3,942|", words);
        Assert.Contains("|For|Price|This layout|Today|Saving|Pallets without a lane|2 a pallet-day|0|3,942|3,942|", words);
    }
}
