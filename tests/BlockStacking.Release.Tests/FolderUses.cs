using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace BlockStacking.Release.Tests;

/// <summary>One folder names a type, or an extension method, that another declares. The example is one such place.</summary>
internal sealed record FolderUse(string From, string To, string Example);

/// <summary>Finds, with the compiler, which folders of a project use which.</summary>
internal static class FolderUses
{
    /// <summary>
    /// A use is counted between the two folders that lie side by side: A/B using C/D is A using C. The files that lie directly
    /// in a folder count as one more beside its subfolders.
    /// </summary>
    public static List<FolderUse> Among(IEnumerable<(string Path, string Text)> files)
    {
        var trees = files.Select(file => CSharpSyntaxTree.ParseText(file.Text, path: file.Path)).ToList();
        var compilation = Compiler.For(trees);
        var homes = trees.SelectMany(DeclaredNames, (tree, name) => (name, tree.FilePath)).ToLookup(home => home.name, home => home.FilePath);
        var uses = new Dictionary<(string From, string To), FolderUse>();
        foreach (var tree in trees)
        {
            var model = compilation.GetSemanticModel(tree);
            foreach (var name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>())
            {
                foreach (var home in homes[name.Identifier.Text])
                {
                    // Asking the compiler is slow, and one example of each use is enough.
                    var (from, to) = SideBySide(tree.FilePath, home);
                    if (from != to && !uses.ContainsKey((from, to)) && IsDeclaredIn(home, model.GetSymbolInfo(name)))
                    {
                        uses[(from, to)] = new FolderUse(from, to, $"{tree.FilePath} uses {name.Identifier.Text} of {home}");
                    }
                }
            }
        }

        return [.. uses.Values];
    }

    /// <summary>The uses from which some chain of uses leads back.</summary>
    public static List<FolderUse> InCircles(List<FolderUse> uses)
    {
        var used = uses.ToLookup(use => use.From, use => use.To);
        return uses.FindAll(use => Leads(use.To, use.From, []));

        bool Leads(string from, string to, HashSet<string> seen) =>
            from == to || (seen.Add(from) && used[from].Any(next => Leads(next, to, seen)));
    }

    private static IEnumerable<string> DeclaredNames(SyntaxTree tree) => tree.GetRoot().DescendantNodes()
        .Select(node => node switch
        {
            BaseTypeDeclarationSyntax { Parent: not BaseTypeDeclarationSyntax } type => type.Identifier.Text,
            DelegateDeclarationSyntax function => function.Identifier.Text,
            MethodDeclarationSyntax { ParameterList.Parameters: [var first, ..] } method when first.Modifiers.Any(SyntaxKind.ThisKeyword) =>
                method.Identifier.Text,
            _ => null,
        })
        .OfType<string>()
        .Distinct();

    private static bool IsDeclaredIn(string path, SymbolInfo meaning) => meaning.CandidateSymbols.Append(meaning.Symbol)
        .Where(symbol => symbol is INamedTypeSymbol or IMethodSymbol { IsExtensionMethod: true })
        .Any(symbol => symbol.Locations.Any(place => place.SourceTree?.FilePath == path));

    private static (string From, string To) SideBySide(string fromFile, string toFile)
    {
        string[] from = [.. fromFile.Split('/')[..^1], "*.cs"];
        string[] to = [.. toFile.Split('/')[..^1], "*.cs"];
        var shared = from.Zip(to).TakeWhile(pair => pair.First == pair.Second).Count();
        return (string.Join('/', from.Take(shared + 1)), string.Join('/', to.Take(shared + 1)));
    }
}
