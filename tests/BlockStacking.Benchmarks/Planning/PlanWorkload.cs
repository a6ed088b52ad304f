using BlockStacking.Planning;
using BlockStacking.Simulation;
using static System.FormattableString;

namespace BlockStacking.Benchmarks.Planning;

public enum PlanWorkload
{
    Formula100kSkus,
    Exact10kSkus,
    Averaged10kSkus,
    FiveDepths10kSkus,
    Movements5M,
}

/// <summary>Seeded tables for each workload.</summary>
internal static class PlanWorkloads
{
    public static PlanSettings Settings(this PlanWorkload workload) => workload switch
    {
        PlanWorkload.Formula100kSkus => new() { Method = PlanMethod.Formula },
        PlanWorkload.Averaged10kSkus => new() { BatchSpread = 0.3 },
        PlanWorkload.FiveDepths10kSkus => new() { MixSize = 5 },
        _ => new(),
    };

    public static IEnumerable<string> Lines(this PlanWorkload workload, int percent) => workload switch
    {
        PlanWorkload.Formula100kSkus => Skus(1_000 * percent),
        PlanWorkload.Movements5M => Movements(50_000 * percent),
        _ => Skus(100 * percent),
    };

    // Batches of 10 to 2,000 pallets, and a third of the SKUs in each regime.
    private static IEnumerable<string> Skus(int count)
    {
        var random = new RandomStream(1, "SKUs");
        yield return "sku,batch,demand_rate,production_rate,stack_height,pallet_height";
        for (var i = 0; i < count; i++)
        {
            var (batch, demand) = (10 * Math.Pow(200, random.NextUniform()), random.NextUniform(0.1, 2));
            double? production = (i % 3) switch
            {
                0 => null,
                1 => demand * random.NextUniform(1.2, 20),
                _ => demand * random.NextUniform(0.1, 0.9),
            };
            yield return Invariant($"S{i},{batch:0},{demand:0.####},{production:0.####},")
                + Invariant($"{random.NextWhole(2, 5)},{random.NextUniform(1, 2):0.##}");
        }
    }

    // A log with a timestamp every 7 seconds, of 5,000 SKUs that are each refilled when they run out.
    private static IEnumerable<string> Movements(int count)
    {
        var (random, levels, start) = (new RandomStream(1, "movements"), new int[5_000], new DateTime(2025, 1, 1));
        yield return "time,sku,quantity";
        for (var i = 0; i < count; i++)
        {
            var sku = random.NextWhole(0, levels.Length - 1);
            var quantity = levels[sku] == 0 ? 20 + (sku % 300) : -Math.Min(levels[sku], random.NextWhole(1, 4));
            levels[sku] += quantity;
            yield return Invariant($"{start.AddSeconds(7d * i):yyyy-MM-dd HH:mm:ss},SKU{sku:00000},{quantity}");
        }
    }
}
