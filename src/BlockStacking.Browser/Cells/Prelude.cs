using System.Text.RegularExpressions;

namespace BlockStacking.WebAssembly.Cells;

/// <summary>What the kernel and <c>setup.dib</c> give a cell before its first line.</summary>
internal static partial class Prelude
{
    /// <summary>The kernel's own namespaces, and our stand-ins for its functions.</summary>
    public static readonly string[] Usings =
    [
        "System", "System.Collections", "System.Collections.Generic", "System.IO", "System.Linq", "System.Text",
        "System.Threading", "System.Threading.Tasks", "BlockStacking.WebAssembly.Display.KernelFunctions",
    ];

    private const string SetupUsings =
        "using BlockStacking; using BlockStacking.Formulas; using BlockStacking.Reports; using BlockStacking.Reports.Lessons;";

    private static readonly string[] Libraries =
    [
        "BlockStacking", "BlockStacking.Browser", "BlockStacking.Files", "BlockStacking.Reports",
        "Deedle", "DynamicObj", "FSharp.Core", "Plotly.NET", "Plotly.NET.CSharp", "Microsoft.CSharp", "netstandard",
    ];

    /// <summary>Whether a cell may use an assembly's types.</summary>
    public static bool IsOffered(string assembly) => assembly.StartsWith("System.", StringComparison.Ordinal) || Libraries.Contains(assembly);

    /// <summary>The cell without the kernel's directives. Its code keeps its lines, so that errors point at the right one.</summary>
    public static string AsPlainCSharp(string source) =>
        Directive().Replace(source, line => line.Value.Contains("setup.dib", StringComparison.Ordinal) ? SetupUsings : "");

    [GeneratedRegex(@"^[ \t]*#(!|r ).*", RegexOptions.Multiline)]
    private static partial Regex Directive();
}
