using System.Runtime.CompilerServices;

namespace BlockStacking.Simulation;

/// <summary>
/// The paper's triangular cycle, one after another: the definition that the kernels follow. A cycle draws
/// its batch size and key, then the first arrival interval and the first demand interval. After that each movement draws the next
/// inter-arrival time of its own stream. An arrival goes first in a tie.
/// </summary>
internal sealed class SkuProcess : IStockProcess
{
    private readonly RandomStream cycles;

    public SkuProcess(SkuTiming timing, long seed, int replication)
    {
        Timing = timing;
        cycles = new RandomStream(seed, timing.Sku.Name, replication);
        StartCycle();
    }

    public SkuTiming Timing { get; }

    /// <summary>The batch in hand, counted from 1.</summary>
    public int Batch { get; private set; }

    public int ArrivalsLeft { get; set; }

    public int DemandsLeft { get; set; }

    /// <summary>Arrivals still to come before the demand clock starts.</summary>
    public int HeadStartLeft { get; private set; }

    public int UntilArrival { get; set; }

    public int UntilDemand { get; set; }

    /// <summary>With <see cref="Key"/>, the next <see cref="TriangularDraw"/>.</summary>
    public uint Counter { get; set; }

    public uint Key { get; private set; }

    /// <summary>Arrived less demanded; negative while there are backorders.</summary>
    public int Level => DemandsLeft - ArrivalsLeft;

    public bool BothRunning => HeadStartLeft == 0 && ArrivalsLeft > 0 && DemandsLeft > 0;

    public int MovementsLeft => ArrivalsLeft + DemandsLeft;

    /// <summary>The movements that one stream has to itself from here: the head start, or the demands after the last arrival.</summary>
    public int MovementsAlone => ArrivalsLeft == 0 ? DemandsLeft : HeadStartLeft;

    public bool ArrivalIsNext => BothRunning ? UntilArrival <= UntilDemand : ArrivalsLeft > 0;

    /// <summary>Ticks from the last movement to the next.</summary>
    public int Wait => ArrivalIsNext ? UntilArrival : UntilDemand;

    long IStockProcess.Wait => Wait;

    /// <summary>Makes the next movement.</summary>
    public void Move()
    {
        if (ArrivalIsNext)
        {
            if (HeadStartLeft > 0)
            {
                HeadStartLeft--;
            }
            else
            {
                UntilDemand -= UntilArrival;
            }

            UntilArrival = Timing.Arrival.At(Draw());
            ArrivalsLeft--;
        }
        else
        {
            UntilArrival -= UntilDemand;
            UntilDemand = Timing.Demand.At(Draw());
            DemandsLeft--;
        }

        if (ArrivalsLeft == 0 && DemandsLeft == 0)
        {
            StartCycle();
        }
    }

    /// <summary>Makes several movements at once, while one stream runs alone and outlasts them.</summary>
    public void MoveAlone(int count)
    {
        var passed = count - 1;
        Counter += (uint)passed * TriangularDraw.Step;
        if (HeadStartLeft > 0)
        {
            ArrivalsLeft -= passed;
            HeadStartLeft -= passed;
        }
        else
        {
            DemandsLeft -= passed;
        }

        Move();
    }

    private void StartCycle()
    {
        ArrivalsLeft = DemandsLeft = Timing.Batches.At(cycles.NextTriangular());
        HeadStartLeft = Timing.Sku.HeadStart(ArrivalsLeft);
        var bits = cycles.NextBits();
        Counter = (uint)bits;
        Key = (uint)(bits >> 32);
        Batch++;
        UntilArrival = Timing.Arrival.At(Draw());
        UntilDemand = Timing.Demand.At(Draw());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float Draw()
    {
        var draw = TriangularDraw.At(Counter, Key);
        Counter += TriangularDraw.Step;
        return draw;
    }
}
