namespace BlockStacking.Layout;

/// <summary>The layouts that were run in full, best first, with the ones that play a part.</summary>
internal sealed record Findings(IReadOnlyList<LayoutResult> Ranked, int Tried)
{
    public LayoutResult? Present { get; init; }

    public Baseline? PaperDepth { get; init; }

    public Baseline? AisleFormula { get; init; }
}
