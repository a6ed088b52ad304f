using Newtonsoft.Json.Linq;
using Plotly.NET.LayoutObjects;

namespace BlockStacking.Reports;

/// <summary>
/// Gives a layout's parts the types that Plotly.NET looks for. Its methods, such as <c>WithXAxisStyle</c>, add to a part of
/// its own type, but replace any other whole, which would cost an axis its title and its range.
/// </summary>
internal static class PlotlyParts
{
    public static Plotly.NET.Layout Restylable(Plotly.NET.Layout layout)
    {
        foreach (var (name, value) in layout.GetProperties(includeInstanceProperties: false).ToList())
        {
            if (Empty(name) is { } part)
            {
                layout.SetProperty(name, Fill(part, JObject.FromObject(value)));
            }
        }

        return layout;
    }

    private static DynamicObj.DynamicObj? Empty(string name) => name switch
    {
        ['x' or 'y', 'a', 'x', 'i', 's', ..] => new LinearAxis(),
        "legend" => new Legend(),
        "margin" => new Margin(),
        "title" => new Plotly.NET.Title(),
        "font" => new Plotly.NET.Font(),
        _ => null,
    };

    private static DynamicObj.DynamicObj Fill(DynamicObj.DynamicObj part, JObject values)
    {
        foreach (var property in values.Properties())
        {
            var value = property.Value is JObject inner ? Fill(Empty(property.Name) ?? new(), inner) : (object)property.Value;
            part.SetProperty(property.Name, value);
        }

        return part;
    }
}
