using System.Diagnostics;
using System.Numerics;
using BlockStacking.Simulation;
using CsCheck;
using static BlockStacking.Tests.Cases;

namespace BlockStacking.Tests.Simulation;

public class SameBitsTests
{
    private const string AnswerFile = "BLOCKSTACKING_TEST_ANSWER_FILE";

    private static readonly Sku[] Mixed =
    [
        new("instant", 300, 1, 3), new("faster", 300, 1, 3, 7.3), new("close", 900, 1, 2, 1.001, safetyStock: 5),
        new("slower", 200, 3.1, 4, 1), new("tiny", 2, 1, 1, 2), new("a million times faster", 100, 1, 3, 1e6),
    ];

    [Fact]
    public void The_kernels_add_up_the_very_ticks_that_plain_steps_do()
    {
        Gen.Select(AnySku(1, 2000), Gen.Double[0, 1].Array[3], Gen.Int[1, 19], Gen.Double[0.1, 5000], Gen.Double[0, 0.9]).Check(given =>
        {
            var (sku, spreads, replications, horizon, warmUp) = given;
            var settings = new SimulationSettings
            {
                Variability = new(spreads[0], spreads[1], spreads[2]),
                Replications = replications,
                WarmUp = warmUp,
            };

            Assert.All(ReplicationGroup.Of(sku, settings, horizon), group =>
                Assert.Equal(Ticks(group with { Vectors = false }), Ticks(group with { Vectors = true })));
        });

        // The test below runs this one again on other vector widths, and reads its answer.
        if (Environment.GetEnvironmentVariable(AnswerFile) is { } file)
        {
            File.WriteAllLines(file, [$"{(Vector.IsHardwareAccelerated ? 32 * Vector<int>.Count : 0)}", .. Bits(threads: 2)]);
        }
    }

    // The kernel tallies in 32 bits, which hold about 2,000 of the longer gaps. These merges last 50 times as long.
    [Theory]
    [InlineData(1, 0)]
    [InlineData(1, 1)]
    [InlineData(0.999, 0.5)]
    [InlineData(1.5, 0.5)]
    [InlineData(0.5, 0.5)]
    public void A_long_merge_loses_no_tick(double productionRate, double spread)
    {
        var settings = new SimulationSettings { Variability = new(0.3, spread, spread), Replications = 3 };
        var group = ReplicationGroup.Of(new Sku("huge", 100_000, 1, 3, productionRate), settings, horizon: 250_000).Single();

        Assert.Equal(Ticks(group with { Vectors = false }), Ticks(group with { Vectors = true }));
    }

    [Theory]
    [InlineData("DOTNET_EnableHWIntrinsic", "0", 0)]
    [InlineData("DOTNET_MaxVectorTBitWidth", "128", 128)]
    [InlineData("DOTNET_MaxVectorTBitWidth", "512", 512)]
    public async Task Any_vector_width_that_the_processor_has_gives_the_same_bits(string variable, string value, int widest)
    {
        using var folder = new TempFolder();
        string[] arguments =
        [
            typeof(SameBitsTests).Assembly.Location,
            "-method",
            $"*.{nameof(The_kernels_add_up_the_very_ticks_that_plain_steps_do)}",
        ];
        var start = new ProcessStartInfo(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", arguments)
        {
            RedirectStandardOutput = true,
            Environment = { [variable] = value, [AnswerFile] = folder.PathOf("answer") },
        };

        using var child = Process.Start(start);
        var log = await child.StandardOutput.ReadToEndAsync();
        await child.WaitForExitAsync();

        Assert.True(child.ExitCode == 0, log);
        var answer = File.ReadAllLines(folder.PathOf("answer"));
        Assert.InRange(int.Parse(answer[0], null), Math.Min(widest, 128), widest);
        Assert.Equal(Bits(threads: 1), answer.Skip(1));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(7)]
    public void Any_thread_count_gives_the_same_bits(int threads) => Assert.Equal(Bits(threads: 1), Bits(threads));

    [Fact]
    public void A_SKU_gets_the_same_bits_whatever_else_is_simulated()
    {
        var (warehouse, settings) = (new Warehouse(3, clearHeight: 4), new SimulationSettings { Horizon = 5000 });

        Assert.Equal(
            Simulator.Run(warehouse, [Mixed[3]], settings: settings).BySku[0],
            Simulator.Run(warehouse, Mixed, settings: settings).BySku[3]);
    }

    private static List<string> Bits(int threads)
    {
        var result = Simulator.Run(new Warehouse(3), Mixed, settings: new() { Horizon = 20_000, Replications = 21, Threads = threads });
        return
        [
            .. result.Replications.Append(result.Curve).SelectMany(curve => curve)
                .Select(use => $"{BitConverter.DoubleToInt64Bits(use.Waste):x}"),
        ];
    }

    private static long[][] Ticks(ReplicationGroup group)
    {
        var ticks = new long[group.Count][];
        group.Run((replication, row, _) => ticks[replication - group.First] = row.ToArray(), progress: null, CancellationToken.None);
        return ticks;
    }
}
