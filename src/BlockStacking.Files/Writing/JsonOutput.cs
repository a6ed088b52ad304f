using System.Buffers;
using System.Text;
using System.Text.Json;

namespace BlockStacking.Files.Writing;

/// <summary>The one style of JSON that answers are written in: indented, and with no key whose value is null.</summary>
internal sealed class JsonOutput
{
    private readonly Utf8JsonWriter json;

    private JsonOutput(Utf8JsonWriter json) => this.json = json;

    /// <summary>An object with the members that <paramref name="write"/> gives it.</summary>
    public static string Text(Action<JsonOutput> write)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, new JsonWriterOptions { Indented = true, NewLine = "\n" }))
        {
            json.WriteStartObject();
            write(new JsonOutput(json));
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    public void Number(string key, double? value)
    {
        if (value is { } number)
        {
            json.WriteNumber(key, number);
        }
    }

    /// <summary>A whole number with all of its digits, such as a seed.</summary>
    public void Number(string key, long? value)
    {
        if (value is { } number)
        {
            json.WriteNumber(key, number);
        }
    }

    public void Text(string key, string? value)
    {
        if (value is not null)
        {
            json.WriteString(key, value);
        }
    }

    public void Date(string key, DateTime? value)
    {
        if (value is { } date)
        {
            json.WriteString(key, date);
        }
    }

    public void Flag(string key, bool? value)
    {
        if (value is { } truth)
        {
            json.WriteBoolean(key, truth);
        }
    }

    public void Object(string key, Action write)
    {
        json.WriteStartObject(key);
        write();
        json.WriteEndObject();
    }

    public void Object<T>(string key, T? value, Action<T> write)
        where T : class
    {
        if (value is not null)
        {
            Object(key, () => write(value));
        }
    }

    public void Numbers(string key, IEnumerable<int>? values) => Array(key, values, json.WriteNumberValue);

    public void Numbers(string key, IEnumerable<double>? values) => Array(key, values, json.WriteNumberValue);

    /// <summary>A list of lists of numbers, such as the corners of an outline.</summary>
    public void NumberLists(string key, IEnumerable<IEnumerable<double>>? lists) => Array(key, lists, list =>
    {
        json.WriteStartArray();
        foreach (var number in list)
        {
            json.WriteNumberValue(number);
        }

        json.WriteEndArray();
    });

    public void Texts(string key, IEnumerable<string>? values) => Array(key, values, json.WriteStringValue);

    public void Objects<T>(string key, IEnumerable<T>? items, Action<T> write) => Array(key, items, item =>
    {
        json.WriteStartObject();
        write(item);
        json.WriteEndObject();
    });

    private void Array<T>(string key, IEnumerable<T>? items, Action<T> write)
    {
        if (items is null)
        {
            return;
        }

        json.WriteStartArray(key);
        foreach (var item in items)
        {
            write(item);
        }

        json.WriteEndArray();
    }
}
