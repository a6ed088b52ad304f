using System.Globalization;
using System.Numerics;

namespace BlockStacking;

/// <summary>Collects range problems, so that one exception reports them all. NaN fails every check.</summary>
internal sealed class Checks(string? sku = null)
{
    private List<InputProblem>? problems;

    /// <summary>Checks one value by itself, and returns it.</summary>
    public static T Within<T>(string field, T value, T least, T most, string what)
        where T : INumber<T>
    {
        new Checks().Between(field, double.CreateChecked(value), double.CreateChecked(least), double.CreateChecked(most), what)
            .ThrowIfAny();
        return value;
    }

    /// <summary>Checks that a value is one of its enumeration's, and returns it.</summary>
    public static T Defined<T>(string field, T value)
        where T : struct, Enum
    {
        if (!Enum.IsDefined(value))
        {
            new Checks().That(false, field, $"{value} is out of range.", $"Give one of the {typeof(T).Name} values.").ThrowIfAny();
        }

        return value;
    }

    public Checks That(bool holds, string field, string cause, string remedy)
    {
        if (!holds)
        {
            (problems ??= []).Add(new InputProblem(cause, remedy) { Sku = sku, Field = field });
        }

        return this;
    }

    public Checks Value(bool holds, string field, double value, string remedy) =>
        holds ? this : That(false, field, string.Create(CultureInfo.InvariantCulture, $"{value:G10} is out of range."), remedy);

    public Checks Between(string field, double value, double least, double most, string what) =>
        value >= least && value <= most
            ? this
            : Value(false, field, value, string.Create(
                CultureInfo.InvariantCulture, $"Give {what} from {least:#,0.############} to {most:#,0.############}."));

    public void ThrowIfAny()
    {
        if (problems is not null)
        {
            throw new InvalidInputException(problems);
        }
    }
}
