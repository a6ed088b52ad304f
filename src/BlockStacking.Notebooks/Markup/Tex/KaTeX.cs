using System.Text;
using System.Text.RegularExpressions;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Notebooks.Platform;
using BlockStacking.Notebooks.Workspaces;

namespace BlockStacking.Notebooks.Markup;

/// <summary>The files of KaTeX, which typesets formulas in the page. It comes from npm, so it may be missing.</summary>
/// <param name="Files">Its script, style sheet, fonts and licence, by their paths within its folder.</param>
internal sealed partial record KaTeX(IReadOnlyDictionary<string, byte[]> Files)
{
    public const string Notice = "Formulas are shown as plain text. To have them typeset, install npm and run 'blockstack doctor --fix'.";
    public const string ScriptName = "katex.min.js";
    public const string StyleName = "katex.min.css";

    public string Script => Encoding.UTF8.GetString(Files[ScriptName]);

    /// <summary>The style sheet with the fonts inside it, for a page that is one file.</summary>
    public string StyleWithFonts => FontSources().Replace(Encoding.UTF8.GetString(Files[StyleName]), sources =>
    {
        var font = Files[Path.Combine("fonts", sources.Groups["file"].Value)];
        return $"src:url({DataAddress.Of("font/woff2", font)}) format(\"woff2\")";
    });

    /// <summary>The copy that the tool was built with, or else the one that <c>doctor --fix</c> put in the workspace.</summary>
    public static KaTeX? Find(Workspace? workspace)
    {
        if (Embedded.Holds($"katex/{ScriptName}"))
        {
            return new KaTeX(Embedded.Under("katex").ToDictionary());
        }

        return workspace is null ? null : FetchedInto(workspace);
    }

    public static string FolderIn(Workspace workspace) => Path.Combine(workspace.Root, "artifacts", "katex");

    public static KaTeX? FetchedInto(Workspace workspace)
    {
        var package = Path.Combine(FolderIn(workspace), "node_modules", "katex");
        var built = Path.Combine(package, "dist");
        if (!File.Exists(Path.Combine(built, ScriptName)))
        {
            return null;
        }

        var fonts = Directory.GetFiles(Path.Combine(built, "fonts"), "*.woff2").Select(font => Path.GetRelativePath(built, font));
        var files = fonts.Concat([ScriptName, StyleName]).ToDictionary(name => name, name => File.ReadAllBytes(Path.Combine(built, name)));
        files["LICENSE"] = File.ReadAllBytes(Path.Combine(package, "LICENSE"));
        return new KaTeX(files);
    }

    [GeneratedRegex(@"src:url\(fonts/(?<file>[\w-]+\.woff2)\)[^;}]*")]
    private static partial Regex FontSources();
}
