using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace BlockStacking.Release.Tests;

/// <summary>Compiles source as a new project would that references all of ours.</summary>
internal static class Compiler
{
    private const string ImplicitUsings =
        "global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq; " +
        "global using System.Threading; global using System.Threading.Tasks;";

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static CSharpCompilation For(IEnumerable<SyntaxTree> sources) =>
        CSharpCompilation.Create("Example", [CSharpSyntaxTree.ParseText(ImplicitUsings), .. sources], References);
}
