using System.CommandLine;
using BlockStacking.Files;
using BlockStacking.Planning;

namespace BlockStacking.Cli.Options;

/// <summary>The flags that settle what a file leaves open.</summary>
internal sealed class ReadingFlags
{
    private readonly Option<int?> stackHeight = Flag.Whole("--stack-height", "Pallets in a full stack, where the file does not say.");
    private readonly Option<Length?> palletHeight =
        Flag.Length("--pallet-height", "A loaded pallet's height, where the file does not say. [default: 1]");
    private readonly Option<double?> unitsPerPallet =
        Flag.Number("--units-per-pallet", "Cases, pieces or kg on a pallet, where the file does not say; 1 confirms pallets.", "N");
    private readonly Option<InventoryKind?> kind = Flag.Choice<InventoryKind>("--kind", "Which kind of table it is.");
    private readonly Option<string[]> columns =
        Flag.Texts("--column", "The header or letter of a field's column; repeat as needed.", "FIELD=HEADER");
    private readonly Option<string[]> where =
        Flag.Texts("--where", "Read only rows with this value, or with != all others; repeat as needed.", "HEADER=VALUE");
    private readonly Option<string[]> sheets =
        Flag.Texts("--sheet", "A workbook's sheet, by name or number; repeat it, or give *, to join sheets.", "SHEET");
    private readonly Option<string?> encoding = Flag.Text("--encoding", "The text encoding, if names look garbled.", "NAME");
    private readonly Option<DecimalMark?> decimalMark = Flag.Choice<DecimalMark>("--decimal-mark", "Settles numbers such as 1,250.");
    private readonly Option<DateOrder?> dateOrder = Flag.Choice<DateOrder>("--date-order", "Settles dates such as 03/04/2026.");
    private readonly Option<TimeUnit?> demandPer = Per("--demand-per", "The demand rates' unit: hour, day, week, month or year.");
    private readonly Option<TimeUnit?> productionPer = Per("--production-per", "The production rates' unit, if it differs.");
    private readonly Option<ReplenishmentPolicy?> policy = Flag.Of(
        "--policy", "SKUs: reorder-point reads the columns reorder_point and lead_time. [default: cycle]", "cycle|reorder-point",
        PolicyNamed);

    private readonly Option<string?> details =
        Flag.Text("--sku-details", "A second table of stack heights, pallet heights, units per pallet or opening stock.", "FILE");
    private readonly Option<bool> inferOpening =
        Flag.Switch("--infer-opening", "Movements: open with the least stock that never goes negative.");
    private readonly Option<LedgerTrust?> trust =
        Flag.Choice<LedgerTrust>("--trust", "Movements: what to believe where they disagree with the running balances.");
    private readonly Option<string[]> inbound =
        Flag.Texts("--inbound", "Movements: a direction, column or sheet that means arrivals; repeat as needed.", "WORD");
    private readonly Option<string[]> outbound = Flag.Texts("--outbound", "Movements: one that means departures.", "WORD");
    private readonly Option<string[]> neutral = Flag.Texts("--neutral", "Movements: one that moves no stock in or out.", "WORD");
    private readonly Option<string[]> stocktake = Flag.Texts("--stocktake", "Movements: a direction whose rows state the stock.", "WORD");
    private readonly Option<string[]> store =
        Flag.Texts("--store", "Movements from and to locations: one that is the warehouse; repeat as needed.", "LOCATION");
    private readonly Option<bool> carryCounts =
        Flag.Switch("--carry-counts", "Counts: a SKU missing on a date keeps its last count, instead of 0.");
    private readonly Option<bool> sumCounts = Flag.Switch("--sum-counts", "Counts: add up rows with the same date and SKU.");
    private readonly Option<bool> skipBadRows = Flag.Switch("--skip-bad-rows", "Leave out rows that cannot be read, with a warning.");
    private readonly Option<bool> skipDuplicateRows = Flag.Switch("--skip-duplicate-rows", "Leave out exact copies of earlier rows.");
    private readonly Option<bool> skipHiddenRows = Flag.Switch("--skip-hidden-rows", "Leave out rows that the sheet hides.");

    public void AddTo(Command command)
    {
        command.AddAll(stackHeight, palletHeight, unitsPerPallet, details, kind, columns, where, sheets, encoding, decimalMark, dateOrder);
        command.AddAll(demandPer, productionPer, policy, inferOpening, trust, inbound, outbound, neutral, stocktake, store);
        command.AddAll(carryCounts, sumCounts, skipBadRows, skipDuplicateRows, skipHiddenRows);
    }

