namespace BlockStacking.Reports.Lessons;

/// <summary>A paragraph whose numbers are computed, so that the text cannot drift from the results.</summary>
/// <param name="markdown">Markdown, with maths between dollar signs.</param>
public sealed class Prose(string markdown)
{
    /// <summary>The Markdown.</summary>
    public override string ToString() => markdown;
}
