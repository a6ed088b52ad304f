namespace BlockStacking.Files.Reading;

/// <summary>Something that a column can hold. The vocabulary has the headers that people give it.</summary>
internal sealed class Field
{
    private const int Tiers = 5;

    private static readonly List<Field> All = [];

    public static readonly Field Sku = new("sku", isNumber: false);

    /// <summary>A size or colour that makes several SKUs of one product. It is read only if the user names its columns.</summary>
    public static readonly Field Variant = new("variant", isNumber: false);

    public static readonly Field Batch = new("batch");
    public static readonly Field DemandRate = new("demand_rate");
    public static readonly Field ProductionRate = new("production_rate");
    public static readonly Field StackHeight = new("stack_height");
    public static readonly Field PalletHeight = new("pallet_height");
    public static readonly Field SafetyStock = new("safety_stock");
    public static readonly Field ReorderPoint = new("reorder_point") { IsOnRequest = true };
    public static readonly Field LeadTime = new("lead_time") { IsOnRequest = true };
    public static readonly Field UnitsPerPallet = new("units_per_pallet");
    public static readonly Field UnitsPerCase = new("units_per_case");
    public static readonly Field UnitsPerLayer = new("units_per_layer");
    public static readonly Field Layers = new("layers");
    public static readonly Field Time = new("time", isNumber: false);
    public static readonly Field TimeOfDay = new("time_of_day", isNumber: false);

    /// <summary>When the pallets that arrived at <see cref="Time"/> left again.</summary>
    public static readonly Field TimeOut = new("time_out", isNumber: false);

    public static readonly Field Year = new("year");
    public static readonly Field Month = new("month", isNumber: false);
    public static readonly Field Stock = new("stock");
    public static readonly Field Quantity = new("quantity");
    public static readonly Field QuantityIn = new("quantity_in");
    public static readonly Field QuantityOut = new("quantity_out");

    /// <summary>The stock after each movement. Its headers are those of <see cref="Stock"/>.</summary>
    public static readonly Field Balance = new("balance");

    /// <summary>A header that names only the unit, and so may be stock or a movement's quantity. Not offered to users.</summary>
    public static readonly Field Amount = new("pallets");

    public static readonly Field Direction = new("direction", isNumber: false);
    public static readonly Field OpeningStock = new("opening_stock");

    /// <summary>A SKU's stock after the last movement. It is read only if the user names it.</summary>
    public static readonly Field ClosingStock = new("closing_stock");

    /// <summary>A number that is on one pallet only, so that the pallets can be counted without a pack size.</summary>
    public static readonly Field PalletId = new("pallet_id", isNumber: false) { IsOnRequest = true };

    /// <summary>When a row's stock came. Naming it says that the table is one stock list.</summary>
    public static readonly Field Received = new("received", isNumber: false) { IsOnRequest = true };

    public static readonly Field Lot = new("lot", isNumber: false);
    public static readonly Field Unit = new("unit", isNumber: false);
    public static readonly Field Site = new("site", isNumber: false);
    public static readonly Field Location = new("location", isNumber: false);
    public static readonly Field From = new("from", isNumber: false);
    public static readonly Field To = new("to", isNumber: false);
    public static readonly Field Status = new("status", isNumber: false);
    public static readonly Field Cancelled = new("cancelled", isNumber: false);

    private readonly Dictionary<string, int> tiers = [];

    private Field(string name, bool isNumber = true)
    {
        Name = name;
        IsNumber = isNumber;
        Index = All.Count;
        tiers[Words.Key(name)] = 0;
        for (var tier = 1; tier <= Tiers; tier++)
        {
            foreach (var key in Vocabulary.Section(FormattableString.Invariant($"header {name} {tier}")).Keys)
            {
                tiers.TryAdd(key, tier);
            }
        }

        All.Add(this);
    }

    public static IReadOnlyList<Field> Every => All;

    /// <summary>What a SKU has one value of, on any of its rows or in a second table.</summary>
    public static Field[] Details { get; } =
        [StackHeight, PalletHeight, UnitsPerPallet, UnitsPerCase, UnitsPerLayer, Layers, OpeningStock, ClosingStock];

    /// <summary>What a reorder policy needs.</summary>
    public static Field[] OfPolicy { get; } = [ReorderPoint, LeadTime];

    public static string Names => string.Join(", ", All.Except([Amount]));

    public string Name { get; }

    public bool IsNumber { get; }

    /// <summary>Whether its headers mean nothing until the user asks for it.</summary>
    public bool IsOnRequest { get; private init; }

    /// <summary>The field's place in <see cref="Every"/>.</summary>
    public int Index { get; }

    public static Field? Named(string name) => All.Find(field => field != Amount && Words.Key(field.Name) == Words.Key(name));

    /// <summary>How surely a header's key means this field: 0 for its own name, more for looser wording, null if not at all.</summary>
    public int? Tier(string key) => tiers.TryGetValue(key, out var tier) ? tier : null;

    public override string ToString() => Name;
}
