namespace BlockStacking.Planning;

/// <summary>How lanes are counted.</summary>
public enum PlanMethod
{
    /// <summary>
    /// Pallet by pallet, through each SKU's cycle or through the history. It has an exact profile for (r, Q) policies too.
    /// </summary>
    Exact,

    /// <summary>By the paper's closed forms, from each SKU's mean stock.</summary>
    Formula,

    /// <summary>By simulation, with any distributions, season or reorder policy. It needs a table of SKUs.</summary>
    Simulate,

    /// <summary>As an endless simulation would, but by <see cref="Formulas.ExpectedCycle"/>. It needs a table of SKUs.</summary>
    Expected,
}
