using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using BlockStacking.Reports;
using BlockStacking.Reports.Lessons;

namespace BlockStacking.WebAssembly.Display;

/// <summary>How a value appears: by the library's own formatters, as in the kernel, and otherwise as text or a plain table.</summary>
internal static class ValueFormats
{
    /// <summary>The kernel's limit too. A sequence may have no end.</summary>
    private const int MostItems = 20;

    private static readonly Dictionary<Type, (string MimeType, Func<object, string> Write)> Registered = Register();

    public static (string MimeType, string Value) Of(object? value) => value switch
    {
        string text => ("text/plain", text),
        Markup markup => ("text/html", markup.Content),
        not null when FormatOf(value.GetType()) is var (mimeType, write) => (mimeType, write(value)),
        _ => ("text/html", Plainly(value).ToString()),
    };

    private static Dictionary<Type, (string, Func<object, string>)> Register()
    {
        Dictionary<Type, (string, Func<object, string>)> formats = [];
        NotebookFormatters.Register((type, mimeType, write) => formats[type] = (mimeType, write));
        return formats;
    }

    private static (string MimeType, Func<object, string> Write)? FormatOf(Type type)
    {
        List<Type> kinds = [];
        for (var kind = type; kind is not null; kind = kind.BaseType)
        {
            kinds.Add(kind);
        }

        var nearest = kinds.Concat(type.GetInterfaces())
            .SelectMany(kind => kind.IsGenericType ? [kind, kind.GetGenericTypeDefinition()] : new[] { kind })
            .FirstOrDefault(Registered.ContainsKey);
        return nearest is null ? null : Registered[nearest];
    }

    private static Html Plainly(object? value)
    {
        if (IsScalar(value))
        {
            return Line(Text(value));
        }

        if (value is not IEnumerable sequence)
        {
            var parts = Parts(value);
            return parts.Count == 0 ? Line(Text(value)) : Grid(["Name", "Value"], parts.Select(part => new[] { part.Name, part.Text }), "");
        }

        var items = sequence.Cast<object?>().Take(MostItems + 1).ToList();
        if (items.TrueForAll(item => IsScalar(item) || item is IEnumerable) || items.DistinctBy(item => item?.GetType()).Count() > 1)
        {
            return Line(Text(items));
        }

        var rows = items.Take(MostItems).Select(Parts).ToList();
        var note = items.Count > MostItems ? $"The first {MostItems} are shown. Table.Of shows more." : "";
        return Grid(rows[0].Select(part => part.Name), rows.Select(row => row.Select(part => part.Text)), note);
    }

    private static bool IsScalar(object? value) => value is null or IConvertible or IFormattable or Delegate or Type;

    private static string Text(object? value)
    {
        if (value is string or not IEnumerable)
        {
            return value is null ? "<null>" : FormattableString.Invariant($"{value}");
        }

        var items = ((IEnumerable)value).Cast<object?>().Take(MostItems + 1).ToList();
        var shown = items.Take(MostItems).Select(item => ReferenceEquals(item, value) ? "…" : Text(item));
        return $"[ {string.Join(", ", shown)}{(items.Count > MostItems ? " … (more)" : "")} ]";
    }

    private static List<(string Name, string Text)> Parts(object? value)
    {
        if (value is ITuple tuple)
        {
            return [.. Enumerable.Range(0, tuple.Length).Select(index => ($"Item{index + 1}", Text(tuple[index])))];
        }

        const BindingFlags Visible = BindingFlags.Instance | BindingFlags.Public;
        var type = value?.GetType() ?? typeof(object);
        var properties = type.GetProperties(Visible)
            .Where(property => property.CanRead && property.GetIndexParameters().Length == 0 && !property.PropertyType.IsByRefLike);
        return
        [
            .. properties.Select(property => (property.Name, Read(property, value))),
            .. type.GetFields(Visible).Select(field => (field.Name, Text(field.GetValue(value)))),
        ];
    }

    private static string Read(PropertyInfo property, object? owner)
    {
        try
        {
            return Text(property.GetValue(owner));
        }
        catch (TargetInvocationException failure)
        {
            return $"({failure.InnerException?.Message})";
        }
    }

    private static Html Line(string text) => Html.Of($"""<div class="dni-plaintext"><pre>{text}</pre></div>""");

    private static Html Grid(IEnumerable<string> headers, IEnumerable<IEnumerable<string>> rows, string note)
    {
        var head = headers.Select(header => Html.Of($"<th>{header}</th>"));
        var body = rows.Select(row => Html.Of($"<tr>{row.Select(text => Html.Of($"<td>{text}</td>"))}</tr>"));
        var below = note.Length == 0 ? default : Html.Of($"""<p class="table-note">{note}</p>""");
        return Html.Of($"""<div class="table"><div><table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>{below}</div>""");
    }

    /// <summary>HTML that a cell wrote itself.</summary>
    public sealed record Markup(string Content);
}
