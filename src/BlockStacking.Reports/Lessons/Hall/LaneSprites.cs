using static System.FormattableString;

namespace BlockStacking.Reports.Lessons;

/// <summary>
/// Draws lanes. Each kind of pallet and of lane is defined once and then used by name, which keeps a slider's frames small.
/// A name says all about its shape, so that two pictures on one page can share names safely.
/// </summary>
internal sealed class LaneSprites
{
    private const string Wood = "#b98b57";
    private const string ForkHole = "#54391d";
    private const double Gap = 0.06;
    private const double Deck = 0.14;

    private readonly Dictionary<string, Html> definitions = [];

    public Html Definitions => Html.Of($"<defs>{definitions.Values}</defs>");

    /// <summary>A lane with its mouth at a spot. It fills from the back, a stack at a time, and its empty places are orange.</summary>
    public Html Lane(HeldLane lane, int depth, Spot mouth)
    {
        var name = Invariant($"lane-{lane.Colour}-{lane.PalletHeight:0.###}-{lane.StackHeight}-{depth}-{lane.Pallets}");
        return Use(name, mouth, () => Html.Join(Enumerable.Range(0, depth * lane.StackHeight).Select(Place)));

        Html Place(int place)
        {
            var stacksBehind = place / lane.StackHeight;
            var level = place % lane.StackHeight;
            var corner = new Spot(0, depth - 1 - stacksBehind, level * lane.PalletHeight);
            return place < lane.Pallets ? Pallet(lane.Colour, lane.PalletHeight, corner) : EmptyPlace(lane.PalletHeight, corner);
        }
    }

    public Html Pallet(Colour colour, double height, Spot corner) =>
        Use(Invariant($"{colour}{height:0.###}"), corner, () => LoadedPallet(Theme.Hex(colour), height));

    private static Html LoadedPallet(string colour, double height)
    {
        const double Far = 1 - Gap;
        var deck = Deck * height;
        var top = height - 0.03;
        double[] holes = [0.18, 0.56];
        return Html.Join(
        [
            Sketch.Box(Wood, new(Gap, Gap), new(Far, Far, deck)),
            .. holes.Select(left => Sketch.Line(ForkHole, 2.2, new(left, Gap, deck / 2), new(left + 0.26, Gap, deck / 2))),
            Sketch.Box(colour, new(Gap + 0.02, Gap + 0.02, deck), new(Far - 0.02, Far - 0.02, top)),
            Sketch.Line("#ffffff55", 3, new(0.5, Gap + 0.02, top * 0.75), new(0.5, Gap + 0.02, top), new(0.5, Far - 0.02, top)),
        ]);
    }

    private Html EmptyPlace(double height, Spot corner) => Use(
        Invariant($"Empty{height:0.###}"),
        corner,
        () => Sketch.Air(Theme.Hex(Colour.Orange), opacity: 0.72, new(Gap, Gap, 0.04), new(1 - Gap, 1 - Gap, height - 0.04)));

    private Html Use(string name, Spot at, Func<Html> draw)
    {
        if (!definitions.ContainsKey(name))
        {
            definitions[name] = Html.Of($"""<g id="{name}">{draw()}</g>""");
        }

        return Html.Of($"""<use href="#{name}" x="{at.Right:0.#}" y="{at.Down:0.#}"/>""");
    }
}
