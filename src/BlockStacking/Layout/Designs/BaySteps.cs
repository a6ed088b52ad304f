using BlockStacking.Simulation;

namespace BlockStacking.Layout;

/// <summary>
/// Random steps from one row of bays to another. Most of them move all bays of one depth together, so that the number of
/// different depths stays small.
/// </summary>
internal sealed class BaySteps
{
    private readonly StripRoom room;
    private readonly RandomStream random;
    private readonly List<int> bays;
    private readonly double gaps;

    // The depth that the step set, which mending the length should leave alone.
    private int chosen;

    private BaySteps(Strips strips, StripRoom room, RandomStream random)
    {
        this.room = room;
        this.random = random;
        bays = [.. strips.Bays];
        gaps = strips.Gaps.Skip(1).Sum();
    }

    private int Slack => room.Positions(bays.Count, gaps) - bays.Sum();

    public static Strips Vary(Strips strips, StripRoom room, RandomStream random)
    {
        var steps = new BaySteps(strips, room, random);
        var wasFull = steps.Slack < strips.Bays.Length;
        var wasSymmetric = strips.Bays.SequenceEqual(Enumerable.Reverse(strips.Bays));
        steps.Step();

        // Around doors in the middle the best bays are mostly symmetric, and that leaves half as many depths to find.
        if (random.NextUniform() < (wasSymmetric ? 0.65 : 0.1))
        {
            steps.Mirror();
        }

        steps.Shorten();
        if (random.NextUniform() < (wasFull ? 0.75 : 0.1))
        {
            steps.Fill();
        }

        var lacksABay = steps.bays.Skip(room.MayStartWithAisle ? 1 : 0).Contains(0);
        var isSound = steps.Slack >= 0 && steps.bays.Exists(depth => depth > 0) && !lacksABay;
        return isSound ? strips with { Bays = [.. steps.bays] } : strips;
    }

    /// <summary>Lowers some depths to the next below, where that loses least floor, until only so many are left.</summary>
    public static int[] WithFewerDepths(int[] bays, int most)
    {
        while (bays.Where(depth => depth > 0).Distinct().Order().ToList() is var depths && depths.Count > most)
        {
            int Loss(int i) => (depths[i] - depths[i - 1]) * bays.Count(bay => bay == depths[i]);
            var merged = Enumerable.Range(1, depths.Count - 1).MinBy(Loss);
            bays = Array.ConvertAll(bays, depth => depth == depths[merged] ? depths[merged - 1] : depth);
        }

        return bays;
    }

    // The cases divide the range from 0 to 1, so a new move takes its share from another. A move may leave the row too long, which
    // Vary mends. A bay of 0, for an aisle along a hall's wall, is valid only in first place; elsewhere Vary drops the move.
    private void Step()
    {
        var bay = AnyBay();
        var other = AnyBay();
        switch (random.NextUniform())
        {
            case < 0.24:
                chosen = Allowed(bays[bay] + Change());
                Replace(bays[bay], chosen);
                break;
            case < 0.36:
                bays[bay] = bays[other];
                break;
            case < 0.44:
                bays[bay] = bays[^(bay + 1)] = bays[other];
                break;
            case < 0.56:
                (bays[bay], bays[other]) = (bays[other], bays[bay]);
                break;
            case < 0.68:
                var change = Change();
                bays[bay] = chosen = Allowed(bays[bay] + change);
                bays[other] = random.NextUniform() < 0.5 ? Allowed(bays[other] - change) : bays[other];
                break;
            case < 0.74:
                bays[bay] = chosen = Allowed(random.NextWhole(1, 2 * bays.Max()));
                bays[^(bay + 1)] = random.NextUniform() < 0.5 ? chosen : bays[^(bay + 1)];
                break;
            case < 0.79:
                MergeDepths();
                break;
            case < 0.82:
                bays.Reverse();
                break;
            default:
                ChangeAisles(bay - (bay % 2), Allowed(bays[other]));
                break;
        }
    }

    // Copies one half onto the other.
    private void Mirror()
    {
        if (random.NextUniform() < 0.5)
        {
            bays.Reverse();
        }

        for (var bay = 0; bay < bays.Count / 2; bay++)
        {
            bays[^(bay + 1)] = bays[bay];
        }
    }

    private void MergeDepths()
    {
        var fewer = WithFewerDepths([.. bays], Math.Clamp(bays.Distinct().Count() - 1, 1, room.Settings.MostDepths));
        bays.Clear();
        bays.AddRange(fewer);
    }

    private void ChangeAisles(int pair, int depth)
    {
        switch (random.NextWhole(0, room.MayStartWithAisle ? 7 : 6))
        {
            case 0:
                bays.InsertRange(pair, [depth, depth]);
                break;
            case 1 when bays.Count > 2:
                bays.RemoveRange(pair, Math.Min(2, bays.Count - pair));
                break;
            case 2:
                bays.InsertRange(0, [depth, depth]);
                bays.AddRange([depth, depth]);
                break;
            case 3 when bays.Count > 4:
                bays.RemoveRange(bays.Count - 2, 2);
                bays.RemoveRange(0, 2);
                break;
            case 4:
                bays.AddRange([depth, depth]);
                break;
            case 5:
                bays.Add(depth);
                break;
            case 6 when bays.Count > 1:
                bays.RemoveAt(bays.Count - 1);
                break;
            case 7 when bays[0] == 0 && bays.Count > 1:
                bays.RemoveAt(0);
                break;
            case 7:
                bays.Insert(0, 0);
                break;
        }
    }

    private void Shorten()
    {
        while (Slack < 0)
        {
            var deep = bays.FindAll(depth => depth > room.Depths.Min);
            var others = deep.FindAll(depth => depth != chosen);
            var pool = others.Count > 0 ? others : deep;
            if (pool.Count == 0)
            {
                return;
            }

            var shortened = pool[random.NextWhole(0, pool.Count - 1)];
            var needed = (int)Math.Ceiling((double)-Slack / bays.Count(depth => depth == shortened));
            Replace(shortened, Allowed(shortened - random.NextWhole((needed + 1) / 2, needed)));
        }
    }

    private void Fill()
    {
        var first = AnyBay();
        for (var i = 0; i < bays.Count && Slack > 0; i++)
        {
            var filled = bays[(first + i) % bays.Count];
            if (filled > 0 && filled != chosen)
            {
                Replace(filled, Allowed(filled + (Slack / bays.Count(depth => depth == filled))));
            }
        }
    }

    private void Replace(int from, int to)
    {
        for (var i = 0; i < bays.Count; i++)
        {
            bays[i] = bays[i] == from ? to : bays[i];
        }
    }

    private int AnyBay() => random.NextWhole(0, bays.Count - 1);

    private int Allowed(int depth) => Math.Clamp(depth, room.Depths.Min, room.Depths.Max);

    private int Change()
    {
        var size = random.NextUniform() < 0.6 ? 1 : random.NextWhole(2, 6);
        return random.NextUniform() < 0.5 ? -size : size;
    }
}
