using BlockStacking.Benchmarks.Simulation;
using BlockStacking.Layout;
using BlockStacking.Planning;

namespace BlockStacking.Benchmarks.Layout;

/// <summary>200 SKUs in a building of about 20,000 slots. It is run on earlier releases too, so it uses only what they had.</summary>
internal static class LayoutWorkload
{
    public const int SkuCount = 200;

    /// <summary>Five aisles leave 85 × 79 positions, or 20,145 slots three high.</summary>
    public static Building Rectangle() => new(length: 100, width: 82, aisle: 3);

    /// <summary>Batches of 30 to 270 pallets, about 65 of each in stock. Most are made pallet by pallet, the costly case.</summary>
    public static Inventory Skus(int count) => new(Enumerable.Range(0, count).Select(i =>
    {
        var batch = 30 + (i * 53 % 241);
        var demand = 2 + (i * 7 % 19);
        return new Sku($"SKU {i}", batch, demand, stackHeight: 3, i % 5 == 0 ? double.PositiveInfinity : demand * (4.0 + (i % 9)));
    }));

    /// <summary>A whole search with the default settings.</summary>
    public static string Search()
    {
        var answer = LayoutPlanner.Search(Skus(SkuCount), Rectangle());
        return $"{answer.Best}; {answer.Tried} tried";
    }

    /// <summary>Times some work in turn with the last release, or with the commit or BlockStacking.dll that the arguments name.</summary>
    /// <returns>This build's median seconds.</returns>
    public static double AgainstEarlier(Func<string> work, string[] args)
    {
        const int Rounds = 3;
        var earlier = new EarlierBuild(args is [var named] ? named : EarlierBuild.LastRelease).Version(work);
        var rounds = Enumerable.Range(0, Rounds)
            .Select(_ => (Today: Seconds("This build", work), Earlier: Seconds("The earlier build", earlier)))
            .ToList();
        Console.WriteLine($"This build over the earlier: {Timing.Median(rounds.Select(round => round.Today / round.Earlier)):F2}");
        return Timing.Median(rounds.Select(round => round.Today));
    }

    /// <summary>Runs some work once, and prints its processor time with its result.</summary>
    public static double Seconds(string name, Func<string> work)
    {
        var result = "";
        var seconds = Timing.CpuSeconds(() => result = work());
        Console.WriteLine($"{name}: {seconds:F1} s of processor time ({result})");
        return seconds;
    }
}
