namespace BlockStacking.Simulation;

/// <summary>One run of one SKU, a movement at a time and without end. A movement is one pallet arriving or one being demanded.</summary>
internal interface IStockProcess
{
    SkuTiming Timing { get; }

    /// <summary>The batch that the next pallet to arrive belongs to, counted from 1.</summary>
    int Batch { get; }

    /// <summary>The pallets on hand beyond any safety stock; negative while there are backorders.</summary>
    int Level { get; }

    bool ArrivalIsNext { get; }

    /// <summary>Ticks from the last movement to the next.</summary>
    long Wait { get; }

    /// <summary>Makes the next movement.</summary>
    void Move();
}
