using System.CommandLine;
using System.Globalization;
using BlockStacking.Planning;

namespace BlockStacking.Cli.Options;

/// <summary>Options whose values are read the same way in every locale, with a plain message for a bad one.</summary>
internal static class Flag
{
    /// <summary>A number with a decimal point. The stock parser would read 3,5 as 35.</summary>
    public static Option<double?> Number(string name, string help, string value = "X") => Of<double>(name, help, value, text =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? number
            : throw new InvalidInputException($"'{text}' is not a number.", "Write it with a decimal point, such as 0.3."));

    public static Option<int?> Whole(string name, string help, string value = "N") => Of<int>(name, help, value, text =>
        int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var number)
            ? number
            : throw new InvalidInputException(
                $"'{text}' is not a whole number of up to nine digits.", "Give digits only, such as 12."));

    public static Option<Length?> Length(string name, string help, string value = "LENGTH") =>
        Of(name, help, value, Planning.Length.Parse);

    public static Option<string?> Text(string name, string help, string value = "TEXT") =>
        new(name) { Description = help, HelpName = value };

    /// <summary>An option that may be given several times.</summary>
    public static Option<string[]> Texts(string name, string help, string value) =>
        new(name) { Description = help, HelpName = value, Arity = ArgumentArity.OneOrMore };

    public static Option<bool> Switch(string name, string help) => new(name) { Description = help };

    /// <summary>One of an enumeration's names, in any case.</summary>
    public static Option<T?> Choice<T>(string name, string help)
        where T : struct, Enum
    {
        var choices = Enum.GetValues<T>()
            .ToDictionary(choice => choice.ToString().ToLowerInvariant(), StringComparer.OrdinalIgnoreCase);
        return Of(name, help, string.Join('|', choices.Keys), text => choices.TryGetValue(text, out var choice)
            ? choice
            : throw new InvalidInputException($"'{text}' is not a choice.", $"Give one of {string.Join(", ", choices.Keys)}."));
    }

    public static Option<T?> Of<T>(string name, string help, string value, Func<string, T> parse)
        where T : struct => new(name)
        {
            Description = help,
            HelpName = value,
            CustomParser = result =>
            {
                try
                {
                    return parse(result.Tokens[^1].Value);
                }
                catch (InvalidInputException invalid)
                {
                    result.AddError($"{name}: {invalid.Message}");
                    return null;
                }
            },
        };

    public static void AddAll(this Command command, params Option[] options)
    {
        foreach (var option in options)
        {
            command.Options.Add(option);
        }
    }
}
