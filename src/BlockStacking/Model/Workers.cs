using System.Runtime.ExceptionServices;

namespace BlockStacking;

/// <summary>Runs numbered jobs on several cores. Callers store results by number, so the thread count cannot change them.</summary>
internal static class Workers
{
    /// <summary>Hands out jobs one at a time, in order; <paramref name="threads"/> is null for all cores.</summary>
    public static void For(int count, int? threads, Action<int> job, CancellationToken cancellation)
    {
        var lastTaken = -1;
        var workers = Math.Clamp(Count(threads), 1, Math.Max(count, 1));
        try
        {
            Parallel.For(0, workers, new ParallelOptions { MaxDegreeOfParallelism = workers }, (_, loop) =>
            {
                while (!loop.IsExceptional)
                {
                    var number = Interlocked.Increment(ref lastTaken);
                    if (number >= count)
                    {
                        return;
                    }

                    cancellation.ThrowIfCancellationRequested();
                    job(number);
                }
            });
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }

    public static int Count(int? threads) => threads ?? Environment.ProcessorCount;

    public static int? Checked(int? threads)
    {
        new Checks().Between("threads", threads ?? 1, 1, 1024, "a number of threads").ThrowIfAny();
        return threads;
    }
}
