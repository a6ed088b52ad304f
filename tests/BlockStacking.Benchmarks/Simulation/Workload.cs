using BlockStacking.Simulation;

namespace BlockStacking.Benchmarks.Simulation;

/// <summary>Like SKUs whose slower rate is one pallet an hour, with the batch that the study's EOQ gives them.</summary>
public sealed record Workload(string Name, int Batch, double DemandRate, double ProductionRate)
{
    public const double Year = 8_760;

    public static Warehouse Hall { get; } = new(aisle: 3, clearHeight: 25);

    public static DepthRange Depths { get; } = new(5, 50);

    public static IReadOnlyList<Workload> All { get; } =
    [
        new("P infinite", 540, 1, double.PositiveInfinity),
        new("P = 30 λ", 550, 1, 30),
        new("P = 1.1 λ", 1792, 1, 1.1),
        new("P = 0.9 λ", 1801, 1 / 0.9, 1),
        new("P = 0.1 λ", 1801, 10, 1),
    ];

    public Sku[] Skus(int count) =>
        [.. Enumerable.Range(0, count).Select(i => new Sku($"sku {i}", Batch, DemandRate, 3, ProductionRate, palletHeight: 4))];

    public static SimulationSettings Settings(double years, int replications, int? threads = 1) =>
        new() { Horizon = years * Year, Replications = replications, Threads = threads };

    public override string ToString() => Name;
}
