using System.Globalization;
using BlockStacking.Study;

namespace BlockStacking.Tests.Study;

/// <summary>The full study in data/results, which is too long to rerun here whole.</summary>
public class StoredResultTests
{
    [Theory]
    [Trait("Speed", "Slow")]
    [InlineData(StudyCalendar.Continuous, "accuracy.csv")]
    [InlineData(StudyCalendar.Working, "working/accuracy.csv")]
    public void It_is_what_this_code_gives_for_faster_production(StudyCalendar calendar, string file)
    {
        var settings = StudySettings.Full.On(calendar);
        var set = TestSet.All(settings).Single(set => set.Name == "faster");

        var outcomes = Experiment.Run(set, settings, new Progress<double>(), CancellationToken.None);

        Assert.All(Rows(file).Where(row => row[0] == "faster"), row => Assert.Equal(
            Number(row[3]),
            outcomes.Where(outcome => outcome.SkuCount == Number(row[1])).Average(outcome => outcome.Finite.UtilizationError),
            1e-6));
    }

    [Fact]
    public void The_default_seed_still_draws_the_SKUs_of_its_Table_4()
    {
        var stored = Rows("table4.csv").Where(row => row[0] == "as_written").Select(row => Number(row[5]));

        var drawn = Table4Resampling.ByClosedForms(StudySettings.Full).Select(row => Math.Round(row.Mean, 6));

        Assert.Equal(stored, drawn);
    }

    [Theory]
    [InlineData("accuracy.csv")]
    [InlineData("working/accuracy.csv")]
    public void It_is_of_full_size_and_inside_the_papers_bounds(string file)
    {
        var rows = Rows(file);

        Assert.Equal(12, rows.Count);
        Assert.All(rows, row => Assert.True(Number(row[2]) < 8 && Number(row[3]) < 2.6 && row[^1] == "full", string.Join(',', row)));
    }

    private static List<string[]> Rows(string name) =>
        [.. File.ReadLines(Repository.PathOf("data", "results", name)).Skip(1).Select(line => line.Split(','))];

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
