using BlockStacking.Reports;

namespace BlockStacking.Notebooks.Site;

/// <summary>Formulas are written as plain text, which KaTeX replaces in the page where the build could fetch it.</summary>
internal static class Maths
{
    public const string Notice = "Formulas are shown as plain text. To have them typeset, install npm and build the tool again.";

    public static bool IsTypeset { get; } = typeof(Maths).Assembly.GetManifestResourceInfo("assets/katex/katex.min.js") is not null;

    public static Html Formula(string tex, bool display) =>
        Html.Of($"""<span class="maths{(display ? " display" : "")}" data-tex="{tex}">{PlainTex.Of(tex)}</span>""");
}
