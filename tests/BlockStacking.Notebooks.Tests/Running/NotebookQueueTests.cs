using System.Threading.Channels;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Platform;
using BlockStacking.Notebooks.Running;

namespace BlockStacking.Notebooks.Tests;

/// <summary>The test plays the runner, and decides when each cell and each notebook ends.</summary>
public class NotebookQueueTests
{
    private const string Study = "StudyFiles.RunCached(settings, cache)";

    private readonly Channel<Run> starts = Channel.CreateUnbounded<Run>();

    [Fact]
    public async Task The_study_starts_first_and_other_lessons_run_beside_it_until_its_cache_is_free()
    {
        var all = Queue(atOnce: 2, Lesson("a", "1"), Lesson("b", "1"), Lesson("study", Study, Study, "1"), Lesson("report", Study));

        var study = await NextAsync("study");
        (await NextAsync("a")).End.SetResult();
        var b = await NextAsync("b");
        study.Pass(0);
        b.End.SetResult();
        await Task.Delay(100);
        Assert.False(starts.Reader.TryPeek(out _), "The report started while the study was still being computed.");

        study.Pass(1);
        var report = await NextAsync("report");
        report.Pass(0);
        report.End.SetResult();
        study.End.SetResult();
        await all;
    }

    [Fact]
    public async Task One_at_a_time_they_keep_their_order()
    {
        var all = Queue(atOnce: 1, Lesson("a", "1"), Lesson("study", Study));

        var first = await NextAsync("a");
        Assert.False(starts.Reader.TryPeek(out _));
        first.End.SetResult();
        (await NextAsync("study")).End.SetResult();
        await all;
    }

    [Fact]
    public async Task A_failure_stops_those_that_run_and_starts_no_more()
    {
        var all = Queue(atOnce: 2, Lesson("a", "1"), Lesson("b", "1"), Lesson("c", "1"));
        var a = await NextAsync("a");

        (await NextAsync("b")).End.SetException(new NotebookException("b failed"));

        Assert.Equal("b failed", (await Assert.ThrowsAsync<NotebookException>(() => all)).Message);
        Assert.True(a.Cancellation.IsCancellationRequested);
        Assert.False(starts.Reader.TryPeek(out _));
    }

    private static Notebook Lesson(string name, params object[] cells) => Notebook.Parse($"{name}.ipynb", NotebookFile.With(cells));

    private Task Queue(int atOnce, params Notebook[] notebooks)
    {
        var queue = new NotebookQueue(atOnce, (notebook, passed, cancellation) =>
        {
            var run = new Run(notebook.Name, index => passed(notebook.Cells[index]), new(), cancellation);
            starts.Writer.TryWrite(run);
            return run.End.Task.WaitAsync(cancellation);
        });
        return queue.RunAsync(notebooks, TestContext.Current.CancellationToken);
    }

    private async Task<Run> NextAsync(string expected)
    {
        var run = await starts.Reader.ReadAsync().AsTask().WaitAsync(TimeSpan.FromMinutes(1));
        Assert.Equal(expected, run.Name);
        return run;
    }

    private sealed record Run(string Name, Action<int> Pass, TaskCompletionSource End, CancellationToken Cancellation);
}
