namespace BlockStacking.Planning;

/// <summary>The three tables that can describe an inventory.</summary>
public enum InventoryKind
{
    /// <summary>A row for each SKU, with its batch and rates.</summary>
    Skus,

    /// <summary>The stock of each SKU, counted on a number of dates.</summary>
    Counts,

    /// <summary>Every arrival and departure.</summary>
    Movements,
}
