using System.Collections.Concurrent;

namespace BlockStacking.Benchmarks.Planning;

/// <summary>The process's largest working set during each benchmark, the harness included, sampled every 10 ms.</summary>
internal static class PeakMemory
{
    private static readonly ConcurrentDictionary<object, long> Peaks = new();

    public static double? Megabytes(object key) => Peaks.TryGetValue(key, out var bytes) ? bytes / 1e6 : null;

    public static T During<T>(object key, Func<T> work)
    {
        using var finished = new ManualResetEventSlim();
        var sampler = new Thread(() =>
        {
            for (var last = false; !last;)
            {
                last = finished.Wait(10);
                Peaks[key] = Math.Max(Peaks.GetValueOrDefault(key), Environment.WorkingSet);
            }
        });
        sampler.Start();
        try
        {
            return work();
        }
        finally
        {
            finished.Set();
            sampler.Join();
        }
    }
}
