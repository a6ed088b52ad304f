namespace BlockStacking;

/// <summary>What a SKU is to the floor: a name, and pallets of one height that stack so many high.</summary>
public sealed record UnitLoad
{
    /// <summary>Describes a SKU's pallets.</summary>
    /// <param name="name">The SKU's name or code.</param>
    /// <param name="stackHeight">z, pallets in a full stack.</param>
    /// <param name="palletHeight">h, in the unit of the warehouse's clear height.</param>
    /// <exception cref="InvalidInputException">A value is out of range.</exception>
    public UnitLoad(string name, int stackHeight, double palletHeight = 1)
    {
        Check(name, stackHeight, palletHeight).ThrowIfAny();
        Name = name;
        StackHeight = stackHeight;
        PalletHeight = palletHeight;
    }

    /// <summary>The SKU's name or code.</summary>
    public string Name { get; }

    /// <summary>z, pallets in a full stack.</summary>
    public int StackHeight { get; }

    /// <summary>h, in the unit of the warehouse's clear height.</summary>
    public double PalletHeight { get; }

    /// <summary>z·h, the height of a full stack.</summary>
    public double FullHeight => StackHeight * PalletHeight;

    internal static Checks Check(string name, int stackHeight, double palletHeight) => new Checks(name)
        .That(!string.IsNullOrWhiteSpace(name), "sku", "The name is empty.", "Give every SKU a name or code.")
        .Between("stack_height", stackHeight, 1, Limits.StackHeight, "the pallets in a full stack,")
        .Between("pallet_height", palletHeight, Limits.SmallestLength, Limits.LargestLength, "the height of one pallet,");
}
