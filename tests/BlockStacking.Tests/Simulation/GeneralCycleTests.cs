using BlockStacking.Formulas;
using BlockStacking.Simulation;
using CsCheck;

namespace BlockStacking.Tests.Simulation;

public sealed class GeneralCycleTests
{
    private static readonly Warehouse Hall = new(aisle: 3);

    private static readonly string[] Names = ["constant", "triangular:0.5", "exponential", "gamma:3", "sample:0,1,5"];

    private static readonly Gen<Distribution> Shapes = Gen.Int[0, Names.Length - 1].Select(i => Distribution.Parse(Names[i]));

    private static readonly Gen<Variability> Variabilities = Gen.Select(Shapes, Shapes, Shapes, Gen.Bool)
        .Select((batch, demand, made, swings) =>
        new Variability { Batch = batch, Demand = demand, Production = made, Season = swings ? new Season(90, [0, 1, 4]) : null });

    private static readonly Gen<ReorderPolicy> Policies = Gen.Select(Gen.Int[-3, 30], Gen.Int[0, 40], Gen.Int[0, 9], Gen.Bool)
        .Select((point, lead, review, loses) => review < 5
            ? ReorderPolicy.Continuous(point, lead, loses && point >= 0)
            : ReorderPolicy.Periodic(point, point + 12, review, lead, loses && point >= 0));

    private static readonly Gen<Sku> AnyProcess = Gen.OneOf(
        Cases.AnySku(largestBatch: 200).WithSafetyStock(),
        Gen.Select(Gen.OneOf(Cases.Skus(Regime.Instant, 1, 40), Cases.Skus(Regime.Faster, 1, 40)), Policies)
            .Select((sku, policy) => sku with { Policy = policy }));

    [Theory]
    [InlineData(12, 0.7, 0)]
    [InlineData(30, 1, 0)]
    [InlineData(30, 2, 0.3)]
    [InlineData(150, 0.9, 0.3)]
    [InlineData(150, 1.1, 0)]
    [InlineData(40, double.PositiveInfinity, 0.3)]
    public void Exponential_streams_match_their_Markov_chain(int batch, double productionRate, double batchSpread)
    {
        var sku = new Sku("a", batch, demandRate: 1, stackHeight: 2, productionRate);
        var exact = MarkovCycle.Stock(sku, batchSpread);
        var runs = Runs.Of(sku, Runs.Exponential with { Batch = Distribution.Triangular(batchSpread) }, horizon: 2_000 * batch);

        runs.Agree(exact.MeanStock, run => run.MeanStock);
        runs.Agree(exact.MeanLanes(2), run => run.MeanLanes(2));
        runs.Agree(exact.MeanLanes(9), run => run.MeanLanes(9));
    }

    // A sample of one value is constant, but does not take the kernels' path.
    [Fact]
    public void With_constant_draws_it_is_the_exact_cycle() => Cases.AnySku().WithSafetyStock().Check(sku =>
    {
        var steady = new Variability { Demand = Distribution.Empirical([7]) };
        var length = ReferenceSimulator.Trace(Hall, [sku], 1, new() { Variability = Variability.None, Horizon = 3 * sku.CycleTime })
            .Where(each => each.Pallets < 0).ElementAt(sku.Batch - 1).Time;
        var run = Simulator.Stock(sku, new() { Variability = steady, Horizon = 3 * length, WarmUp = 1 / 3d, Replications = 1 });

        Cases.Close(ExactCycle.Stock(sku).MeanLanes(2), run.MeanLanes(2), 1e-6);
    });

    [Fact]
    public void One_pass_gives_the_answer_of_Algorithm_1_for_any_process() => Gen.Select(AnyProcess, Variabilities).Check(drawn =>
    {
        var (sku, variability) = drawn;
        var settings = new SimulationSettings { Variability = variability, Horizon = 1_000, Replications = 1 };
        var onePass = Simulator.Run(Hall, [sku], new DepthRange(3, 3), settings).Curve.At(3);

        Cases.Close(ReferenceSimulator.Run(Hall, [sku], 3, settings), onePass, 1e-6);
    });

    [Fact]
    public void Any_thread_count_gives_the_same_bits()
    {
        var own = Distribution.Custom(random => 2 * random.NextDouble());
        var seasonal = Variability.Poisson with { Season = Season.Wave(50, 1) };
        Sku[] skus =
        [
            new("paper", 50, 1, 3, 2),
            new("own", 50, 1, 3, 0.8) { Variability = new() { Demand = own, Batch = own, Production = Distribution.Lognormal(1) } },
            new("reordered", 20, 2, 3) { Policy = ReorderPolicy.Continuous(9, 4), Variability = seasonal },
            new("reviewed", 20, 2, 3, 5) { Policy = ReorderPolicy.Periodic(9, 30, 7, 4, lostSales: true) },
        ];
        SimulationResult With(int threads) => Simulator.Run(Hall, skus, settings: new() { Replications = 11, Threads = threads });
        var (one, several) = (With(1), With(5));

        Assert.Equal(one.Replications.SelectMany(curve => curve), several.Replications.SelectMany(curve => curve));
        Assert.Equal(one.FillRate, several.FillRate);
    }

    [Fact]
    public void A_SKU_keeps_its_own_variability_and_leaves_the_others_their_bits()
    {
        var (plain, own) = (new Sku("plain", 50, 1, 3, 2), new Sku("own", 50, 1, 3, 2));
        var together = Simulator.Run(Hall, [plain, (own with { Variability = Runs.Exponential }).With(batch: 50)]);

        Assert.Equal(Simulator.Run(Hall, [plain]).BySku[0], together.BySku[0]);
        Assert.Equal(Simulator.Run(Hall, [own], settings: new() { Variability = Runs.Exponential }).BySku[0], together.BySku[1]);
    }

    // A batch of q holds (q + 1)/2 pallets for a time of q. So batches of 10 and 30 hold (55 + 465)/40.
    [Fact]
    public void Sampled_batches_are_weighted_by_their_length()
    {
        var sku = new Sku("a", batch: 20, demandRate: 1, stackHeight: 2);
        var variability = new Variability { Batch = Distribution.Empirical([10, 30]) };

        Runs.Of(sku, variability, horizon: 50_000).Agree(13, run => run.MeanStock);
        Assert.Equal(13, ExpectedCycle.Stock(sku, variability).MeanStock, 1e-12);
    }
}
