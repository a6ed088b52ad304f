namespace BlockStacking.Layout;

/// <summary>Joins the progress of stages that follow one another into one figure that only rises.</summary>
internal sealed class StagedProgress(IProgress<double>? listener)
{
    private readonly Lock gate = new();
    private double from, to, reported;

    /// <summary>Starts a stage that ends with this share of the whole work done.</summary>
    public StagedProgress Until(double share)
    {
        (from, to) = (to, share);
        return this;
    }

    public void Report(double shareOfStage)
    {
        lock (gate)
        {
            var share = shareOfStage >= 1 ? to : from + (shareOfStage * (to - from));
            if (share > reported)
            {
                listener?.Report(reported = share);
            }
        }
    }
}
