using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>
/// Version 1 of a saved reading. Its keys are the properties of <see cref="ReadOptions"/>, which like them are never renamed or
/// given another meaning.
/// </summary>
internal static class StoredReading
{
    private const int Version = 1;

    // The relaxed encoder keeps headers in any script legible to the person who edits the file.
    private static readonly JsonSerializerOptions Style = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        ReadCommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.SnakeCaseLower, allowIntegerValues: false), new LengthAsText() },
        TypeInfoResolver = new DefaultJsonTypeInfoResolver().WithAddedModifier(AsStored),
    };

    public static string Of(ReadOptions options) => JsonSerializer.Serialize(
        options with { Sheet = null, Sheets = [.. options.Sheets.Prepend(options.Sheet).OfType<string>()] }, Style);

    public static ReadOptions Parse(string json)
    {
        try
        {
            using var document = JsonDocument.Parse(
                json, new JsonDocumentOptions { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true });
            var root = document.RootElement;
            var schema = root.ValueKind == JsonValueKind.Object && root.TryGetProperty("schema", out var given) ? given.GetRawText() : null;
            if (schema != Version.ToString(CultureInfo.InvariantCulture))
            {
                throw schema is null
                    ? new InvalidInputException(
                        "The saved reading has no \"schema\".", "Make one with blockstack inspect FILE --save-reading.")
                    : new InvalidInputException(
                        $"The saved reading is of version {Wording.Quoted(schema)}, and this release reads version 1.",
                        "Update blockstack.");
            }

            return JsonSerializer.Deserialize<ReadOptions>(json, Style)!;
        }
        catch (JsonException fault)
        {
            var key = fault.Path is { Length: > 2 } path ? $", at {Wording.Quoted(path[2..])}" : "";
            throw new InvalidInputException(
                FormattableString.Invariant($"The saved reading cannot be understood in line {fault.LineNumber + 1}{key}."),
                "Check the spelling of its keys and values, such as \"date_order\": \"dmy\".");
        }
    }

    private static void AsStored(JsonTypeInfo type)
    {
        if (type.Type != typeof(ReadOptions))
        {
            return;
        }

        foreach (var property in type.Properties.Where(property => property.PropertyType.IsInterface))
        {
            var (get, set) = (property.Get!, property.Set!);
            property.Get = options => Tidied(get(options));
            property.Set = (options, value) => set(options, Tidied(value) ?? get(options));
        }

        var schema = type.CreateJsonPropertyInfo(typeof(int), "schema");
        schema.Get = _ => Version;
        type.Properties.Insert(0, schema);
    }

    // Empty lists are left out, and a person who edits the file may write null anywhere.
    private static object? Tidied(object? collection) => collection switch
    {
        IReadOnlyList<string?> { Count: > 0 } texts => texts.OfType<string>().ToArray(),
        IReadOnlyDictionary<string, string?> { Count: > 0 } columns =>
            new SortedDictionary<string, string>(columns.ToDictionary(pair => pair.Key, pair => pair.Value ?? ""), StringComparer.Ordinal),
        _ => null,
    };

    private sealed class LengthAsText : JsonConverter<Length>
    {
        public override Length Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            Length.Parse(reader.GetString()!);

        public override void Write(Utf8JsonWriter writer, Length value, JsonSerializerOptions options) =>
            writer.WriteStringValue(FormattableString.Invariant($"{value.Value:R} {value.Unit.Symbol()}"));
    }
}
