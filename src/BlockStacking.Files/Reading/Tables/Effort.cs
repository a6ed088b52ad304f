namespace BlockStacking.Files.Reading;

/// <summary>How far a pass over the rows may go, and who watches it.</summary>
/// <param name="MostRows">The rows after which it stops, shared among the tables.</param>
/// <param name="Progress">Told the share of the rows read.</param>
/// <param name="Cancellation">Stops it.</param>
internal sealed record Effort(int MostRows, IProgress<double>? Progress, CancellationToken Cancellation)
{
    public const int AllRows = int.MaxValue;
}
