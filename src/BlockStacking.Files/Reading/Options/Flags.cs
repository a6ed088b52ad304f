namespace BlockStacking.Files.Reading;

/// <summary>The names that the options of a <see cref="ReadingChoice"/> have on a command line.</summary>
internal static class Flags
{
    public const string CarryCounts = "--carry-counts";
    public const string Column = "--column";
    public const string DateOrder = "--date-order";
    public const string DecimalMark = "--decimal-mark";
    public const string DemandPer = "--demand-per";
    public const string Encoding = "--encoding";
    public const string Inbound = "--inbound";
    public const string InferOpening = "--infer-opening";
    public const string Inspect = "blockstack inspect";
    public const string Kind = "--kind";
    public const string Neutral = "--neutral";
    public const string Outbound = "--outbound";
    public const string PalletHeight = "--pallet-height";
    public const string Policy = "--policy";
    public const string ProductionPer = "--production-per";
    public const string Sheet = "--sheet";
    public const string SkipBadRows = "--skip-bad-rows";
    public const string SkipDuplicateRows = "--skip-duplicate-rows";
    public const string SkipHiddenRows = "--skip-hidden-rows";
    public const string SkuDetails = "--sku-details";
    public const string StackHeight = "--stack-height";
    public const string Stocktake = "--stocktake";
    public const string Store = "--store";
    public const string SumCounts = "--sum-counts";
    public const string Trust = "--trust";
    public const string UnitsPerPallet = "--units-per-pallet";
    public const string Where = "--where";

    /// <summary>A flag that may be repeated, with each of its values.</summary>
    public static string[] Each(string flag, IEnumerable<string> values) => [.. values.SelectMany(value => new[] { flag, value })];
}
