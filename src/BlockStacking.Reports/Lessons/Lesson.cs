using static System.FormattableString;

namespace BlockStacking.Reports.Lessons;

/// <summary>What a notebook knows of its surroundings, in a checkout and in a <c>blockstack new</c> workspace alike.</summary>
public static class Lesson
{
    private static Func<CancellationToken> cancellationOfCell = () => CancellationToken.None;

    /// <summary>Whether to use small sizes: true under <c>--quick</c>, or where <c>BLOCKSTACKING_QUICK</c> is 1.</summary>
    public static bool Quick => Environment.GetEnvironmentVariable("BLOCKSTACKING_QUICK") == "1";

    /// <summary>Cancelled when the reader stops the running cell. Pass it to long work, which otherwise goes on unseen.</summary>
    public static CancellationToken Cancellation => cancellationOfCell();

    /// <summary>A path under <c>data/</c>. It is relative to the notebook, so printing it gives away no local folder.</summary>
    public static string Data(params string[] parts)
    {
        Guard.NoNulls(parts);
        return Path.Combine(["..", "data", .. parts]);
    }

    /// <summary>A path under <c>artifacts/</c>, for whatever a notebook writes or caches.</summary>
    public static string Artifacts(params string[] parts)
    {
        Guard.NoNulls(parts);
        return Path.Combine(["..", "artifacts", .. parts]);
    }

    /// <summary>Shows the share of long work that is done, from 0 to 1, and the time left. It is not saved with the outputs.</summary>
    public static IProgress<double> Progress(string label) =>
        new ProgressLog($"⏳ {label}", TimeSpan.FromSeconds(3), line => Console.Error.Write($"{line}\n"));

    /// <summary>Prints a fact about this run, such as its seed. <c>blockstack report</c> lists it in the record of the run.</summary>
    public static void Record(string name, object value) =>
        Console.WriteLine(Invariant($"✎ {name}: {value}").ReplaceLineEndings(" "));

    /// <summary>Tells <see cref="Cancellation"/> how to find the running cell's token. <c>setup.dib</c> calls this.</summary>
    public static void UseCancellation(Func<CancellationToken> ofRunningCell)
    {
        ArgumentNullException.ThrowIfNull(ofRunningCell);
        cancellationOfCell = ofRunningCell;
    }
}
