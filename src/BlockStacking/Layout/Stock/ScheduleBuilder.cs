using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace BlockStacking.Layout;

/// <summary>
/// Lays the SKUs' movements out as a <see cref="Schedule"/>. The opening stock arrives first. Within a moment, departures
/// come before arrivals, and the SKUs go by <see cref="SkuMoves.FastestFirst"/>.
/// </summary>
internal sealed class ScheduleBuilder
{
    private readonly List<LotPath> lots = [];
    private readonly bool separate;
    private readonly int[] levels;
    private readonly int[] later;
    private readonly TurnOrder turns;
    private double lastArrival = double.NegativeInfinity;
    private int steps;

    private ScheduleBuilder(SkuMoves[] skus, LayoutSettings settings, double opens, double end)
    {
        separate = settings.SeparateBatches;
        var moves = skus.Sum(sku => sku.Moves.Count);
        levels = new int[moves + skus.Sum(LotsOf) + Vector256<int>.Count];
        later = settings.LaneRule == LaneRule.NearestFree ? [] : new int[levels.Length];
        turns = new TurnOrder(skus, opens, end);
    }

    /// <param name="skus">The movements, with their totals worked out.</param>
    /// <param name="settings">Whether batches share lanes, the lane rule and the growth.</param>
    /// <param name="opens">When the opening stock arrives.</param>
    /// <param name="start">When measuring starts.</param>
    /// <param name="end">When it ends.</param>
    public static Schedule Build(SkuMoves[] skus, LayoutSettings settings, double opens, double start, double end)
    {
        var builder = new ScheduleBuilder(skus, settings, opens, end);
        foreach (var sku in skus.Order(Comparer<SkuMoves>.Create(SkuMoves.FastestFirst)))
        {
            builder.Add(sku);
        }

        var (times, lotAt) = builder.turns.Sort();
        var schedule = new Schedule
        {
            SkuCount = skus.Length,
            Lots = [.. builder.lots],
            Levels = builder.levels,
            Later = builder.later,
            TimeAt = times,
            LotAt = lotAt,
            Start = start,
            End = end,
            TravelFrom = builder.lastArrival >= start ? start : double.NegativeInfinity,
            ClosingSpan = times is [.., var last] && last == end ? (end - start) / times.Where(time => time > start).Distinct().Count() : 0,
        };
        return schedule.Summed().Grown(settings.Growth);
    }

    private int LotsOf(SkuMoves sku) => separate ? sku.Batches : 1;

    private void Add(SkuMoves sku)
    {
        var moves = CollectionsMarshal.AsSpan(sku.Moves);
        var firstLot = lots.Count;
        var lastStep = ReserveSteps(sku, moves);
        foreach (var move in moves)
        {
            var lot = separate ? move.Batch : 0;
            var step = ++lastStep[lot];
            levels[step] = levels[step - 1] + move.Pallets;
            turns.Add(move, firstLot + lot);
            if (move.Pallets > 0 && move.Time > lastArrival)
            {
                lastArrival = move.Time;
            }
        }

        if (later.Length > 0)
        {
            LookAhead(moves, lastStep, sku.Batches);
        }
    }

    // Gives each of the SKU's lots its steps, and returns the one before each lot's first.
    private int[] ReserveSteps(SkuMoves sku, Span<Move> moves)
    {
        var counts = new int[LotsOf(sku)];
        foreach (var move in moves)
        {
            counts[separate ? move.Batch : 0]++;
        }

        return Array.ConvertAll(counts, count =>
        {
            lots.Add(new LotPath(sku.Sku, sku.Load, sku.Weight, steps, steps + count));
            steps += count + 1;
            return lots[^1].Before;
        });
    }

    private void LookAhead(Span<Move> moves, int[] lastStep, int batches)
    {
        var highest = new int[batches];
        for (var i = moves.Length - 1; i >= 0; i--)
        {
            var batch = moves[i].Batch;
            var step = lastStep[separate ? batch : 0]--;
            if (moves[i].Pallets > 0)
            {
                highest[batch] = Math.Max(highest[batch], levels[step]);
                later[step] = highest[batch] - levels[step];
            }
        }
    }
}
