using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>Version 1 of a saved reading. Users keep these files, so a key is never renamed or given another meaning.</summary>
internal sealed record StoredReading
{
    private const int Version = 1;

    // The relaxed encoder keeps headers in any script legible to the person who edits the file.
    public static JsonSerializerOptions Style { get; } = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        ReadCommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.SnakeCaseLower, allowIntegerValues: false) },
    };

    public int Schema { get; init; }

    public InventoryKind? Kind { get; init; }

    public SortedDictionary<string, string>? Columns { get; init; }

    public string[]? Sheets { get; init; }

    public string[]? Where { get; init; }

    public string? Encoding { get; init; }

    public DecimalMark? DecimalMark { get; init; }

    public DateOrder? DateOrder { get; init; }

    public double? UnitsPerPallet { get; init; }

    public int? StackHeight { get; init; }

    public string? PalletHeight { get; init; }

    public string? ClearHeight { get; init; }

    public TimeUnit? DemandPer { get; init; }

    public TimeUnit? ProductionPer { get; init; }

    public ReplenishmentPolicy? Policy { get; init; }

    public string? SkuDetails { get; init; }

    public string[]? Inbound { get; init; }

    public string[]? Outbound { get; init; }

    public string[]? Neutral { get; init; }

    public string[]? Stocktake { get; init; }

    public string[]? Store { get; init; }

    public bool InferOpening { get; init; }

    public LedgerTrust? Trust { get; init; }

    public bool CarryCounts { get; init; }

    public bool SumCounts { get; init; }

    public bool SkipBadRows { get; init; }

    public bool SkipHiddenRows { get; init; }

    public static StoredReading Of(ReadOptions options) => new()
    {
        Schema = Version,
        Kind = options.Kind,
        Columns = options.Columns.Count == 0
            ? null
            : new SortedDictionary<string, string>(options.Columns.ToDictionary(), StringComparer.Ordinal),
        Sheets = IfAny([.. options.Sheets.Prepend(options.Sheet).OfType<string>()]),
        Where = IfAny(options.Where),
        Encoding = options.Encoding,
        DecimalMark = options.DecimalMark,
        DateOrder = options.DateOrder,
        UnitsPerPallet = options.UnitsPerPallet,
        StackHeight = options.StackHeight,
        PalletHeight = Written(options.PalletHeight),
        ClearHeight = Written(options.ClearHeight),
        DemandPer = options.DemandPer,
        ProductionPer = options.ProductionPer,
        Policy = options.Policy,
        SkuDetails = options.SkuDetails,
        Inbound = IfAny(options.Inbound),
        Outbound = IfAny(options.Outbound),
        Neutral = IfAny(options.Neutral),
        Stocktake = IfAny(options.Stocktake),
        Store = IfAny(options.Store),
        InferOpening = options.InferOpening,
        Trust = options.Trust,
        CarryCounts = options.CarryCounts,
        SumCounts = options.SumCounts,
        SkipBadRows = options.SkipBadRows,
        SkipHiddenRows = options.SkipHiddenRows,
    };

    public static StoredReading Parse(string json)
    {
        try
        {
            using var document = JsonDocument.Parse(
                json, new JsonDocumentOptions { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true });
            var root = document.RootElement;
            var schema = root.ValueKind == JsonValueKind.Object && root.TryGetProperty("schema", out var given) ? given.GetRawText() : null;
            if (schema != Version.ToString(CultureInfo.InvariantCulture))
            {
                throw schema is null
                    ? new InvalidInputException(
                        "The saved reading has no \"schema\".", "Make one with blockstack inspect FILE --save-reading.")
                    : new InvalidInputException(
                        $"The saved reading is of version {Wording.Quoted(schema)}, and this release reads version 1.",
                        "Update blockstack.");
            }

            return JsonSerializer.Deserialize<StoredReading>(json, Style)!;
        }
        catch (JsonException fault)
        {
            var key = fault.Path is { Length: > 2 } path ? $", at {Wording.Quoted(path[2..])}" : "";
            throw new InvalidInputException(
                FormattableString.Invariant($"The saved reading cannot be understood in line {fault.LineNumber + 1}{key}."),
                "Check the spelling of its keys and values, which are those of the flags with _ for -.");
        }
    }

    public ReadOptions ToOptions() => new()
    {
        Kind = Kind,
        Columns = (Columns ?? []).ToDictionary(pair => pair.Key, pair => (string?)pair.Value ?? ""),
        Sheets = Texts(Sheets),
        Where = Texts(Where),
        Encoding = Encoding,
        DecimalMark = DecimalMark,
        DateOrder = DateOrder,
        UnitsPerPallet = UnitsPerPallet,
        StackHeight = StackHeight,
        PalletHeight = PalletHeight is null ? null : Length.Parse(PalletHeight),
        ClearHeight = ClearHeight is null ? null : Length.Parse(ClearHeight),
        DemandPer = DemandPer,
        ProductionPer = ProductionPer,
        Policy = Policy,
        SkuDetails = SkuDetails,
        Inbound = Texts(Inbound),
        Outbound = Texts(Outbound),
        Neutral = Texts(Neutral),
        Stocktake = Texts(Stocktake),
        Store = Texts(Store),
        InferOpening = InferOpening,
        Trust = Trust,
        CarryCounts = CarryCounts,
        SumCounts = SumCounts,
        SkipBadRows = SkipBadRows,
        SkipHiddenRows = SkipHiddenRows,
    };

    private static string[]? IfAny(IReadOnlyList<string> texts) => texts.Count > 0 ? [.. texts] : null;

    private static string[] Texts(string[]? texts) => [.. texts?.OfType<string>() ?? []];

    private static string? Written(Length? length) =>
        length is { } given ? FormattableString.Invariant($"{given.Value:R} {given.Unit.Symbol()}") : null;
}
