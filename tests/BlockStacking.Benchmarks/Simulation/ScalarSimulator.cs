using System.Runtime.CompilerServices;
using BlockStacking.Simulation;

namespace BlockStacking.Benchmarks.Simulation;

/// <summary>
/// The baseline: one pass for all depths with no vectors. It has every other advantage of the tuned path: the same
/// cheap draws and whole ticks, a tight loop for each phase, no work for a batch that arrives at once, and the same pricing.
/// </summary>
internal static class ScalarSimulator
{
    /// <summary>
    /// With <paramref name="branchFree"/> the merge selects by masks, which pays when the next event is hard to predict.
    /// </summary>
    public static SimulationResult Run(Warehouse warehouse, Sku[] skus, DepthRange depths, SimulationSettings settings, bool branchFree)
    {
        var horizon = settings.HorizonFor(skus);
        var totals = new ReplicationTotals(warehouse, depths, settings.Replications);
        var bySku = new List<DepthCurve>();
        foreach (var sku in skus)
        {
            var timing = new SkuTiming(sku, settings.Variability);
            var runs = new SkuRuns(sku, depths, settings.Replications);
            var ticks = new long[timing.HighestLevel + 1];
            var warmUp = (long)Math.Round(settings.WarmUp * horizon * timing.TicksPerUnit);
            var end = (long)Math.Round(horizon * timing.TicksPerUnit);
            for (var replication = 0; replication < settings.Replications; replication++)
            {
                var process = new SkuProcess(timing, settings.Seed, replication);
                var now = RunUntil(process, ticks, 0, warmUp, branchFree);
                Array.Clear(ticks);
                ticks[Math.Max(process.Level, 0)] -= warmUp - now;
                now = RunUntil(process, ticks, now, end, branchFree);
                ticks[Math.Max(process.Level, 0)] += end - now;
                runs.Record(replication, ticks, service: null);
            }

            bySku.AddRange(totals.Add([runs], threads: 1, CancellationToken.None));
        }

        return new SimulationResult(totals.Curves, bySku, horizon);
    }

    private static long RunUntil(SkuProcess process, long[] ticks, long now, long end, bool branchFree)
    {
        while (now + process.Wait < end)
        {
            var longest = Math.Max(process.Timing.Arrival.Longest, process.Timing.Demand.Longest);
            var room = end - now - longest;
            if (process.BothRunning && room > 0)
            {
                now += branchFree ? MergeByMasks(process, ticks, room) : MergeByBranches(process, ticks, room);
            }
            else if (!process.BothRunning && process.Level >= 0 && room > 0)
            {
                now += Alone(process, ticks, room);
            }
            else
            {
                ticks[Math.Max(process.Level, 0)] += process.Wait;
                now += process.Wait;
                process.Move();
            }
        }

        return now;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long Alone(SkuProcess process, long[] ticks, long room)
    {
        var rising = process.HeadStartLeft > 0;
        var interval = rising ? process.Timing.Arrival : process.Timing.Demand;
        var step = rising ? 1 : -1;
        var count = rising ? process.HeadStartLeft : process.DemandsLeft;
        var level = process.Level;
        var counter = process.Counter;
        var key = process.Key;
        long passed = process.Wait;
        ticks[level] += passed;
        var made = interval.Mean == 0 ? count : 1;
        for (; made < count && passed < room; made++, counter += TriangularDraw.Step)
        {
            var wait = interval.At(TriangularDraw.At(counter, key));
            level += step;
            ticks[level] += wait;
            passed += wait;
        }

        process.MoveAlone(made);
        return passed;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long MergeByBranches(SkuProcess process, long[] ticks, long room)
    {
        var arrivalInterval = process.Timing.Arrival;
        var demandInterval = process.Timing.Demand;
        var counter = process.Counter;
        var key = process.Key;
        var arrivals = process.ArrivalsLeft;
        var demands = process.DemandsLeft;
        long arrivalAt = process.UntilArrival;
        long demandAt = process.UntilDemand;
        var passed = 0L;
        for (; arrivals > 0 && demands > 0 && passed < room; counter += TriangularDraw.Step)
        {
            ref var cell = ref ticks[Math.Max(demands - arrivals, 0)];
            if (arrivalAt <= demandAt)
            {
                cell += arrivalAt - passed;
                passed = arrivalAt;
                arrivalAt += arrivalInterval.At(TriangularDraw.At(counter, key));
                arrivals--;
            }
            else
            {
                cell += demandAt - passed;
                passed = demandAt;
                demandAt += demandInterval.At(TriangularDraw.At(counter, key));
                demands--;
            }
        }

        process.UntilArrival = (int)(arrivalAt - passed);
        process.UntilDemand = (int)(demandAt - passed);
        process.ArrivalsLeft = arrivals;
        process.DemandsLeft = demands;
        process.Counter = counter;
        return passed;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long MergeByMasks(SkuProcess process, long[] ticks, long room)
    {
        var arrivalInterval = process.Timing.Arrival;
        var demandInterval = process.Timing.Demand;
        var counter = process.Counter;
        var key = process.Key;
        var arrivals = process.ArrivalsLeft;
        var demands = process.DemandsLeft;
        var toArrival = process.UntilArrival;
        var toDemand = process.UntilDemand;
        var left = room;
        for (; arrivals > 0 && demands > 0 && left > 0; counter += TriangularDraw.Step)
        {
            var lead = toDemand - toArrival;
            var level = demands - arrivals;
            var draw = TriangularDraw.At(counter, key);

            // All ones if the demand comes first.
            var demanded = lead >> 31;
            var wait = toArrival + (lead & demanded);
            ticks[level & ~(level >> 31)] += wait;
            left -= wait;
            toArrival = (-lead & demanded) | (arrivalInterval.At(draw) & ~demanded);
            toDemand = (demandInterval.At(draw) & demanded) | (lead & ~demanded);
            arrivals += ~demanded;
            demands += demanded;
        }

        process.UntilArrival = toArrival;
        process.UntilDemand = toDemand;
        process.ArrivalsLeft = arrivals;
        process.DemandsLeft = demands;
        process.Counter = counter;
        return room - left;
    }
}
