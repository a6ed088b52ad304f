using System.Globalization;
using BlockStacking.Planning;

namespace BlockStacking.WebAssembly.PlannerSteps;

/// <summary>The form's values as the tool would be given them. The command shows only those that were used.</summary>
internal sealed class FormValues(IReadOnlyDictionary<string, string> texts)
{
    private readonly List<string> used = [];

    /// <summary>The values that have been used, as arguments. A switch has the empty text.</summary>
    public IEnumerable<string> Arguments =>
        used.SelectMany(name => texts[name].Length == 0 ? [$"--{name}"] : new[] { $"--{name}", texts[name] });

    public Footprint Footprint => new(
        Length("load-width") ?? default, Length("load-depth") ?? default, Length("side-gap") ?? default, Length("depth-gap") ?? default);

    public Warehouse Warehouse => new(Footprint.PalletsAlong(Length("aisle") ?? default), Length("clear-height")?.Value);

    public DepthRange Depths => new(Whole("min-depth") ?? DepthRange.Default.Min, Whole("max-depth") ?? DepthRange.Default.Max);

    /// <summary>The batch gap in the inventory's unit of time; 0 if it is not given.</summary>
    public double BatchGap(Inventory inventory) => Parsed("batch-gap", text => TimeLength.Parse(text).In(inventory.TimeUnit)
        ?? throw new InvalidInputException("The file's times have no unit.", "Leave this empty.")) ?? 0;

    /// <summary>The usual variability, with the distribution of demand if one is chosen.</summary>
    public Variability VariabilityFrom(Variability usual) =>
        Text("demand-distribution") is { } name ? usual with { Demand = Distribution.Parse(name) } : usual;

    public bool IsOn(string name) => Text(name) is not null;

    public Length? Length(string name) => Parsed(name, Planning.Length.Parse);

    public double? Number(string name) => Parsed(name, text => Numeric<double>(text, "a number"));

    public int? Whole(string name) => Parsed(name, text => Numeric<int>(text, "a whole number"));

    /// <summary>A value, or null if it is not given. A refusal names the setting as its field.</summary>
    public T? Parsed<T>(string name, Func<string, T> parse)
        where T : struct
    {
        try
        {
            return Text(name) is { } text ? parse(text) : null;
        }
        catch (InvalidInputException refusal)
        {
            throw new InvalidInputException([.. refusal.Problems.Select(problem => problem with { Field = name })]);
        }
    }

    private static T Numeric<T>(string text, string kind)
        where T : struct, System.Numerics.INumber<T> =>
        T.TryParse(text, NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
            ? number
            : throw new InvalidInputException($"'{text}' does not fit here.", $"Give {kind}.");

    private string? Text(string name)
    {
        if (texts.TryGetValue(name, out var text) && !used.Contains(name))
        {
            used.Add(name);
        }

        return text;
    }
}
