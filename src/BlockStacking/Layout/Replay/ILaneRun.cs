namespace BlockStacking.Layout;

/// <summary>One schedule in one layout. Both engines give the same figures.</summary>
internal interface ILaneRun
{
    /// <summary>The steps handled so far, which is the run's cost on any machine.</summary>
    long Work { get; }

    /// <summary>Plays the run once. It gives up, and returns null, when more than this share of all pallet-time has had no lane.</summary>
    RunTally? Play(double mostOverflow, CancellationToken cancellation);
}
