using System.Text.RegularExpressions;
using System.Xml.Linq;
using BlockStacking.Notebooks.Markup;
using BlockStacking.Reports;

namespace BlockStacking.Notebooks.Reference;

/// <summary>Sets an XML comment as HTML, with a link for each public type and member that it names.</summary>
internal static partial class CommentHtml
{
    private static readonly Dictionary<string, Type> TypeById = PublicTypes.All.ToDictionary(DocComments.IdOf);

    /// <summary>What the comment says of the thing as a whole.</summary>
    public static Html Description(XElement? comment) => Html.Join(
    [
        .. Parts(comment, "summary", "remarks", "value").Select(part => Html.Of($"<div>{Content(part)}</div>")),
        .. Parts(comment, "example").Select(part => Html.Of($"<div>Example: {Content(part)}</div>")),
    ]);

    /// <summary>Its parameters, what it returns and what it throws.</summary>
    public static Html Particulars(XElement? comment)
    {
        var items = Parts(comment, "typeparam", "param", "returns", "exception").Select(part => part.Name.LocalName switch
        {
            "returns" => Html.Of($"<li>Returns: {Content(part)}</li>"),
            "exception" => Html.Of($"<li>Throws {Named(part)}: {Content(part)}</li>"),
            _ => Html.Of($"<li>{Named(part)}: {Content(part)}</li>"),
        }).ToList();
        return items.Count == 0 ? default : Html.Of($"<ul>{items}</ul>");
    }

    public static Html Summary(XElement? comment) => Html.Join(Parts(comment, "summary").Select(Content));

    private static IEnumerable<XElement> Parts(XElement? comment, params string[] names) =>
        names.SelectMany(name => comment?.Elements(name) ?? []);

    private static Html Content(XElement element) => Html.Join(element.Nodes().Select(node => node switch
    {
        XText text => Html.Of($"{Spaces().Replace(text.Value, " ")}"),
        XElement inner => Marked(inner),
        _ => default,
    }));

    private static Html Marked(XElement element) => element.Name.LocalName switch
    {
        "see" or "seealso" when element.Attribute("href") is { } address =>
            Html.Of($"""<a href="{address.Value}">{(element.IsEmpty ? address.Value : element.Value)}</a>"""),
        "see" or "seealso" or "paramref" or "typeparamref" => Named(element),
        "c" => Html.Of($"<code>{Content(element)}</code>"),
        "code" => CodeHtml.Block(Dedented(element.Value)),
        "para" => Html.Of($"<p>{Content(element)}</p>"),
        "list" => Html.Of($"<ul>{element.Elements("item").Select(item => Html.Of($"<li>{Content(item)}</li>"))}</ul>"),
        "b" or "i" or "em" or "sub" or "sup" => Html.Of($"<{element.Name}>{Content(element)}</{element.Name}>"),
        _ => Content(element),
    };

    private static Html Named(XElement element) => (string?)element.Attribute("cref") is { } id
        ? Html.Of($"<code>{Reference(id)}</code>")
        : Html.Of($"<code>{(string?)element.Attribute("name") ?? (string?)element.Attribute("langword")}</code>");

    /// <param name="id">Such as <c>M:BlockStacking.Warehouse.Price(BlockStacking.SkuStock)</c>.</param>
    private static Html Reference(string id)
    {
        var path = id[2..].Split('(')[0];
        if (TypeById.TryGetValue(path, out var type))
        {
            return PublicTypes.LinkTo(type, PublicTypes.NameOf(type));
        }

        var dot = path.LastIndexOf('.');
        var name = path[(dot + 1)..].Split('`')[0];
        if (dot < 0 || !TypeById.TryGetValue(path[..dot], out var owner))
        {
            return Html.Of($"{name}");
        }

        return PublicTypes.MembersOf(owner).Any(member => member.Name == name)
            ? PublicTypes.LinkTo(owner, $"{PublicTypes.NameOf(owner)}.{name}", name)
            : PublicTypes.LinkTo(owner, name == "#ctor" ? PublicTypes.NameOf(owner) : $"{PublicTypes.NameOf(owner)}.{name}");
    }

    private static string Dedented(string code)
    {
        var lines = code.TrimEnd().TrimStart('\r', '\n').Split('\n');
        var indent = lines[0].Length - lines[0].TrimStart().Length;
        return string.Join('\n', lines.Select(line => line[Math.Min(indent, line.Length - line.TrimStart().Length)..]));
    }

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
