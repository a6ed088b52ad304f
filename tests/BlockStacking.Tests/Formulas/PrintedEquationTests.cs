using BlockStacking.Formulas;
using CsCheck;
using static BlockStacking.Tests.Cases;

namespace BlockStacking.Tests.Formulas;

/// <summary>Each printed closed form, against the general calculation and against the steps of its own derivation.</summary>
public class PrintedEquationTests
{
    private const double Ceiling = 25;

    private static readonly Dictionary<Regime, Section> Sections = new()
    {
        [Regime.Instant] = new(
            InstantArrival.Cycle, InstantArrival.Utilization, InstantArrival.Waste, InstantArrival.OptimalDepth,
            InstantArrival.CommonWaste, InstantArrival.CommonUtilization, InstantArrival.CommonOptimalDepth),
        [Regime.Faster] = new(
            FasterProduction.Cycle, FasterProduction.Utilization, FasterProduction.Waste, FasterProduction.OptimalDepth,
            FasterProduction.CommonWaste, FasterProduction.CommonUtilization, FasterProduction.CommonOptimalDepth),
        [Regime.Slower] = new(
            SlowerProduction.Cycle, SlowerProduction.Utilization, SlowerProduction.Waste, SlowerProduction.OptimalDepth,
            SlowerProduction.CommonWaste, SlowerProduction.CommonUtilization, SlowerProduction.CommonOptimalDepth),
    };

    public static TheoryData<Regime> AllRegimes => [.. Enum.GetValues<Regime>()];

    [Theory]
    [MemberData(nameof(AllRegimes))]
    public void Equations_8_to_10_and_23_to_25_and_31_to_33_hold_for_one_SKU(Regime regime) =>
        Gen.Select(Skus(regime, 40, 2000), Gen.Int[1, 50], Gen.Double[1, 5]).Check(given =>
        {
            var (sku, depth, aisle) = given;
            var (printed, warehouse) = (Sections[regime], new Warehouse(aisle));
            var use = warehouse.Price(ClosedForm.Stock(sku)).At(depth);

            Close(printed.Utilization(sku, depth, aisle), use.Utilization);
            Close(printed.Waste(sku, depth, aisle), use.Waste / sku.PalletHeight);
            Close(printed.OptimalDepth(sku, aisle), ClosedForm.OptimalDepth(warehouse, sku));
        });

    [Theory]
    [MemberData(nameof(AllRegimes))]
    public void Equations_12_to_14_and_26_to_28_and_34_to_36_hold_for_many(Regime regime) =>
        Gen.Select(Skus(regime, 40, 2000).Several(), Gen.Int[1, 50], Gen.Double[1, 5]).Check(given =>
        {
            var (skus, depth, aisle) = given;
            var (printed, warehouse) = (Sections[regime], new Warehouse(aisle, Ceiling));
            var use = warehouse.Price(skus.Select(ClosedForm.Stock)).At(depth);

            Close(printed.CommonUtilization(skus, depth, aisle, Ceiling), use.Utilization);
            Close(printed.CommonWaste(skus, depth, aisle, Ceiling), use.Waste);
            Close(printed.CommonOptimalDepth(skus, aisle, Ceiling), ClosedForm.OptimalDepth(warehouse, skus));
        });

    [Theory]
    [MemberData(nameof(AllRegimes))]
    public void Each_waste_of_a_cycle_over_its_length_is_the_mean_waste(Regime regime) =>
        Gen.Select(Skus(regime, 40, 2000), Gen.Int[1, 50]).Check(given =>
        {
            var (sku, depth) = given;
            var cycle = Sections[regime].Cycle(sku, depth, 3, Ceiling);
            var use = new Warehouse(3, Ceiling).Price(ClosedForm.Stock(sku)).At(depth);
            var toMeanVolume = sku.PalletHeight / cycle.CycleTime;

            Close(sku.CycleTime, cycle.CycleTime);
            Close(use.MeanLanes, cycle.LaneTime / cycle.CycleTime);
            Close(use.Occupied, cycle.Occupied * toMeanVolume);
            Close(use.Honeycombing, cycle.Honeycombing * toMeanVolume);
            Close(use.AboveStack, cycle.AboveStack * toMeanVolume);
            Close(use.Aisle, cycle.Aisle * toMeanVolume);
        });

    [Fact]
    public void Equations_15_to_22_match_a_cycle_worked_by_hand()
    {
        // Stock climbs to 12 at 2 an hour and falls at 1, in lanes of 4.
        var cycle = FasterProduction.Cycle(new Sku("sku", 18, demandRate: 1, stackHeight: 2, productionRate: 3), depth: 2, aisle: 2);

        Assert.Equal((12, 3, 18), (cycle.PeakStock, cycle.PeakLanes, cycle.CycleTime));
        Assert.Equal(3 * (3 + 2 + 1) / 2d, cycle.HoneycombingWhileFilling);
        Assert.Equal(3 * (1 + 2 + 3), cycle.HoneycombingWhileEmptying);
        Assert.Equal(((11 + 7 + 3) / 2d) + (12 + 8 + 4), cycle.LaneTime);
        Assert.Equal((66 / 2d) + 78, cycle.Occupied);
    }

    [Fact]
    public void An_equation_refuses_a_SKU_of_another_regime_and_points_to_the_general_form()
    {
        var refusal = Assert.Throws<InvalidInputException>(() => SlowerProduction.OptimalDepth(Example1, aisle: 2));

        Assert.Equal(("example 1", "production_rate"), (refusal.Problems[0].Sku, refusal.Problems[0].Field));
        Assert.Contains("ClosedForm", refusal.Message);
    }

    private sealed record Section(
        Func<Sku, double, double, double?, CycleTotals> Cycle,
        Func<Sku, double, double, double> Utilization,
        Func<Sku, double, double, double> Waste,
        Func<Sku, double, double> OptimalDepth,
        Func<IReadOnlyList<Sku>, double, double, double?, double> CommonWaste,
        Func<IReadOnlyList<Sku>, double, double, double?, double> CommonUtilization,
        Func<IReadOnlyList<Sku>, double, double?, double> CommonOptimalDepth);
}
