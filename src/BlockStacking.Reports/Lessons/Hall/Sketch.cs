using static System.FormattableString;

namespace BlockStacking.Reports.Lessons;

/// <summary>SVG for shapes in the hall. Later shapes cover earlier ones, so draw from the back to the front.</summary>
internal static class Sketch
{
    public static Html Face(string fill, params Spot[] corners) => Html.Of($"""<path d="{Outline(corners)}z" fill="{fill}"/>""");

    public static Html Line(string stroke, double width, params Spot[] spots) =>
        Html.Of($"""<path d="{Outline(spots)}" fill="none" stroke="{stroke}" stroke-width="{width}"/>""");

    /// <summary>A level rectangle between two opposite corners.</summary>
    public static Html Patch(string fill, Spot least, Spot most) =>
        Face(fill, least, least with { Along = most.Along }, most, least with { Into = most.Into });

    /// <summary>The three faces of a box that can be seen, each in its own shade of the colour.</summary>
    /// <param name="colour">The colour of the face towards the aisle, as #rrggbb.</param>
    /// <param name="least">The corner with the least coordinates.</param>
    /// <param name="most">The opposite corner.</param>
    public static Html Box(string colour, Spot least, Spot most)
    {
        var nearFoot = least with { Along = most.Along };
        var nearTop = nearFoot with { Up = most.Up };
        var leftTop = least with { Up = most.Up };
        return Html.Join(
        [
            Face(colour, least, nearFoot, nearTop, leftTop),
            Face(Blend(colour, towards: 0, share: 0.22), nearFoot, most with { Up = least.Up }, most, nearTop),
            Patch(Blend(colour, towards: 255, share: 0.35), leftTop, most),
        ]);
    }

    /// <summary>A box of air: a volume that is claimed and holds nothing.</summary>
    public static Html Air(string colour, double opacity, Spot least, Spot most)
    {
        var faces = Box(Blend(colour, towards: 255, share: 0.3), least, most);
        return Html.Of($"""<g fill-opacity="{opacity}" stroke="{Blend(colour, towards: 0, share: 0.15)}">{faces}</g>""");
    }

    /// <summary>An upright disc that faces the aisle, such as a wheel.</summary>
    public static Html Disc(string fill, Spot centre, double radius) => Face(fill,
    [
        .. Enumerable.Range(0, 20)
            .Select(step => step * Math.PI / 10)
            .Select(angle => centre + new Spot(radius * Math.Cos(angle), 0, radius * Math.Sin(angle))),
    ]);

    /// <summary>Shapes drawn about the origin, moved to a spot.</summary>
    public static Html Moved(Html shapes, Spot to) => Html.Of($"""<g transform="translate({to.Right:0.#} {to.Down:0.#})">{shapes}</g>""");

    private static string Outline(IEnumerable<Spot> spots) =>
        "M" + string.Join(' ', spots.Select(spot => Invariant($"{spot.Right:0.#},{spot.Down:0.#}")));

    private static string Blend(string colour, int towards, double share)
    {
        var channels = Convert.FromHexString(colour.AsSpan(1));
        return "#" + Convert.ToHexStringLower([.. channels.Select(channel => (byte)(channel + ((towards - channel) * share)))]);
    }
}
