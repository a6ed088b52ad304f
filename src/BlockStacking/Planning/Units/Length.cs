namespace BlockStacking.Planning;

/// <summary>A length as its user gave it: in a real unit, or in pallets.</summary>
public readonly record struct Length
{
    /// <summary>So many of a unit.</summary>
    /// <exception cref="InvalidInputException">The value is negative or not finite, or the unit is unknown.</exception>
    public Length(double value, LengthUnit unit = LengthUnit.Pallets)
    {
        new Checks()
            .Value(value >= 0 && double.IsFinite(value), "length", value, "Give a length of 0 or more.")
            .Value(Enum.IsDefined(unit), "unit", (int)unit, "Give one of the LengthUnit values.")
            .ThrowIfAny();
        Value = value;
        Unit = unit;
    }

    /// <summary>How many of <see cref="Unit"/>.</summary>
    public double Value { get; }

    /// <summary>The unit.</summary>
    public LengthUnit Unit { get; }

    /// <summary>Whether the length is in a real unit, not in pallets.</summary>
    public bool IsReal => Unit != LengthUnit.Pallets;

    /// <summary>A length in metres.</summary>
    public static Length Metres(double value) => new(value, LengthUnit.Metres);

    /// <summary>A length in feet.</summary>
    public static Length Feet(double value) => new(value, LengthUnit.Feet);

    /// <summary>Reads text such as 3.6m, 1200 mm, 12ft or 48in, with a decimal point. A bare number is in pallets.</summary>
    /// <exception cref="InvalidInputException">The text is not a length.</exception>
    public static Length Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        if (UnitNames.TrySplit(text, out var value, out var name) && value >= 0)
        {
            var unit = name is "" or "pallet" or "pallets" ? LengthUnit.Pallets : UnitNames.LengthNamed(name);
            if (unit is not null)
            {
                return new Length(value, unit.Value);
            }
        }

        throw new InvalidInputException(
            $"'{text}' is not a length.", "Give 0 or more, with a decimal point, and m, cm, mm, ft, in or no unit: 3.6m, 12ft, 3.");
    }

    /// <summary>The length as <see cref="Parse"/> reads it, such as 3.6 m.</summary>
    public override string ToString() => FormattableString.Invariant($"{Value:0.######} {Unit.Symbol()}");

    /// <summary>The value in another real unit.</summary>
    /// <exception cref="ArgumentOutOfRangeException">One unit is pallets, which have no size of their own.</exception>
    public double In(LengthUnit unit) => unit == Unit ? Value : Value * Unit.Size() / unit.Size();
}
