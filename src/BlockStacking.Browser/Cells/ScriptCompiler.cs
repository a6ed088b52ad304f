using System.Reflection;
using System.Reflection.Metadata;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace BlockStacking.WebAssembly.Cells;

/// <summary>Compiles cells as submissions of a C# script. Roslyn's scripting package does the same, but needs files and threads.</summary>
/// <param name="offered">The assemblies that cells may use.</param>
internal sealed class ScriptCompiler(IEnumerable<Assembly> offered)
{
    private static readonly CSharpParseOptions Script = new(LanguageVersion.Latest, DocumentationMode.None, SourceCodeKind.Script);

    private readonly List<MetadataReference> references = [.. offered.Select(InMemory)];
    private readonly AssemblyLoadContext submissions = new("cells");
    private int count;

    public static SyntaxTree Parse(string source) => CSharpSyntaxTree.ParseText(Prelude.AsPlainCSharp(source), Script);

    /// <summary>The cell as the compiler sees it after the previous one. No code is made yet.</summary>
    public CSharpCompilation Compilation(SyntaxTree cell, CSharpCompilation? previous)
    {
        var name = $"Cell{++count}";

        // A submission inherits the references and the usings of the one before it.
        var options = new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary,
            scriptClassName: name,
            usings: previous is null ? Prelude.Usings : [],
            allowUnsafe: true,
            concurrentBuild: false,
            warningLevel: 0,
            assemblyIdentityComparer: DesktopAssemblyIdentityComparer.Default);
        return CSharpCompilation.CreateScriptCompilation(name, cell, previous is null ? references : [], options, previous, typeof(object));
    }

    /// <summary>Makes the cell's code, and loads it.</summary>
    /// <returns>The class that holds the cell's variables. It is null if there are errors, or nothing to run.</returns>
    public (Type? Submission, List<CompileError> Errors) Load(CSharpCompilation compilation)
    {
        using var image = new MemoryStream();
        var emitted = compilation.Emit(image);
        if (!emitted.Success)
        {
            return (null, [.. emitted.Diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error).Select(CompileError.Of)]);
        }

        image.Position = 0;
        return (submissions.LoadFromStream(image).GetType(compilation.AssemblyName ?? "", throwOnError: true), []);
    }

    private static unsafe MetadataReference InMemory(Assembly assembly) => assembly.TryGetRawMetadata(out var start, out var length)
        ? AssemblyMetadata.Create(ModuleMetadata.CreateFromMetadata((IntPtr)start, length)).GetReference()
        : throw new InvalidOperationException($"The metadata of {assembly} cannot be read.");
}
