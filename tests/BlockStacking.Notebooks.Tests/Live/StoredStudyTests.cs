using System.IO.Compression;
using BlockStacking.Files;
using BlockStacking.Notebooks.Live;
using BlockStacking.Study;

namespace BlockStacking.Notebooks.Tests;

public class StoredStudyTests
{
    /// <summary>If this fails, a setting or the model has changed: refresh the notebooks, and delete any older folder.</summary>
    [Fact]
    public void The_stored_results_answer_the_lessons_without_computing_and_are_the_published_ones()
    {
        using var folder = new TempFolder();
        var stored = Directory.GetDirectories(Path.Combine(Repository.Root, StoredStudy.Folder));
        foreach (var file in stored.SelectMany(Directory.GetFiles))
        {
            using var reader = new StreamReader(new GZipStream(File.OpenRead(file), CompressionMode.Decompress));
            var key = $"{Path.GetFileName(Path.GetDirectoryName(file))}-{typeof(PaperStudy).Module.ModuleVersionId:N}";
            folder.Write($"cache/{key}/{Path.GetFileNameWithoutExtension(file)}", reader.ReadToEnd());
        }

        var noComputing = new CancellationToken(canceled: true);
        var working = StudySettings.Full.On(StudyCalendar.Working);
        var continuous = StudySettings.Full.On(StudyCalendar.Continuous) with
        {
            Parts = StudyParts.Accuracy | StudyParts.Table4,
            JudgedByExpected = StudyParts.Table4,
        };

        StudyFiles.Write(StudyFiles.RunCached(working, folder.PathOf("cache"), cancellation: noComputing), folder.PathOf("working"));

        Assert.NotEmpty(StudyFiles.RunCached(continuous, folder.PathOf("cache"), cancellation: noComputing).Accuracy);
        Assert.Equal(2, stored.Length);
        Assert.All(Directory.GetFiles(folder.PathOf("working"), "*.csv"), file => Assert.Equal(
            File.ReadAllText(Path.Combine(Repository.Root, "data", "results", "working", Path.GetFileName(file))), File.ReadAllText(file)));
    }
}
