using static BlockStacking.Files.Tests.Reading.Samples;

namespace BlockStacking.Files.Tests.Reading;

/// <summary>Counts at several sites, each of which runs down by what is shipped. The figures are worked out by hand.</summary>
public class PooledSiteTests
{
    private const string North = "0,A,North,1,20|1,A,North,2,18|2,A,North,3,15|3,A,North,1,14|4,A,North,2,12|5,A,North,3,9";
    private const string South = "0,A,South,1,50|1,A,South,4,46|2,A,South,1,45|3,A,South,5,40|4,A,South,2,38|5,A,South,1,37";

    [Theory]
    [InlineData("depot")]
    [InlineData("gudang")]
    public void Pooling_adds_the_sites_up_whatever_their_column_is_called(string header)
    {
        var inventory = Read($"day,item,{header},shipped,on_hand|{North}|{South}", TwoHigh with { SumCounts = true });

        Assert.Equal((70 + 64 + 60 + 54 + 50 + 46) / 6.0, MeanStocks(inventory)[0], 6);
    }

    [Fact]
    public void Without_a_word_from_the_user_no_site_is_dropped() =>
        Assert.Contains("--sum-counts", Refusal($"day,item,depot,shipped,on_hand|{North}|{South}").Message);

    [Fact]
    public void Each_site_keeps_its_last_balance_of_a_day()
    {
        var inventory = Read($"day,item,depot,shipped,on_hand|{North}|5,A,North,4,5|{South}", TwoHigh with { SumCounts = true });

        Assert.Equal((70 + 64 + 60 + 54 + 50 + 42) / 6.0, MeanStocks(inventory)[0], 6);
        Assert.Contains(inventory.Notes, note => note.Contains("a later row of the same date replaces (row 7)"));
    }
}
