using System.Text.Json;
using BlockStacking.Layout;

namespace BlockStacking.Files.Layouts;

/// <summary>A value in a building's JSON that knows its own place, such as <c>doors[2].at</c>, and names it when it is wrong.</summary>
internal readonly record struct JsonPart(JsonElement Value, string Place)
{
    /// <summary>Refuses anything but an object with some of these keys, since a misspelt key would silently drop its part.</summary>
    public JsonPart With(params string[] keys)
    {
        Expect(Value.ValueKind == JsonValueKind.Object, "an object in { }");
        foreach (var member in Value.EnumerateObject().Where(member => !keys.Contains(member.Name)))
        {
            throw Mistake($"The key '{member.Name}' is not known.", $"The keys here are {string.Join(", ", keys)}.");
        }

        return this;
    }

    public JsonPart? Optional(string key) => Value.TryGetProperty(key, out var member) && member.ValueKind != JsonValueKind.Null
        ? new JsonPart(member, Place.Length == 0 ? key : $"{Place}.{key}")
        : null;

    public JsonPart Required(string key) => Optional(key) ?? throw Mistake($"The key '{key}' is missing.", "Add it.");

    public List<T> List<T>(Func<JsonPart, T> read)
    {
        Expect(Value.ValueKind == JsonValueKind.Array, "a list in [ ]");
        var place = Place;
        return [.. Value.EnumerateArray().Select((item, i) => read(new JsonPart(item, FormattableString.Invariant($"{place}[{i}]"))))];
    }

    public double Number()
    {
        Expect(Value.ValueKind == JsonValueKind.Number && double.IsFinite(Value.GetDouble()), "a number, with no quotes and no unit");
        return Value.GetDouble();
    }

    public bool Flag()
    {
        Expect(Value.ValueKind is JsonValueKind.True or JsonValueKind.False, "true or false, with no quotes");
        return Value.GetBoolean();
    }

    public int Whole(int most)
    {
        var number = Number();
        var isInRange = double.IsInteger(number) && number >= 1 && number <= most;
        Expect(isInRange, FormattableString.Invariant($"a whole number from 1 to {most:N0}"));
        return (int)number;
    }

    public string Text()
    {
        Expect(Value.ValueKind == JsonValueKind.String, "text in quotes");
        try
        {
            return Value.GetString()!;
        }
        catch (InvalidOperationException)
        {
            throw Mistake("The text has a \\u code that is no letter.", "Type the letter itself.");
        }
    }

    public FloorPoint Pair()
    {
        Expect(Value.ValueKind == JsonValueKind.Array && Value.GetArrayLength() == 2, "two numbers, as in [12, 3.5]");
        var numbers = List(item => item.Number());
        return new FloorPoint(numbers[0], numbers[1]);
    }

    /// <summary>One of an enumeration's names, in any case.</summary>
    public T Choice<T>()
        where T : struct, Enum
    {
        var names = Array.ConvertAll(Enum.GetNames<T>(), name => name.ToLowerInvariant());
        var index = Array.IndexOf(names, Text().Trim().ToLowerInvariant());
        Expect(index >= 0, $"one of {string.Join(", ", names)}");
        return Enum.GetValues<T>()[index];
    }

    public InvalidInputException Mistake(string cause, string remedy) =>
        new(new InputProblem(cause, remedy) { Field = Place.Length == 0 ? "building" : Place });

    private void Expect(bool holds, string what)
    {
        const int Longest = 40;
        if (!holds)
        {
            var text = Value.GetRawText().ReplaceLineEndings(" ");
            throw Mistake($"{(text.Length > Longest ? text[..Longest] + "…" : text)} cannot stand here.", $"Give {what}.");
        }
    }
}
