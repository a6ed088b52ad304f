namespace BlockStacking.Planning;

/// <summary>What a <see cref="Length"/> is measured in.</summary>
public enum LengthUnit
{
    /// <summary>No real unit: floor positions along the floor, and the unit of the pallet heights upwards.</summary>
    Pallets,

    /// <summary>Millimetres, written mm.</summary>
    Millimetres,

    /// <summary>Centimetres, written cm.</summary>
    Centimetres,

    /// <summary>Metres, written m.</summary>
    Metres,

    /// <summary>Inches, written in.</summary>
    Inches,

    /// <summary>Feet, written ft.</summary>
    Feet,
}
