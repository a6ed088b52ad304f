namespace BlockStacking.Planning;

/// <summary>A length of time as its user gave it: in a unit of its own, or bare, in the unit of the data.</summary>
public readonly record struct TimeLength
{
    /// <summary>So many of a unit, or with no unit so many of the data's.</summary>
    /// <exception cref="InvalidInputException">The value is not a number, or the unit is unknown.</exception>
    public TimeLength(double value, TimeUnit? unit = null)
    {
        new Checks().Value(!double.IsNaN(value), "time", value, "Give a number.").ThrowIfAny();
        Value = value;
        Unit = unit is { } given ? Checks.Defined("unit", given) : null;
    }

    /// <summary>How many of <see cref="Unit"/>.</summary>
    public double Value { get; }

    /// <summary>The unit; null for a bare number.</summary>
    public TimeUnit? Unit { get; }

    /// <summary>Reads text such as 90d, 52 weeks or 2y, with a decimal point. A bare number has no unit.</summary>
    /// <exception cref="InvalidInputException">The text is not a length of time.</exception>
    public static TimeLength Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var hasNumber = UnitNames.TrySplit(text, out var value, out var name);
        var unit = UnitNames.TimeNamed(name);
        if (!hasNumber || (name.Length > 0 && unit is null))
        {
            throw new InvalidInputException($"'{text}' is not a length of time.", "Give a number, bare or with h, d, w, mo or y.");
        }

        return new TimeLength(value, unit);
    }

    /// <summary>The length in the data's unit. A bare number is taken to be in it already.</summary>
    /// <param name="unit">The data's unit, such as <see cref="Inventory.TimeUnit"/>; null if it is not known.</param>
    /// <returns>Null if this length has a unit and the data have none to convert it to.</returns>
    public double? In(TimeUnit? unit)
    {
        if (Unit is not { } own)
        {
            return Value;
        }

        return Value * own.Seconds() / unit?.Seconds();
    }
}
