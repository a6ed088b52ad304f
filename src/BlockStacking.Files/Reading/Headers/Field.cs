namespace BlockStacking.Files.Reading;

/// <summary>Something that a column can hold, and the headers that people give it.</summary>
internal sealed class Field
{
    private static readonly List<Field> All = [];

    public static readonly Field Sku = new(
        "sku",
        "sku code, sku id, sku no, sku number, item code, item id, item no, item nr, item number, product code, product id, "
        + "product no, product number, article no, article number, material no, material number, part no, part number, "
        + "stock code, artikelnummer, artikel nr",
        "item, product, article, material, part, artikel, code",
        "sku name, item name, product name, name, id");

    public static readonly Field Batch = new(
        "batch",
        "batch size, batch qty, batch quantity, lot size, lot qty, lot quantity, order qty, order quantity, order size, run size, "
        + "run length, run quantity, production batch, reorder qty, reorder quantity, replenishment quantity, losgröße",
        "lot, eoq, q");

    public static readonly Field DemandRate = new(
        "demand_rate",
        "demand, sales rate, usage rate, consumption rate, outbound rate, shipping rate, nachfrage, bedarf",
        "sales, usage, consumption, throughput, shipments, forecast, absatz, lambda, λ");

    public static readonly Field ProductionRate = new(
        "production_rate",
        "prod rate, production, production speed, line rate, line speed, run rate, output rate, arrival rate, inbound rate, "
        + "supply rate, replenishment rate, produktionsrate",
        "output, prod, produktion, p");

    public static readonly Field StackHeight = new(
        "stack_height",
        "stacking height, max stack height, max stack, stack limit, stackability, stack factor, stacking factor, pallets high, "
        + "pallets per stack, stapelhöhe, stapelfaktor",
        "stack, stacking, tiers, levels, z");

    public static readonly Field PalletHeight = new(
        "pallet_height", "load height, unit load height, loaded pallet height, palettenhöhe", "height, h");

    public static readonly Field SafetyStock = new(
        "safety_stock", "safety, buffer stock, reserve stock, sicherheitsbestand", "min stock, minimum stock, buffer, reserve, ss");

    public static readonly Field UnitsPerPallet = new(
        "units_per_pallet",
        "cases per pallet, cartons per pallet, boxes per pallet, pieces per pallet, pcs per pallet, qty per pallet, "
        + "quantity per pallet, items per pallet, units/pallet, cases/pallet, cartons/pallet, qty/pallet, upp");

    public static readonly Field Time = new(
        "time",
        "date, timestamp, date time, count date, stock date, snapshot date, posting date, transaction date, movement date, "
        + "as of, as of date, datum, zeitpunkt",
        "day, days, hour, hours, minute, minutes, second, seconds, week start, week starting, week ending, snapshot, when",
        "week, weeks, week no, week number, period, t",
        "month");

    public static readonly Field TimeOfDay = new("time_of_day", "time, clock, posting time, uhrzeit");

    public static readonly Field Year = new("year", "jahr");

    public static readonly Field Stock = new(
        "stock",
        "on hand, stock on hand, qty on hand, quantity on hand, on hand qty, on hand quantity, stock level, stock qty, "
        + "stock quantity, stock count, in stock, inventory, inventory level, closing stock, ending inventory, soh, bestand, "
        + "pallets at week start, pallets at week end, pallets at month end, stock at week start, stock at week end, "
        + "stock at month end",
        "balance, count, counted, level");

    public static readonly Field Quantity = new(
        "quantity", "qty, signed quantity, quantity moved, qty moved, moved, change, stock change, delta, menge", "amount, movement");

    public static readonly Field QuantityIn = new(
        "quantity_in", "qty in, pallets in, cases in, units in, in, inbound, received, receipts, qty received, eingang, zugang");

    public static readonly Field QuantityOut = new(
        "quantity_out", "qty out, pallets out, cases out, units out, out, outbound, shipped, issues, qty shipped, ausgang, abgang");

    /// <summary>A header that names only the unit, and so may be stock or a movement's quantity. Not offered to users.</summary>
    public static readonly Field Amount = new("pallets", "pallet count, number of pallets, no of pallets, cases, units, paletten");

    public static readonly Field Direction = new(
        "direction",
        "in/out, dir, movement type, move type, transaction type, richtung, bewegungsart",
        "type, event, action, flow, transaction, movement");

    public static readonly Field OpeningStock = new(
        "opening_stock", "opening, opening balance, opening qty, initial stock, starting stock, start stock, anfangsbestand");

    public static readonly Field Lot = new("lot", "lot no, lot number, lot id, batch, batch no, batch number, batch id, charge");

    private readonly Dictionary<string, int> tiers = [];

    /// <summary>Each list of headers is less certain than the one before it.</summary>
    private Field(string name, params string[] headers)
    {
        (Name, Index) = (name, All.Count);
        foreach (var (tier, list) in headers.Prepend(name).Index())
        {
            foreach (var header in list.Split(','))
            {
                tiers.TryAdd(Heading.Key(header), tier);
            }
        }

        All.Add(this);
    }

    public static IReadOnlyList<Field> Every => All;

    public static string Names => string.Join(", ", All.Except([Amount]));

    public string Name { get; }

    /// <summary>The field's place in <see cref="Every"/>.</summary>
    public int Index { get; }

    public static Field? Named(string name) => All.Find(field => field != Amount && Heading.Key(field.Name) == Heading.Key(name));

    /// <summary>How well the header fits this field: 0 for its own name, more for looser wording, null if not at all.</summary>
    public int? Distance(Heading heading)
    {
        foreach (var (stripped, key) in heading.Keys.Index())
        {
            // One letter is a symbol only on its own: "h" is a height, but "P/h" is not.
            if (tiers.TryGetValue(key, out var tier) && (key.Length > 1 || stripped < 2))
            {
                return (2 * tier) + Math.Min(stripped, 1);
            }
        }

        return null;
    }

    public override string ToString() => Name;
}
