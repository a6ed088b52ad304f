using System.Globalization;
using BlockStacking.Study;

namespace BlockStacking.Tests.Study;

/// <summary>The full study in data/results, which is too long to rerun here whole.</summary>
public class StoredResultTests
{
    [Fact]
    public void It_is_what_this_code_gives_for_faster_production()
    {
        var set = TestSet.All(StudySettings.Full).Single(set => set.Name == "faster");
        var outcomes = Experiment.Run(set, StudySettings.Full, new Progress<double>(), CancellationToken.None);

        Assert.All(Rows("accuracy.csv").Where(row => row[0] == "faster"), row => Assert.Equal(
            Number(row[3]),
            outcomes.Where(outcome => outcome.SkuCount == Number(row[1])).Average(outcome => outcome.Finite.UtilizationError),
            1e-6));
    }

    [Fact]
    public void It_is_of_full_size_and_inside_the_papers_bounds()
    {
        var rows = Rows("accuracy.csv");

        Assert.Equal(12, rows.Count);
        Assert.All(rows, row => Assert.True(Number(row[2]) < 8 && Number(row[3]) < 2.6 && row[^1] == "full", string.Join(',', row)));
    }

    private static List<string[]> Rows(string name) =>
        [.. File.ReadLines(Repository.PathOf("data", "results", name)).Skip(1).Select(line => line.Split(','))];

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
