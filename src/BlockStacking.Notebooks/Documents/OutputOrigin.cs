namespace BlockStacking.Notebooks.Documents;

/// <summary>Where a notebook's outputs come from.</summary>
internal enum OutputOrigin
{
    FullRun,
    QuickRun,

    /// <summary>They were in the file, and nothing was run.</summary>
    Saved,
}
