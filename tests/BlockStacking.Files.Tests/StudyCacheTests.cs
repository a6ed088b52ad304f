using BlockStacking.Study;

namespace BlockStacking.Files.Tests;

public class StudyCacheTests
{
    private static readonly StudySettings Tiny = StudySettings.Quick with { Problems = 1, Replications = 2, Years = 0.1 };
    private static readonly StudySettings OneSet = Tiny with { Parts = StudyParts.Table4 };

    [Fact]
    [Trait("Speed", "Slow")]
    public void An_interrupted_run_resumes_and_ends_with_the_answer_of_an_unbroken_one()
    {
        using var cache = new TempFolder();
        using var stop = new CancellationTokenSource();
        var (whole, rest) = (0, 0);

        Assert.Throws<OperationCanceledException>(
            () => StudyFiles.RunCached(Tiny, cache.Root, new Watch(share => StopAt(share, stop)), stop.Token));
        var resumed = StudyFiles.RunCached(Tiny with { Threads = 1 }, cache.Root, new Watch(_ => rest++));

        Assert.Equal(PaperStudy.Run(Tiny, new Watch(_ => whole++)).Outcomes, resumed.Outcomes);
        Assert.InRange(rest, 1, whole / 2);
    }

    [Fact]
    public void Other_settings_never_get_these_results()
    {
        using var cache = new TempFolder();
        StudySettings[] all =
        [
            Tiny, Tiny with { Seed = 1 }, Tiny with { Depths = new(5, 40) }, Tiny with { Variability = new(0.3, 0.5, 0.2) },
            Tiny with { Readings = new() { ProductionLimit = 23 } },
        ];

        var results = all.Select(settings => StudyFiles.RunCached(settings with { Parts = StudyParts.Bands }, cache.Root).Bands[9]);

        Assert.Distinct(results.ToList());
    }

    // The two samples mirror each other, so they have one size and one variance.
    [Theory]
    [InlineData("sample:1,1,4", 2)]
    [InlineData("sample:3,0,3", 1)]
    public void Samples_share_results_only_if_their_values_agree(string other, int folders)
    {
        using var cache = new TempFolder();
        Distribution[] samples = [Distribution.Empirical([0, 3, 3]), Distribution.Parse(other)];

        foreach (var sample in samples)
        {
            StudyFiles.RunCached(OneSet with { Variability = new() { Demand = sample } }, cache.Root);
        }

        Assert.Equal(folders, Directory.GetDirectories(cache.Root).Length);
        Assert.Equal(folders, samples.Distinct().Count());
    }

    [Theory]
    [InlineData("")]
    [InlineData("[]")]
    [InlineData("[null]")]
    [InlineData("[{\"Set\":\"as_written\"}]")]
    public void A_damaged_entry_is_recomputed(string damage)
    {
        using var cache = new TempFolder();
        var first = StudyFiles.RunCached(OneSet, cache.Root);
        File.WriteAllText(Directory.GetFiles(cache.Root, "as_written.json", SearchOption.AllDirectories).Single(), damage);

        Assert.Equal(first.Outcomes, StudyFiles.RunCached(OneSet, cache.Root).Outcomes);
    }

    [Fact]
    public void A_cache_that_cannot_be_written_does_not_stop_the_study()
    {
        using var folder = new TempFolder();

        Assert.Equal(PaperStudy.Run(OneSet).Outcomes, StudyFiles.RunCached(OneSet, folder.Write("a file", "")).Outcomes);
    }

    private static void StopAt(double share, CancellationTokenSource stop)
    {
        if (share > 0.5)
        {
            stop.Cancel();
        }
    }

    private sealed class Watch(Action<double> told) : IProgress<double>
    {
        public void Report(double value) => told(value);
    }
}
