namespace BlockStacking.Study;

/// <summary>The experiments that a study is made of. Join several with <c>|</c>.</summary>
[Flags]
public enum StudyParts
{
    /// <summary>No experiment.</summary>
    None = 0,

    /// <summary>Section 4.2: Figures 8–10.</summary>
    Accuracy = 1,

    /// <summary>Section 4.3, one SKU at a time: Figures 11 and 12.</summary>
    Bands = 2,

    /// <summary>Table 4, with Table 3 as written.</summary>
    Table4 = 4,

    /// <summary>Table 4 again, with P held to <see cref="StudyReadings.ProductionLimit"/>.</summary>
    FittedTable4 = 8,

    /// <summary>Every experiment.</summary>
    All = Accuracy | Bands | Table4 | FittedTable4,
}
