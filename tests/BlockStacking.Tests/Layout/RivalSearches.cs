using BlockStacking.Layout;
using BlockStacking.Planning;

namespace BlockStacking.Tests.Layout;

/// <summary>Two ways to find a layout of up to three depths that share nothing with the search but the judge.</summary>
internal static class RivalSearches
{
    /// <summary>Every row of bays, at every whole offset, with the cross aisles at the docks and with one more after any row.</summary>
    public static IEnumerable<FloorPlan> EveryPlan(Building building)
    {
        var rows = (int)(building.Width - (building.FewestCrossAisles * building.CrossAisle));
        var fewer = rows - (int)building.CrossAisle;
        int[][] blocks = [[rows], .. Enumerable.Range(1, Math.Max(0, fewer - 1)).Select(first => new[] { first, fewer - first })];
        return from bays in EveryRow([], building)
               from offset in Enumerable.Range(0, (int)(building.Length - Used(bays, building)) + 1)
               let centres = Enumerable.Range(0, (bays.Length + 1) / 2)
                   .Select(aisle => offset + bays.Take((2 * aisle) + 1).Sum() + ((aisle + 0.5) * building.Aisle))
               from block in blocks
               select FloorPlan.Placed(building, bays, [.. centres], block);
    }

    /// <summary>The least travel, with the reserve kept, that random steps from even bays reach if no step may be for the worse.</summary>
    public static double HillClimb(Inventory stock, Building building, int steps, int seed)
    {
        var random = new Random(seed);
        var trials = new Trials(stock, new() { Simulation = new() { Threads = 1 } }, null, default);
        (double Lack, double Travel) Score((List<int> Bays, int Cross) plan)
        {
            var result = trials.Run([new FloorPlan(building, plan.Bays, plan.Cross)])[0];
            var spare = result.Figures.SpareFloor;
            return (Math.Max(0, (0.02 * (result.Layout.Positions - spare)) - spare), result.Figures.TravelPerPallet);
        }

        var best = Enumerable.Range(1, (int)(building.Length / (building.Aisle + 4)))
            .Select(aisles => (Count: 2 * aisles, Depth: (building.Length - (aisles * building.Aisle)) / (2 * aisles)))
            .Select(even => Enumerable.Repeat((int)Math.Min(50, even.Depth), even.Count))
            .Select(bays => (Bays: bays.ToList(), Cross: building.FewestCrossAisles))
            .MinBy(Score);
        var score = Score(best);
        while (steps > 0)
        {
            var next = (Bays: Step(best.Bays, random), Cross: best.Cross + (random.Next(10) == 0 ? random.Next(-1, 2) : 0));
            var isAllowed =
                next.Bays.Count > 0 && next.Bays.TrueForAll(depth => depth is >= 1 and <= 50) && next.Bays.Distinct().Count() <= 3;
            if (isAllowed && Used(next.Bays, building) <= building.Length && next.Cross - building.FewestCrossAisles is >= 0 and <= 3)
            {
                steps--;
                if (Score(next) is var nextScore && nextScore.CompareTo(score) <= 0)
                {
                    best = next;
                    score = nextScore;
                }
            }
        }

        return score.Lack == 0 ? score.Travel : double.PositiveInfinity;
    }

    private static List<int> Step(List<int> from, Random random)
    {
        var bays = from.ToList();
        for (var moves = random.Next(1, 4); moves > 0 && bays.Count > 0; moves--)
        {
            var one = random.Next(bays.Count);
            var depth = bays[random.Next(bays.Count)];
            var change = random.Next(-3, 4);
            switch (random.Next(6))
            {
                case 0:
                    bays[one] += change;
                    break;
                case 1:
                    bays[one] = depth;
                    break;
                case 2:
                    bays.InsertRange(one, Enumerable.Repeat(depth, random.Next(1, 3)));
                    break;
                case 3:
                    bays.RemoveRange(one, Math.Min(bays.Count - one, random.Next(1, 3)));
                    break;
                default:
                    bays = bays.ConvertAll(bay => bay == depth ? bay + change : bay);
                    break;
            }
        }

        return bays;
    }

    private static double Used(IReadOnlyList<int> bays, Building building) => bays.Sum() + ((bays.Count + 1) / 2 * building.Aisle);

    private static IEnumerable<int[]> EveryRow(int[] start, Building building) => Enumerable.Range(1, (int)building.Length)
        .Select(depth => (int[])[.. start, depth])
        .Where(bays => Used(bays, building) <= building.Length && bays.Distinct().Count() <= 3)
        .SelectMany(bays => EveryRow(bays, building).Prepend(bays));
}
