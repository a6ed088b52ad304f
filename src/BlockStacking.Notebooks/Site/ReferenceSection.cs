using BlockStacking.Notebooks.Markup;

namespace BlockStacking.Notebooks.Site;

/// <summary>The site's reference to the library.</summary>
internal static class ReferenceSection
{
    /// <summary>The index, and then the pages that it leads to.</summary>
    public static IReadOnlyList<SitePage> Pages() => [];
}
