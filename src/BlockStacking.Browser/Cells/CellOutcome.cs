namespace BlockStacking.WebAssembly.Cells;

/// <summary>What became of a cell.</summary>
internal abstract record CellOutcome
{
    /// <summary>It ran to its end.</summary>
    public sealed record Finished : CellOutcome;

    /// <summary>It did not compile.</summary>
    public sealed record Rejected(IReadOnlyList<CompileError> Errors) : CellOutcome;

    /// <summary>It ended with an exception.</summary>
    public sealed record Threw(Exception Failure) : CellOutcome;

    /// <summary>It was not run, since it uses a name that an unfinished cell was to define.</summary>
    public sealed record Waiting(string Name) : CellOutcome;
}
