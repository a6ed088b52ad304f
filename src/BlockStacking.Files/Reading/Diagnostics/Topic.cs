namespace BlockStacking.Files.Reading;

/// <summary>What a question or doubt is about. In snake case each name is a public code, so none is ever renamed.</summary>
internal enum Topic
{
    Other,

    // Which table it is.
    WhichSheet,
    OtherSheets,
    OverlappingTables,
    SideBySide,
    TableKind,
    OtherReading,
    WideTable,
    StockAssumed,
    StockOrBatches,
    DatesIgnored,
    SparseDates,
    Stays,

    // Which column holds what.
    WhichColumn,
    GuessedColumn,
    RivalStock,
    RivalSku,
    Variants,
    PalletsOrUnits,
    UnusedNumbers,
    FurtherFlow,
    NoQuantity,
    UnusedBalance,

    // Which rows count.
    BadRows,
    RowsLeftOut,
    HiddenRows,
    MarkedRows,
    CopiedRows,
    CutOff,
    SwallowedRows,
    FilledDown,
    MergedQuantity,
    Totals,
    Placeholders,
    SimilarCodes,
    SeveralSites,
    DuplicateRows,

    // What the cells mean.
    DecimalMark,
    DateOrder,
    PartOfTime,
    NewYear,
    LongGap,
    PlaceholderDate,
    RatePeriod,
    BatchInTime,
    StackHeight,
    PalletHeight,
    MissingDetails,
    PackSize,
    MixedUnits,
    UnitAssumed,
    UnknownUnit,
    TooLarge,
    Rounded,

    // What the stock does.
    OneDate,
    MissingCounts,
    StaleCounts,
    NegativeCounts,
    FlowsDisagree,
    UnknownDirection,
    GuessedDirection,
    WhichStore,
    NothingLeaves,
    OneSided,
    ClosingRows,
    BalancesDisagree,
    OpeningStock,
    NegativeStock,
}
