using BlockStacking.Formulas;
using BlockStacking.Simulation;
using BlockStacking.Study;
using static BlockStacking.Tests.Cases;

namespace BlockStacking.Tests.Study;

public class CalendarTests
{
    private static readonly StudySettings Tiny = StudySettings.Quick with { Problems = 2, Replications = 2, Years = 0.5 };
    private static readonly Lazy<StudyResult> Working = new(() => PaperStudy.Run(Tiny.On(StudyCalendar.Working)));

    [Theory]
    [InlineData(StudyCalendar.Working, 22 * 8)]
    [InlineData(StudyCalendar.Continuous, 365 * 24 / 12)]
    public void A_calendar_sets_the_month_and_draws_production_rates_up_to_Table_3s_limit(StudyCalendar calendar, double hours)
    {
        var settings = StudySettings.Full.On(calendar);

        Assert.Equal(5 * 12 * hours, settings.Simulation.Horizon);
        Assert.InRange(StudyDesign.Band(5, settings).Max(one => one.Sku.ProductionRate), 99, 100);
    }

    [Fact]
    public void On_a_calendar_nothing_is_fitted_and_Table_4_is_simulated()
    {
        var study = Working.Value;
        var mixed = study.Outcomes.Where(outcome => outcome.Set == "as_written");

        Assert.Equal(Enumerable.Repeat("as_written", 9), study.Table4.Select(row => row.Reading));
        Assert.DoesNotContain(study.Claims, claim => claim.Fitted);
        Assert.Contains(study.Claims, claim => claim.Id == "conclusion.deeper");

        // The closed forms would have no error against themselves.
        Assert.All(mixed, outcome => Assert.True(outcome.Finite.UtilizationError > 0));
    }

    [Fact]
    public void One_part_alone_gives_the_results_that_it_has_in_the_whole_study()
    {
        var alone = PaperStudy.Run(Tiny.On(StudyCalendar.Working) with { Parts = StudyParts.Table4 });

        Assert.Equal(Working.Value.Table4, alone.Table4);
        Assert.Empty(alone.Accuracy);
        Assert.Empty(alone.Bands);
        Assert.Subset(Working.Value.Claims.ToHashSet(), alone.Claims.ToHashSet());
    }

    [Fact]
    public void A_mixed_problem_has_the_result_of_simulating_its_SKUs_by_themselves()
    {
        var settings = Working.Value.Settings;
        var set = TestSet.Table4AsWritten(settings);
        var problem = set.Problems[0];

        var simulated = Simulator.Run(problem.Warehouse, problem.Pick(set.Skus), settings.Depths, settings.Simulation);

        var recorded = Working.Value.Outcomes.First(outcome => outcome.Set == "as_written");
        Close(simulated.Estimate(run => run.At(recorded.Finite.Depth).Utilization).Mean, recorded.Finite.Utilization);
    }

    [Fact]
    public void The_expected_method_is_scored_against_the_simulation_by_equation_38()
    {
        var settings = Working.Value.Settings;
        var drawn = StudyDesign.Repository(Regime.Slower, settings)[0];
        var warehouse = new Warehouse(drawn.Aisle);
        var simulated = Simulator.Run(warehouse, [drawn.Sku], settings.Depths, settings.Simulation);

        var error = warehouse.Price(ExpectedCycle.Stock(drawn.Sku), settings.Depths)
            .Average(use => Math.Abs(1 - (use.Utilization / simulated.Estimate(run => run.At(use.Depth).Utilization).Mean)));

        Close(100 * error, Working.Value.Outcomes.First(outcome => outcome.Set == "slower").Expected.UtilizationError);
    }

    [Fact]
    public void The_expected_method_can_stand_in_for_the_simulation()
    {
        var settings = Tiny.On(StudyCalendar.Continuous) with { Parts = StudyParts.Accuracy, JudgedByExpected = StudyParts.All };
        var drawn = StudyDesign.Repository(Regime.Faster, settings)[0];
        var error = new Warehouse(drawn.Aisle).Price(ExpectedCycle.Stock(drawn.Sku), settings.Depths)
            .Average(use => Math.Abs(1 - (FasterProduction.Utilization(drawn.Sku, use.Depth, drawn.Aisle) / use.Utilization)));

        var study = PaperStudy.Run(settings);

        Close(100 * error, study.Outcomes.First(outcome => outcome.Set == "faster").Finite.UtilizationError);
        Assert.Equal(0, study.Movements);
        Assert.DoesNotContain(study.Claims, claim => claim.Id == "design.intervals");
    }
}
