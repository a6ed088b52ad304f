using System.Xml.Linq;

namespace BlockStacking.Reports.Tests;

/// <summary>Counts what a picture of the hall shows, by following its SVG as a viewer would.</summary>
internal sealed class HallSvg(string svg)
{
    private readonly XElement root = XElement.Parse(svg);

    public int Lanes => Count("lane-", root);

    public int Pallets => Count("Blue", root) + Count("Green", root) + Count("Purple", root);

    public int EmptyPlaces => Count("Empty", root);

    private int Count(string prefix, XElement parent) => parent.Elements().Sum(element => element.Name.LocalName switch
    {
        "defs" => 0,
        "use" => CountInUse(prefix, ((string)element.Attribute("href"))[1..]),
        _ => Count(prefix, element),
    });

    private int CountInUse(string prefix, string id) => id.StartsWith(prefix, StringComparison.Ordinal)
        ? 1
        : Count(prefix, root.Descendants().Single(element => (string)element.Attribute("id") == id));
}
