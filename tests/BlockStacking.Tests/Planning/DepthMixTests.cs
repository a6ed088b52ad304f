using BlockStacking.Planning;
using CsCheck;

namespace BlockStacking.Tests.Planning;

public class DepthMixTests
{
    // Tables of pure noise have no shape to lean on, and are large enough that the bounds and the branching do the work.
    private static readonly Gen<double[][]> Noise =
        from skus in Gen.Int[20, 45]
        from table in Gen.Int[1, 60].Select(floor => (double)floor).Array[skus].Array[18, 22]
        select table;

    [Fact]
    public void The_mix_equals_brute_force() =>
        Gen.Select(Plans.Counts(14, 3), Gen.Int[1, 4], Gen.Int[1, 3], Gen.Int[4, 20]).Check(test =>
    {
        var (counts, size, min, max) = test;
        var floors = new DepthRange(min, max)
            .Select(
                depth =>
                    counts[0].Select((_, sku) => counts.Average(date => Plans.Lanes(date[sku], 2 * depth)) * (depth + 1.5)).ToArray())
            .ToArray();

        var plan = Plans.Of(Plans.History(counts, 2), settings: new() { MixSize = size, Depths = new(min, max) });

        Assert.Equal(BruteForce(floors, Math.Min(size, floors.Length)), plan.Mix.Floor, 8);
        Assert.Equal(plan.BySku.Select((sku, i) => floors[sku.MixDepth.Value - min][i]).Sum(), plan.Mix.Floor, 8);
        Assert.All(plan.MixSteps, mix => Assert.Equal(BruteForce(floors, mix.Depths.Count), mix.Floor, 8));
        Assert.All(plan.MixSteps, mix => Assert.True(mix.IsProven));
        Assert.InRange(plan.Mix.Depths.Count, 1, size);
    });

    [Fact]
    public void The_search_equals_brute_force_on_noise() => Gen.Select(Noise, Gen.Int[4, 6]).Check(
        test =>
        {
            var (floor, bound) = Search(test.Item1, test.Item2, effort: 1e12);

            Assert.Null(bound);
            Assert.Equal(BruteForce(test.Item1, test.Item2), floor);
        },
        count: 60);

    [Fact]
    public void A_search_that_is_cut_short_gives_a_true_bound()
    {
        var cutShort = 0;
        Gen.Select(Noise, Gen.OneOf(0, 1e5, 1e6)).Check(
            test =>
            {
                var (floor, bound) = Search(test.Item1, 5, test.Item2);

                Assert.InRange(BruteForce(test.Item1, 5), (bound ?? floor) - 1e-9, floor);
                cutShort += bound is null ? 0 : 1;
            },
            count: 40);

        Assert.InRange(cutShort, 10, 40);
    }

    // On its own, 6 pallets suit depth 6. Offered 3 and 4, the SKU takes 3, which it fills, although 4 is nearer.
    [Fact]
    public void A_SKU_need_not_get_the_depth_nearest_its_own()
    {
        var plan = Plans.Of(Plans.History([[6, 3, 3, 3, 4, 4, 4]], 1), settings: new() { MixSize = 2 });

        Assert.Equal([3, 4], plan.Mix.Depths);
        Assert.Equal((6, 3), (plan.BySku[0].OwnDepth, plan.BySku[0].MixDepth));
    }

    [Fact]
    public void Depths_that_buy_nothing_are_left_out() =>
        Assert.Equal([3, 8], Plans.Of(Plans.History([[3, 8, 8]], 1), settings: new() { MixSize = 1_000 }).Mix.Depths);

    private static (double Floor, double? Bound) Search(double[][] table, int size, double effort)
    {
        var floors = new FloorTable(table, [.. table.Select(_ => 1d)]);
        var (columns, bound) = new DepthSearch(floors, effort, TestContext.Current.CancellationToken)
            .OneMoreThan([.. Enumerable.Range(0, size - 1)]);
        Assert.Equal(size, columns.Distinct().Count());
        return (table[0].Select((_, sku) => columns.Min(column => table[column][sku])).Sum(), bound);
    }

    private static double BruteForce(double[][] floors, int size)
    {
        return Least(0, size, [.. floors[0].Select(_ => double.PositiveInfinity)]);

        double Least(int first, int left, double[] cheapest)
        {
            var least = left == 0 ? cheapest.Sum() : double.PositiveInfinity;
            for (var column = first; left > 0 && column <= floors.Length - left; column++)
            {
                var next = new double[cheapest.Length];
                for (var sku = 0; sku < next.Length; sku++)
                {
                    next[sku] = Math.Min(cheapest[sku], floors[column][sku]);
                }

                least = Math.Min(least, Least(column + 1, left - 1, next));
            }

            return least;
        }
    }
}
