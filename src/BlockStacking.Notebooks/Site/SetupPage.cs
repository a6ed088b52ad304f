using BlockStacking.Notebooks.Markup;
using BlockStacking.Notebooks.Platform;

namespace BlockStacking.Notebooks.Site;

/// <summary>The page that says how to run the lessons, in the browser and in VS Code.</summary>
internal static class SetupPage
{
    public const string Name = "setting-up";

    public static SitePage Create()
    {
        var text = new MarkdownHtml([]).Render(Embedded.Text("setting-up.md"), allowHtml: true);
        return new SitePage(Name, "Setting up", new Anchors().AddTo(text));
    }
}
