namespace BlockStacking.Reports.Lessons;

/// <summary>A counterbalance truck that drives along the aisle towards the viewer, with a pallet on its forks.</summary>
internal static class Forklift
{
    private const string Steel = "#3d444d";
    private const string Tyre = "#22262b";
    private const double Roof = 1.75;

    /// <summary>The truck, about one pallet wide and three long, with its rear corner at a spot.</summary>
    public static Html At(Spot corner, LaneSprites sprites, Colour load)
    {
        var paint = Theme.Hex(Colour.Red);
        return Sketch.Moved(
            Html.Join(
            [
                Sketch.Patch("#00000026", new(-0.05, -0.08), new(2.75, 1)),
                Sketch.Box(paint, new(0, 0.05, 0.2), new(0.5, 0.95, 0.85)),
                Sketch.Box(paint, new(0.5, 0.05, 0.2), new(1.6, 0.95, 0.58)),
                Guard(into: 0.9),
                Driver(),
                Guard(into: 0.1),
                Sketch.Box(Steel, new(0.42, 0.06, Roof), new(1.35, 0.94, Roof + 0.05)),
                Wheel(new(0.35, 0.03, 0.22), radius: 0.22),
                Wheel(new(1.3, 0.03, 0.27), radius: 0.27),
                Sketch.Box(Steel, new(1.62, 0.7, 0.1), new(1.72, 0.8, 2.05)),
                Sketch.Box(Steel, new(1.62, 0.3, 1.95), new(1.72, 0.7, 2.05)),
                Sketch.Box(Steel, new(1.62, 0.2, 0.1), new(1.72, 0.3, 2.05)),
                Sketch.Box(Steel, new(1.72, 0.15, 0.2), new(2.6, 0.85, 0.25)),
                sprites.Pallet(load, height: 0.85, new(1.72, 0, 0.25)),
            ]),
            corner);
    }

    private static Html Guard(double into) =>
        Sketch.Line(Steel, 2.6, new(0.46, into, 0.85), new(0.48, into, Roof), new(1.3, into, Roof), new(1.52, into, 0.58));

    private static Html Driver() => Html.Join(
    [
        Sketch.Box(Steel, new(0.56, 0.25, 0.58), new(0.68, 0.75, 1.05)),
        Sketch.Box("#f0e442", new(0.68, 0.3, 0.58), new(0.92, 0.7, 1.15)),
        Sketch.Box("#2f4a68", new(0.92, 0.32, 0.58), new(1.3, 0.68, 0.74)),
        Sketch.Disc("#c68d62", new(0.82, 0.5, 1.32), 0.15),
    ]);

    private static Html Wheel(Spot centre, double radius) =>
        Html.Join([Sketch.Disc(Tyre, centre, radius), Sketch.Disc("#b8c0c8", centre, radius * 0.42)]);
}
