using BlockStacking.Formulas;
using BlockStacking.Simulation;
using BlockStacking.Study;
using static System.FormattableString;

namespace BlockStacking.Benchmarks.Planning;

/// <summary>The expected method against the paper's simulation, on one thread and by processor time, the two taken in turn.</summary>
/// <remarks>It uses the working month, whose shorter runs favour the simulation, unless given the word "continuous".</remarks>
internal sealed class ExpectedSpeed : IBenchmarkCommand
{
    // The SKUs are timed a slice at a time, so that a machine whose speed drifts treats both sides alike.
    private const int SkusPerSlice = 100;

    private static readonly Warehouse Hall = new(aisle: 3, clearHeight: 25);

    public string Name => "expected";

    public string Summary => "The expected method against simulation on 1,000 of the study's SKUs, and its cost in the batch size.";

    public void Run(string[] args)
    {
        Console.WriteLine("| Hours a month | SKUs    | Simulated, s | Expected, s | Ratio |");
        Console.WriteLine("|--------------:|---------|-------------:|------------:|------:|");
        var hours = args is ["continuous"] ? 730 : 176;
        foreach (var regime in Enum.GetValues<Regime>())
        {
            Compare(new StudySettings { Readings = new() { HoursPerMonth = hours } }, regime);
        }

        Console.WriteLine();
        Console.WriteLine("|   Batch | P = 2λ, ms | P = λ, ms | P = λ/2, ms |");
        Console.WriteLine("|--------:|-----------:|----------:|------------:|");
        foreach (var batch in new[] { 100, 1_000, 10_000, 100_000 })
        {
            Console.WriteLine(Invariant($"| {batch,7:N0} | {Cost(batch, 2),10:F2} | {Cost(batch, 1),9:F2} | {Cost(batch, 0.5),11:F2} |"));
        }
    }

    private static void Compare(StudySettings study, Regime regime)
    {
        Sku[] skus = [.. StudyDesign.Repository(regime, study).Select(drawn => drawn.Sku)];
        var runs = new SimulationSettings { Horizon = study.Years * 12 * study.Readings.HoursPerMonth, Threads = 1 };
        void Expect(Sku[] slice) => Hall.Price(slice.Select(sku => ExpectedCycle.Stock(sku)), study.Depths);
        void Simulate(Sku[] slice) => Simulator.Run(Hall, slice, study.Depths, runs);

        // A first pass lets the runtime finish compiling.
        Expect(skus);
        Simulate(skus[..(SkusPerSlice / 2)]);
        Thread.Sleep(TimeSpan.FromSeconds(0.5));

        var simulated = 0d;
        var expected = 0d;
        foreach (var slice in skus.Chunk(SkusPerSlice))
        {
            simulated += Timing.CpuSeconds(() => Simulate(slice));
            expected += Timing.CpuSeconds(() => Expect(slice));
        }

        var hours = study.Readings.HoursPerMonth;
        Console.WriteLine(Invariant($"| {hours,13} | {regime,-7} | {simulated,12:F2} | {expected,11:F3} | {simulated / expected,5:F1} |"));
    }

    private static double Cost(int batch, double productionRate)
    {
        var sku = new Sku("sku", batch, demandRate: 1, stackHeight: 3, productionRate);
        var passes = Math.Max(1, (int)(2e7 / Math.Pow(batch, 1.5)));
        var seconds = Timing.CpuSeconds(() =>
        {
            for (var pass = 0; pass < passes; pass++)
            {
                ExpectedCycle.Stock(sku);
            }
        });
        return 1_000 * seconds / passes;
    }
}
