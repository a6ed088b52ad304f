namespace BlockStacking.Layout;

/// <summary>An aisle by its left edge, with the depths of the bays on its two sides. A depth of 0 is no bay.</summary>
internal readonly record struct WingAisle(double At, int Left, int Right);

/// <summary>
/// Fills a wing from wall to wall with bays of a few given depths, so that they earn the most by <see cref="BayValues"/>. It is a
/// dynamic programme over the place where the last bay ends. So every design steps round the columns and leaves no strip unused.
/// </summary>
/// <param name="wing">The wing.</param>
/// <param name="depths">The depths that may be used.</param>
/// <param name="worth">λ of <see cref="BayValues"/>.</param>
internal sealed class BayPacking(Wing wing, int[] depths, double worth)
{
    // Floor that is so many positions wide, or more, is a strip that could have held pallets.
    private const double Strip = 1 - 1e-6;
    private const int PlacesInAPosition = 3;
    private const double CostOfAStrip = 1000;

    private readonly StripRoom room = wing.Room;

    /// <summary>Left edges that the aisles should keep near, so that the result is a step from a known design; none by default.</summary>
    public double[] Near { get; init; } = [];

    /// <summary>The aisles from the left; null if there is no room for one, or a strip would be left that must be filled.</summary>
    public WingAisle[]? Solve()
    {
        // The best way found to each place: to the end of a bay, and to the left edge of an aisle.
        var places = PlaceOf(wing.Span.To) + 1;
        var bayEnds = new Step?[places];
        var aisles = new Step?[places];
        bayEnds[0] = new Step(wing.Span.From, 0, null, 0);
        for (var place = 0; place < places; place++)
        {
            if (bayEnds[place] is { } end)
            {
                AddLeftBays(end, aisles);
            }

            if (aisles[place] is { } aisle)
            {
                AddRightBays(aisle, bayEnds);
            }
        }

        double Unused(Step end) => (wing.Span.To - end.At) / room.PositionDepth;
        var last = bayEnds.Skip(1).OfType<Step>().MaxBy(end => end.Value - (Unused(end) >= Strip ? CostOfAStrip + Unused(end) : 0));
        if (last is null || (wing.Hall.MustFill && Unused(last) >= Strip))
        {
            return null;
        }

        var found = new List<WingAisle>();
        for (var end = last; end.Before is { } aisle; end = aisle.Before!)
        {
            found.Insert(0, new WingAisle(aisle.At, aisle.Depth, end.Depth));
        }

        return [.. found];
    }

    private int PlaceOf(double x) => Math.Max(0, (int)((x - wing.Span.From + Box.Tolerance) * PlacesInAPosition / room.PositionDepth));

    private void Offer(Step?[] steps, double at, double value, Step before, int depth)
    {
        var place = Math.Min(steps.Length - 1, PlaceOf(at));
        if (steps[place] is not { } known || value > known.Value + 1e-9)
        {
            steps[place] = new Step(at, value, before, depth);
        }
    }

    // An aisle follows its left bay at once, or a little later: to hide columns, to pass them, or to be in line with something.
    private void AddLeftBays(Step end, Step?[] aisles)
    {
        var slack = (Strip * room.PositionDepth) - Box.Tolerance;
        for (var choice = end.Before is null ? -1 : 0; choice < depths.Length; choice++)
        {
            var depth = choice < 0 ? 0 : depths[choice];
            var length = depth * room.PositionDepth;
            var earliest = end.At + length;
            AddAisle(earliest, depth, end, aisles);
            foreach (var line in wing.ColumnLines)
            {
                if (line.To > end.At && line.To < end.At + slack)
                {
                    AddAisle(line.To + length, depth, end, aisles);
                }

                if (line.To > earliest && line.To < earliest + slack)
                {
                    AddAisle(line.To, depth, end, aisles);
                }
            }

            foreach (var place in wing.AislePlaces)
            {
                if (place > earliest && place < earliest + slack)
                {
                    AddAisle(place, depth, end, aisles);
                }
            }
        }
    }

    private void AddAisle(double at, int depth, Step end, Step?[] aisles)
    {
        if (at + room.Aisle > wing.Span.To + Box.Tolerance)
        {
            return;
        }

        var value = end.Value + wing.Values.Of(at, wing.Values.DriveAcross(at), isLeft: true, depth, worth) + Attraction(at);

        // Scattered columns may leave no free line at all, so an aisle that they cut is dear but not forbidden.
        value -= wing.MeetsColumns(at) ? CostOfAStrip / 10 : 0;
        Offer(aisles, at, value, end, depth);
    }

    private void AddRightBays(Step aisle, Step?[] bayEnds)
    {
        var mouth = aisle.At + room.Aisle;
        var across = wing.Values.DriveAcross(aisle.At);
        foreach (var depth in depths)
        {
            var end = mouth + (depth * room.PositionDepth);
            if (end <= wing.Span.To + Box.Tolerance)
            {
                Offer(bayEnds, end, aisle.Value + wing.Values.Of(aisle.At, across, isLeft: false, depth, worth), aisle, depth);
            }
        }

        if (aisle.Depth > 0 && wing.Span.To - mouth < Strip * room.PositionDepth)
        {
            Offer(bayEnds, mouth, aisle.Value, aisle, 0);
        }
    }

    // An aisle gains within a few positions of a wanted place, and loses farther away.
    private double Attraction(double at)
    {
        const double Reach = 4;
        const double Pull = 0.5;
        var nearest = double.PositiveInfinity;
        foreach (var wanted in Near)
        {
            nearest = Math.Min(nearest, Math.Abs(at - wanted) / room.PositionDepth);
        }

        return Near.Length == 0 ? 0 : Pull * (Reach - Math.Min(nearest, 2 * Reach));
    }

    private sealed record Step(double At, double Value, Step? Before, int Depth);
}
