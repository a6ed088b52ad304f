namespace BlockStacking.Layout;

/// <summary>An amount of search: it is spent when either the designs or the steps are. Neither depends on the machine.</summary>
internal readonly record struct Budget(double Designs, double Steps)
{
    // Where designs cost next to nothing, up to this many times more are tried, until this share of the steps is spent.
    private const double MoreIfCheap = 3;
    private const double CheapShare = 0.4;

    public Budget Times(double share) => new(Designs * share, Steps * share);

    public double ShareSpent(int designs, long steps)
    {
        var ofDesigns = designs / Designs;
        var ofSteps = steps / Steps;
        return Math.Max(ofSteps, Math.Clamp(ofSteps / CheapShare, ofDesigns / MoreIfCheap, ofDesigns));
    }
}
