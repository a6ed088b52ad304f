using BlockStacking.Notebooks.Markup;
using BlockStacking.Notebooks.Reference;

namespace BlockStacking.Notebooks.Site;

/// <summary>The site's reference to the library.</summary>
internal static class ReferenceSection
{
    private static readonly Lazy<List<SitePage>> Built = new(() => new ReferencePages().All());

    /// <summary>The index, and then the pages that it leads to.</summary>
    public static IReadOnlyList<SitePage> Pages() => Built.Value;
}
