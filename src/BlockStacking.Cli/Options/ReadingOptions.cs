using System.CommandLine;
using BlockStacking.Files;
using BlockStacking.Planning;

namespace BlockStacking.Cli.Options;

/// <summary>The flags that settle what a file leaves open.</summary>
internal sealed class ReadingOptions
{
    private readonly Option<string[]> columns =
        Flag.Texts("--column", "The header or letter of a field's column; repeat as needed.", "FIELD=HEADER");
    private readonly Option<string?> sheet = Flag.Text("--sheet", "The workbook's sheet, by name or number.", "SHEET");
    private readonly Option<string?> encoding = Flag.Text("--encoding", "The text encoding, if not Unicode or Windows-1252.", "NAME");
    private readonly Option<DecimalMark?> decimalMark = Flag.Choice<DecimalMark>("--decimal-mark", "Settles numbers such as 1,250.");
    private readonly Option<DateOrder?> dateOrder = Flag.Choice<DateOrder>("--date-order", "Settles dates such as 03/04/2026.");
    private readonly Option<TimeUnit?> demandPer = Per("--demand-per", "The demand rates' unit: hour, day, week, month or year.");
    private readonly Option<TimeUnit?> productionPer = Per("--production-per", "The production rates' unit, if it differs.");
    private readonly Option<string?> details =
        Flag.Text("--sku-details", "A second table of stack heights, pallet heights, units per pallet or opening stock.", "FILE");

    private readonly Option<bool> inferOpening =
        Flag.Switch("--infer-opening", "Movements: open with the least stock that never goes negative.");
    private readonly Option<string[]> inbound =
        Flag.Texts("--inbound", "Movements: a direction that means an arrival; repeat as needed.", "WORD");
    private readonly Option<string[]> outbound =
        Flag.Texts("--outbound", "Movements: a direction that means a departure; repeat as needed.", "WORD");
    private readonly Option<bool> carryCounts =
        Flag.Switch("--carry-counts", "Counts: a SKU missing on a date keeps its last count, instead of 0.");
    private readonly Option<bool> sumCounts = Flag.Switch("--sum-counts", "Counts: add up rows with the same date and SKU.");

    public void AddTo(Command command) => command.AddAll(
        columns,
        sheet,
        encoding,
        decimalMark,
        dateOrder,
        demandPer,
        productionPer,
        details,
        inferOpening,
        inbound,
        outbound,
        carryCounts,
        sumCounts);

    public ReadOptions Value(ParseResult parsed) => new()
    {
        Columns = Pairs(parsed.GetValue(columns) ?? []),
        Sheet = parsed.GetValue(sheet),
        Encoding = parsed.GetValue(encoding),
        DecimalMark = parsed.GetValue(decimalMark),
        DateOrder = parsed.GetValue(dateOrder),
        DemandPer = parsed.GetValue(demandPer),
        ProductionPer = parsed.GetValue(productionPer),
        SkuDetails = parsed.GetValue(details),
        InferOpening = parsed.GetValue(inferOpening),
        Inbound = parsed.GetValue(inbound) ?? [],
        Outbound = parsed.GetValue(outbound) ?? [],
        CarryCounts = parsed.GetValue(carryCounts),
        SumCounts = parsed.GetValue(sumCounts),
    };

    private static Option<TimeUnit?> Per(string name, string help) => Flag.Of(name, help, "UNIT", text =>
        UnitNames.TimeNamed(text)
            ?? throw new InvalidInputException($"'{text}' is not a unit of time.", "Give hour, day, week, month or year."));

    private static Dictionary<string, string> Pairs(string[] texts)
    {
        var (pairs, checks) = (new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase), new Checks());
        foreach (var text in texts)
        {
            var parts = text.Split('=', 2, StringSplitOptions.TrimEntries);
            checks.That(
                parts.Length == 2,
                "--column",
                $"'{text}' has no equals sign.",
                "Write FIELD=HEADER, such as --column \"batch=Lot size\".")
                .That(pairs.TryAdd(parts[0], parts[^1]), "--column", $"'{parts[0]}' is given twice.", "Give each field one header.");
        }

        checks.ThrowIfAny();
        return pairs;
    }
}
