using BlockStacking.Study;

namespace BlockStacking.Tests.Study;

public class Table4MeanTests
{
    // By hand: the samples' deviations are 0.03 and 0.04, so the difference has an error of 0.05. The paper has 1.86.
    [Theory]
    [InlineData(1.43, -8.6, false)]
    [InlineData(1.95, 1.8, true)]
    [InlineData(1.97, 2.2, false)]
    public void A_mean_matches_within_two_standard_errors_of_the_difference(double ours, double errorsApart, bool holds)
    {
        var row = new Table4Row("as_written", 100, "improvement", ours, ours, ours);

        var mean = new Table4Mean(row, oursByClosedForms: ours - 0.1, redrawn: [0.97, 1, 1.03], redrawnAtPapersSize: [1.96, 2, 2.04]);

        Assert.Equal(errorsApart, mean.ErrorsApart, 1e-9);
        Assert.Equal(holds, mean.Holds);
        Assert.Equal(2.1, mean.MeanOverSeeds, 1e-9);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_redraw_gives_the_table_of_a_study_with_its_seed(bool relativeImprovement)
    {
        var readings = new StudyReadings { RelativeImprovement = relativeImprovement };
        var settings = StudySettings.Quick with { Seed = 3, Parts = StudyParts.Table4, Readings = readings };

        var redrawn = Table4Resampling.ByClosedForms(settings);

        Assert.Equal(9, redrawn.Length);
        Assert.All(PaperStudy.Run(settings).Table4.Zip(redrawn), pair => Assert.Equal(pair.First.Mean, pair.Second.Mean, 1e-9));
    }

    [Fact]
    public void The_standard_errors_are_those_of_an_independent_draw_of_the_design()
    {
        var settings = StudySettings.Full.On(StudyCalendar.Working) with { Parts = StudyParts.Table4, SimulateAsWritten = false };
        var random = new Random(1);
        var means = Enumerable.Range(0, 400).Select(_ => MeanInfiniteDepth(random)).ToList();
        var deviation = Math.Sqrt(means.Average(mean => Math.Pow(mean - means.Average(), 2)));

        var ours = PaperStudy.Run(settings).Table4Means.Single(mean => mean is { SkuCount: 100, Metric: "infinite_depth" });

        // Deviations from 200 and 400 draws differ by 6% by chance, and their means by 0.03. Allow four times that.
        Assert.InRange(ours.StandardError / deviation, 0.76, 1.24);
        Assert.Equal(means.Average(), ours.MeanOverSeeds, 0.12);
    }

    // Section 4.3 and equation 14, with none of the library: 30 problems of 70 + 30 SKUs from two fresh repositories.
    private static double MeanInfiniteDepth(Random random)
    {
        var low = Repository(0.05, 0.30);
        var high = Repository(0.70, 0.95);
        return Enumerable.Range(0, 30).Average(_ =>
        {
            var stacksPerBatch = (random.GetItems(low, 70).Sum() + random.GetItems(high, 30).Sum()) / 100;
            return Math.Round(Math.Sqrt(3 * stacksPerBatch / 2));
        });

        double[] Repository(double least, double most) => [.. Enumerable.Range(0, 1000).Select(_ => StacksPerBatch(Uniform(least, most)))];

        double StacksPerBatch(double ratio)
        {
            var demand = ratio * Uniform(Uniform(0.1, 2), 100);
            return Math.Sqrt(400 * 176 * demand / (1 - ratio)) / random.Next(2, 6);
        }

        double Uniform(double least, double most) => least + ((most - least) * random.NextDouble());
    }
}
