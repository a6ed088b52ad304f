using BlockStacking.Reports;

namespace BlockStacking.Notebooks.Markup;

/// <summary>A page of the site, without the navigation around it.</summary>
/// <param name="Name">Its file's name, without ".html".</param>
/// <param name="Title">The title, as text.</param>
/// <param name="Body">The content. The search finds each part that starts with an h2 or h3 heading that has an id.</param>
internal sealed record SitePage(string Name, string Title, Html Body)
{
    public string FileName => $"{Name}.html";

    public string Address => Uri.EscapeDataString(FileName);
}
