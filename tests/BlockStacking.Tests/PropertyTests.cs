using CsCheck;

namespace BlockStacking.Tests;

public class PropertyTests
{
    private static readonly Gen<int[]> Lists = Gen.Int[0, 1000].Array[1, 30];

    [Fact]
    public void A_failure_shrinks_to_the_smallest_case_and_its_seed_replays_that()
    {
        var failure = Assert.Throws<InvalidOperationException>(() => Lists.Check(list => Assert.All(list, n => Assert.True(n < 700))));
        List<int[]> replayed = [];
        Lists.Check(replayed.Add, replay: failure.Message.Split('"')[1]);

        Assert.Contains("shrank to [700]", failure.Message);
        Assert.Equal([[700]], replayed);
    }

    [Fact]
    public void Every_run_sees_the_same_cases()
    {
        List<int[]> first = [];
        List<int[]> second = [];
        Lists.Check(first.Add, count: 20);
        Lists.Check(second.Add, count: 20);

        Assert.Equal(20, first.DistinctBy(list => string.Join(' ', list)).Count());
        Assert.Equal(first, second);
    }
}
