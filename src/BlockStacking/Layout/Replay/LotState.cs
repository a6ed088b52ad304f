namespace BlockStacking.Layout;

/// <summary>The two common things that a lot's next step does, which the fast engine has short cuts for.</summary>
internal enum NextStep
{
    Other,
    NeedsLane,
    EmptiesLane,
}

/// <summary>A lot's lanes in the fast engine. Lanes go by their rank, the nearest first.</summary>
internal struct LotState(LotPath path)
{
    public const int None = -1;

    public readonly int Last = path.Last;
    public readonly int StackHeight = path.Load.StackHeight;
    public readonly double FullHeight = path.Load.FullHeight;
    public readonly double Weight = path.Weight;

    /// <summary>The last step that it made.</summary>
    public int Step = path.Before;

    /// <summary>The lane that is being filled or emptied.</summary>
    public int Open = None;

    /// <summary>The ends of its queue of full lanes.</summary>
    public int OldestFull = None, NewestFull = None;

    /// <summary>The floor positions of those lanes.</summary>
    public int FullPositions;

    public int Overflow;

    /// <summary>What its next step is known to do.</summary>
    public NextStep Next;

    /// <summary>How much further the batch that last arrived will raise its stock.</summary>
    public int Later;
}
