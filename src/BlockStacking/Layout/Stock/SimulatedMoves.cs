using BlockStacking.Simulation;

namespace BlockStacking.Layout;

/// <summary>
/// The movements of <see cref="Timeline.Simulate"/>, one SKU at a time. Leaving them unmerged makes a run several times
/// cheaper to prepare.
/// </summary>
internal static class SimulatedMoves
{
    public static SkuMoves Of(Sku sku, int index, LayoutSettings settings, int run, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var simulation = settings.Simulation;
        var horizon = simulation.Horizon!.Value;
        var own = simulation.Variability.For(sku);
        var key = RunKey.Settled(sku, own, simulation.Seed, run);
        var changes = StockProcess.Changes(sku, place: 0, own, key);
        var moves = new SkuMoves(index, sku.Load, (int)(1.05 * SimulationSettings.Movements(sku, horizon)));
        if (settings.SeparateBatches)
        {
            var untilHorizon = changes.TakeWhile(change => change.Time <= horizon);
            var history = new StockHistory([sku.Load], [sku.SafetyStock], untilHorizon, key.Start, horizon)
            {
                OpeningLots = [.. SimulatedLots.Opening(sku, own, key).Select(pallets => new StockChange(key.Start, 0, pallets))],
            };
            AddLots(moves, LotLedger.Of(history, batchGap: 0, cancellation));
        }
        else
        {
            AddMixed(moves, changes, sku.SafetyStock, horizon);
        }

        return moves;
    }

    // What is left of each lot at time 0 is the opening stock.
    private static void AddLots(SkuMoves moves, LotLedger ledger)
    {
        var opening = new int[ledger.LotCount];
        foreach (var change in ledger.Changes)
        {
            if (change.Time < 0)
            {
                opening[change.Lot] = change.Level;
            }
            else
            {
                moves.Moves.Add(new Move(change.Time, change.Lot, change.Pallets));
            }
        }

        moves.Batches = ledger.LotCount;
        moves.Moves.InsertRange(0, opening.Select((pallets, lot) => new Move(Move.Opening, lot, pallets)).Where(move => move.Pallets > 0));
    }

    private static void AddMixed(SkuMoves moves, IEnumerable<StockChange> changes, int level, double horizon)
    {
        var now = Move.Opening;
        int arriving = level, leaving = 0, batch = 0;
        level = 0;
        foreach (var change in changes)
        {
            if (change.Time >= 0 && change.Time > now)
            {
                level = AddMoment(moves, new Move(now, batch, arriving), leaving, level);
                if (change.Time > horizon)
                {
                    break;
                }

                now = change.Time;
                arriving = leaving = 0;
            }

            arriving += Math.Max(0, change.Pallets);
            leaving += Math.Max(0, -change.Pallets);
            batch = change.Time < 0 ? 0 : Math.Max(batch, change.Batch);
        }

        moves.Batches = batch + 1;
    }

    // Departures beyond the stock on hand are met by the same moment's arrivals, which never enter a lane.
    private static int AddMoment(SkuMoves moves, Move arrival, int leaving, int level)
    {
        var fromStock = Math.Min(leaving, level);
        var stored = arrival.Pallets - (leaving - fromStock);
        if (fromStock > 0)
        {
            moves.Moves.Add(arrival with { Pallets = -fromStock });
        }

        if (stored > 0)
        {
            moves.Moves.Add(arrival with { Pallets = stored });
        }

        return level - fromStock + stored;
    }
}