    /// <summary>A reading with the flags laid over it. A single value replaces the saved one, and lists are joined.</summary>
    public ReadOptions Over(ReadOptions saved, ParseResult parsed)
    {
        string[] Given(Option<string[]> option) => parsed.GetValue(option) ?? [];
        string[] words = [.. Given(inbound), .. Given(outbound), .. Given(neutral), .. Given(stocktake)];
        string[] Words(IReadOnlyList<string> known, Option<string[]> option) =>
            [.. known.Except(words, StringComparer.OrdinalIgnoreCase), .. Given(option)];
        return saved with
        {
            StackHeight = parsed.GetValue(stackHeight) ?? saved.StackHeight,
            PalletHeight = parsed.GetValue(palletHeight) ?? saved.PalletHeight,
            UnitsPerPallet = parsed.GetValue(unitsPerPallet) ?? saved.UnitsPerPallet,
            Kind = parsed.GetValue(kind) ?? saved.Kind,
            Columns = Columns(saved.Columns, Given(columns)),
            Where = Conditions(saved.Where, Given(where)),
            Sheets = Given(sheets) is { Length: > 0 } named ? named : saved.Sheets,
            Encoding = parsed.GetValue(encoding) ?? saved.Encoding,
            DecimalMark = parsed.GetValue(decimalMark) ?? saved.DecimalMark,
            DateOrder = parsed.GetValue(dateOrder) ?? saved.DateOrder,
            DemandPer = parsed.GetValue(demandPer) ?? saved.DemandPer,
            ProductionPer = parsed.GetValue(productionPer) ?? saved.ProductionPer,
            Policy = parsed.GetValue(policy) ?? saved.Policy,
            SkuDetails = parsed.GetValue(details) ?? saved.SkuDetails,
            Inbound = Words(saved.Inbound, inbound),
            Outbound = Words(saved.Outbound, outbound),
            Neutral = Words(saved.Neutral, neutral),
            Stocktake = Words(saved.Stocktake, stocktake),
            Store = Given(store) is { Length: > 0 } places ? places : saved.Store,
            InferOpening = parsed.GetValue(inferOpening) || saved.InferOpening,
            Trust = parsed.GetValue(trust) ?? saved.Trust,
            CarryCounts = parsed.GetValue(carryCounts) || saved.CarryCounts,
            SumCounts = parsed.GetValue(sumCounts) || saved.SumCounts,
            SkipBadRows = parsed.GetValue(skipBadRows) || saved.SkipBadRows,
            SkipDuplicateRows = parsed.GetValue(skipDuplicateRows) || saved.SkipDuplicateRows,
            SkipHiddenRows = parsed.GetValue(skipHiddenRows) || saved.SkipHiddenRows,
        };
    }

    private static Option<TimeUnit?> Per(string name, string help) => Flag.Of(name, help, "UNIT", text =>
        UnitNames.TimeNamed(text)
            ?? throw new InvalidInputException($"'{text}' is not a unit of time.", "Give hour, day, week, month or year."));

    private static ReplenishmentPolicy PolicyNamed(string text) => text.ToLowerInvariant() switch
    {
        "cycle" => ReplenishmentPolicy.Cycle,
        "reorder-point" => ReplenishmentPolicy.ReorderPoint,
        _ => throw new InvalidInputException($"'{text}' is not a choice.", "Give cycle or reorder-point."),
    };

    // "--where Site=South" over a reading for North means South, and not both.
    private static string[] Conditions(IReadOnlyList<string> saved, string[] given)
    {
        static string Subject(string condition) => condition.Split('=')[0].Trim();
        var subjects = given.Select(Subject).Where(subject => !subject.EndsWith('!')).ToHashSet(StringComparer.OrdinalIgnoreCase);
        return [.. saved.Where(condition => !subjects.Contains(Subject(condition))), .. given];
    }

    private static Dictionary<string, string> Columns(IReadOnlyDictionary<string, string> saved, string[] given)
    {
        var pairs = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var text in given)
        {
            if (text.Split('=', 2, StringSplitOptions.TrimEntries) is not [var field, var header])
            {
                throw Refusal($"'{text}' has no equals sign.", "Write FIELD=HEADER, such as --column \"batch=Lot size\".");
            }

            pairs[field] = pairs.TryGetValue(field, out var earlier) ? Combined(field, earlier, header) : header;
        }

        // A column that is given a new field loses its saved one.
        var moved = pairs.Values.Where(header => header.Length > 0).ToHashSet();
        foreach (var (field, header) in saved.Where(pair => !moved.Contains(pair.Value)))
        {
            pairs.TryAdd(field, header);
        }

        return pairs;
    }

    // The answer to a question is added to the command as it stands, so it may repeat a field, take it back or add to a variant.
    private static string Combined(string field, string earlier, string later)
    {
        if (later == earlier || later.Length == 0)
        {
            return later;
        }

        return field.Equals("variant", StringComparison.OrdinalIgnoreCase)
            ? string.Join('+', $"{earlier}+{later}".Split('+', StringSplitOptions.RemoveEmptyEntries).Distinct())
            : throw Refusal($"'{field}' is given twice.", "Give each field one header.");
    }

    private static InvalidInputException Refusal(string cause, string remedy) =>
        new(new InputProblem(cause, remedy) { Field = "--column" });
}
