using System.Collections;
using static System.FormattableString;

namespace BlockStacking.Reports;

/// <summary>
/// Shows any of the libraries' objects, or a list of them, within a screen. Properties keep their names in code, so that the
/// display tells a reader what to type next.
/// </summary>
internal static class ResultHtml
{
    private const int MostRows = 12;
    private const int MostColumns = 10;
    private const int RoomInLine = 100;
    private const int RoomInCell = 50;
    private const int RoomForSentences = 500;

    public static Html Of(object value) => value switch
    {
        DepthCurve curve => AroundBest(nameof(DepthCurve), curve),
        IEnumerable list when !Results.IsOurs(value) => List(list),
        _ => Properties(value),
    };

    /// <summary>A row for each item: its own description if it has one, and else a column for each property.</summary>
    public static Html Rows(string title, Type type, object?[] items, string note)
    {
        var columns = Results.PropertiesOf(type)
            .Select(property => (Header: property.Name, Values: items.Select(item => Results.Read(property, item)).ToArray()))
            .Where(column => !column.Values.All(IsEmpty))
            .ToList();
        var room = RoomInCell;
        if (columns.Count == 0 || items.OfType<object>().All(item => item is DepthCurve || Results.DescribesItself(item.GetType())))
        {
            // A description may leave out the warnings, and verdicts such as whether a layout fits.
            var verdicts = columns.Where(column => column.Header == "Warnings" || column.Values.Any(value => value is bool));
            columns = [(type.Name, items), .. verdicts];
            room = RoomForSentences;
        }

        var shown = columns.Take(MostColumns)
            .Select(column => new ShownColumn(column.Header, Array.ConvertAll(column.Values, value => InCell(value, room))));
        var leftOut = string.Join(", ", columns.Skip(MostColumns).Select(column => column.Header));
        return TableHtml.Of(title, shown, leftOut.Length == 0 ? note : $"{note} Not shown: {leftOut}.".TrimStart());
    }

    private static Html Properties(object value)
    {
        var type = Results.PublicTypeOf(value);
        var title = Results.DescribesItself(value.GetType()) ? $"{type.Name}: {ResultText.Of(value, RoomForSentences)}" : type.Name;
        var rows = Results.PropertiesOf(type).Select(property => (property.Name, Value: Results.Read(property, value))).ToList();
        if (rows.Count == 0)
        {
            return Html.Of($"<p>{title}</p>");
        }

        var shown = rows.FindAll(row => !IsEmpty(row.Value));
        var empty = string.Join(", ", rows.Where(row => IsEmpty(row.Value)).Select(row => row.Name));
        object?[] names = [.. shown.Select(row => row.Name)];
        object?[] values = [.. shown.Select(row => ResultText.Of(row.Value, IsSentences(row.Value) ? RoomForSentences : RoomInLine))];
        var table = TableHtml.Of(title, [new("Property", names), new("Value", values)], empty.Length == 0 ? "" : $"Empty: {empty}.");

        // The space by depth is what most results are computed for.
        var curves = shown.Select(row => row.Value is DepthCurve curve ? AroundBest(row.Name, curve) : default);
        return Html.Of($"{table}{curves}");
    }

    private static Html AroundBest(string name, DepthCurve curve)
    {
        const int MostDepths = 7;
        var nearest = curve.OrderBy(use => Math.Abs(use.Depth - curve.Best.Depth)).Take(MostDepths).OrderBy(use => use.Depth).ToList();
        var note = nearest.Count == curve.Count ? "" : Invariant($"The {nearest.Count} depths nearest the best, of {curve.Count:N0}.");
        return Rows($"{name}: {ResultText.Of(curve, RoomInLine)}", typeof(SpaceUse), [.. nearest.Cast<object?>()], note);
    }

    private static Html List(IEnumerable list)
    {
        var first = list.Cast<object?>().Take(MostRows + 1).ToArray();
        var type = Results.ItemTypeOf(list) ?? typeof(object);
        if (first.Length == 0)
        {
            return Html.Of($"<p>An empty list of {type.Name}.</p>");
        }

        var isCut = first.Length > MostRows;
        var count = isCut ? ResultText.CountOf(list) : first.Length;
        var title = count is null ? $"A sequence of {type.Name}" : Invariant($"{count:N0} × {type.Name}");
        var note = isCut ? Invariant($"The first {MostRows} rows. Table.Of shows the rows and columns that you choose.") : "";
        return Rows(title, type, [.. first.Take(MostRows)], note);
    }

    /// <summary>A number stays a number, so that its column is aligned.</summary>
    private static object? InCell(object? value, int room) => value switch
    {
        Sku sku => ResultText.Of(sku.Name, room),
        UnitLoad load => ResultText.Of(load.Name, room),
        not string when ResultText.IsPlain(value) => value,
        _ => ResultText.Of(value, room),
    };

    private static bool IsEmpty(object? value) => value is null || (value is IEnumerable list && !list.Cast<object?>().Any());

    private static bool IsSentences(object? value) => value is string or IEnumerable<string>;
}
