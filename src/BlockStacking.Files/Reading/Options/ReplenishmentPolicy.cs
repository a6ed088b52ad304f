namespace BlockStacking.Files;

/// <summary>When the SKUs of a table get their next batch.</summary>
public enum ReplenishmentPolicy
{
    /// <summary>The paper's cycle: when only the safety stock is left.</summary>
    Cycle,

    /// <summary>
    /// The (r, Q) policy: the columns <c>reorder_point</c> and <c>lead_time</c> give each SKU a <see cref="ReorderPolicy"/>.
    /// </summary>
    ReorderPoint,
}
