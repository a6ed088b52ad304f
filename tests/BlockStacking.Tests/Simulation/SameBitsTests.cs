using System.Diagnostics;
using System.Runtime.Intrinsics;
using BlockStacking.Simulation;
using CsCheck;
using static BlockStacking.Tests.Cases;

namespace BlockStacking.Tests.Simulation;

public class SameBitsTests
{
    private static readonly Sku[] Mixed =
    [
        new("instant", 300, 1, 3), new("faster", 300, 1, 3, 7.3), new("close", 900, 1, 2, 1.001, safetyStock: 5),
        new("slower", 200, 3.1, 4, 1), new("tiny", 2, 1, 1, 2), new("a million times faster", 100, 1, 3, 1e6),
    ];

    // A width that the processor lacks runs in software.
    private static readonly int[] Widths = [Slots128.Count, Slots256.Count, Slots512.Count];

    [Fact]
    public void The_kernels_add_up_the_very_ticks_that_plain_steps_do_at_every_width() =>
        Gen.Select(AnySku(1, 2000), Gen.Double[0, 1].Array[3], Gen.Int[1, 35], Gen.Double[0.1, 5000], Gen.Double[0, 0.9]).Check(given =>
        {
            var (sku, spreads, replications, horizon, warmUp) = given;
            var settings = new SimulationSettings
            {
                Variability = new(spreads[0], spreads[1], spreads[2]),
                Replications = replications,
                WarmUp = warmUp,
            };

            AssertSameTicks(sku, settings, horizon);
        });

    // The kernels tally in 32 bits, which hold about 2,000 of the longer inter-arrival times. The large batches are 10 times as
    // many pallets, and the small ones pass each level 5 times as often.
    [Theory]
    [InlineData(20_000, 1, 0)]
    [InlineData(20_000, 1, 1)]
    [InlineData(20_000, 0.999, 0.5)]
    [InlineData(20_000, 1.5, 0.5)]
    [InlineData(20_000, 0.5, 0.5)]
    [InlineData(20_000, double.PositiveInfinity, 1)]
    [InlineData(10, double.PositiveInfinity, 1)]
    [InlineData(10, 0.1, 1)]
    public void A_long_run_loses_no_tick(int batch, double productionRate, double spread)
    {
        var settings = new SimulationSettings { Variability = new(0.3, spread, spread), Replications = 9 };
        var sku = new Sku("long", batch, 1, 3, productionRate);

        AssertSameTicks(sku, settings, horizon: 100_000 / sku.SlowerRate);
    }

    [Fact]
    public void The_widest_vectors_are_used_unasked_and_a_narrower_one_takes_the_last_few_runs()
    {
        Assert.SkipUnless(Vector512.IsHardwareAccelerated, "This processor has no 512-bit vectors.");

        Assert.Equal([16, 16, 8], ReplicationGroup.Of(Mixed[1], new SimulationSettings(), horizon: 1).Select(group => group.Width));
    }

    [Fact]
    public void A_whole_simulation_has_the_same_bits_at_every_width()
    {
        var plain = Bits(threads: 1, slots: 1);

        Assert.All(Widths, slots => Assert.Equal(plain, Bits(threads: 1, slots)));
    }

    // This takes the code that stands in for x86's own instructions, as on Arm.
    [Fact]
    [Trait("Speed", "Slow")]
    public async Task So_it_has_with_the_processors_vectors_turned_off()
    {
        var test = nameof(A_whole_simulation_has_the_same_bits_at_every_width);
        string[] arguments = [typeof(SameBitsTests).Assembly.Location, "-method", $"*.{test}"];
        var start = new ProcessStartInfo(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", arguments)
        {
            RedirectStandardOutput = true,
            Environment = { ["DOTNET_EnableHWIntrinsic"] = "0" },
        };

        using var child = Process.Start(start);
        var log = await child.StandardOutput.ReadToEndAsync();
        await child.WaitForExitAsync();

        Assert.Contains("Total: 1, Errors: 0, Failed: 0, Skipped: 0", log);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(7)]
    public void Any_thread_count_gives_the_same_bits(int threads) => Assert.Equal(Bits(threads: 1, Simd.Slots), Bits(threads, Simd.Slots));

    [Fact]
    public void A_SKU_gets_the_same_bits_whatever_else_is_simulated()
    {
        var (warehouse, settings) = (new Warehouse(3, clearHeight: 4), new SimulationSettings { Horizon = 5000 });

        Assert.Equal(
            Simulator.Run(warehouse, [Mixed[3]], settings: settings).BySku[0],
            Simulator.Run(warehouse, Mixed, settings: settings).BySku[3]);
    }

    private static List<string> Bits(int threads, int slots)
    {
        var settings = new SimulationSettings { Horizon = 20_000, Replications = 21, Threads = threads, VectorSlots = slots };
        var result = Simulator.Run(new Warehouse(3), Mixed, settings: settings);
        return
        [
            .. result.Replications.Append(result.Curve).SelectMany(curve => curve)
                .Select(use => $"{BitConverter.DoubleToInt64Bits(use.Waste):x}"),
        ];
    }

    private static void AssertSameTicks(Sku sku, SimulationSettings settings, double horizon)
    {
        var plain = Ticks(slots: 1);
        Assert.All(Widths, slots => Assert.All(Ticks(slots), (row, run) => Assert.Equal(plain[run].AsSpan(), row.AsSpan())));

        long[][] Ticks(int slots)
        {
            var ticks = new long[settings.Replications][];
            foreach (var group in ReplicationGroup.Of(sku, settings with { VectorSlots = slots }, horizon))
            {
                group.Run((replication, row, _) => ticks[replication] = row.ToArray(), progress: null, CancellationToken.None);
            }

            return ticks;
        }
    }
}
