using System.Collections;
using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace BlockStacking.Reports;

/// <summary>Says in a line what a value is, however much it holds.</summary>
internal static class ResultText
{
    private const int MostItems = 12;

    /// <summary>Whether a table can show the value as it is.</summary>
    public static bool IsPlain(object? value) => value is null or IConvertible or TimeSpan;

    /// <param name="value">Any value.</param>
    /// <param name="room">About how many characters the line may have. A text is cut to this length.</param>
    public static string Of(object? value, int room) => value switch
    {
        string text => text.Length <= room ? text : $"{text[..room].TrimEnd()}…",
        _ when IsPlain(value) => TableHtml.Text(value),
        DepthCurve curve => Invariant($"depths {curve.Depths}, best {curve.Best.Depth}, utilization {curve.Best.Utilization:0.0%}"),
        Delegate => "a function",
        ITuple tuple => $"({Listed(Enumerable.Range(0, tuple.Length).Select(index => Of(tuple[index], room / 2)), room)})",
        IEnumerable list when !IsDescribed(list) => OfList(list, room),
        not null when NeedsDescription(value) => OfProperties(value, room),
        _ => Of(Invariant($"{value}"), room),
    };

    /// <summary>Null if the items are made as they are asked for, since there may be no end to them.</summary>
    public static int? CountOf(IEnumerable list) => (list as ICollection)?.Count ?? list.GetType().GetInterfaces()
        .Where(face => face.IsGenericType && face.GetGenericTypeDefinition() == typeof(IReadOnlyCollection<>))
        .Select(face => (int?)face.GetProperty(nameof(ICollection.Count))?.GetValue(list))
        .FirstOrDefault();

    private static bool IsDescribed(object value) => Results.IsOurs(value) && Results.DescribesItself(value.GetType());

    private static bool NeedsDescription(object value) => Results.IsOurs(value) && !Results.DescribesItself(value.GetType());

    private static string OfList(IEnumerable list, int room)
    {
        var first = list.Cast<object?>().Take(MostItems + 1).ToList();
        var count = first.Count > MostItems ? CountOf(list) : first.Count;
        var size = count is null ? "many" : Invariant($"{count:N0}");
        if (first.Count == 0)
        {
            return "none";
        }

        if (first[0] is { } sample && NeedsDescription(sample))
        {
            return $"{size} × {Results.PublicTypeOf(sample).Name}";
        }

        var items = Fitting(first.Take(MostItems).Select(item => Of(item, room)), room);
        var shown = string.Join(items.TrueForAll(item => item.EndsWith('.')) ? " " : "; ", items);
        return items.Count == count ? shown : $"{shown} … ({size} in all)";
    }

    /// <summary>Only the plain properties are given, or one line would open a whole tree. Failing those, it is the type's name.</summary>
    private static string OfProperties(object value, int room)
    {
        var type = Results.PublicTypeOf(value);
        var parts = Results.PropertiesOf(type)
            .Select(property => (property.Name, Value: Results.Read(property, value)))
            .Where(part => part.Value is not null && (IsPlain(part.Value) || Results.DescribesItself(part.Value.GetType())))
            .Select(part => $"{part.Name} {Of(part.Value, room)}")
            .ToList();
        return parts.Count == 0 ? type.Name : Listed(parts, room);
    }

    private static string Listed(IEnumerable<string> parts, int room)
    {
        var all = parts.ToList();
        var fitting = Fitting(all, room);
        return string.Join(", ", fitting.Count == all.Count ? fitting : [.. fitting, "…"]);
    }

    /// <summary>The first part, and as many more as there is room for.</summary>
    private static List<string> Fitting(IEnumerable<string> parts, int room)
    {
        List<string> fitting = [];
        foreach (var part in parts)
        {
            room -= part.Length + ", ".Length;
            if (room < 0 && fitting.Count > 0)
            {
                break;
            }

            fitting.Add(part);
        }

        return fitting;
    }
}
