using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace BlockStacking.WebAssembly.Cells;

/// <summary>The names that pass between cells, found from the syntax alone, so that a cell need not compile.</summary>
internal static class CellNames
{
    /// <summary>The variables, functions and types that a cell leaves for those below it.</summary>
    public static IEnumerable<string> Defined(SyntaxTree cell) => cell.GetRoot()
        .DescendantNodes(node => node is not (BlockSyntax or AnonymousFunctionExpressionSyntax or ParameterListSyntax
            or ArrowExpressionClauseSyntax or BaseTypeDeclarationSyntax or ForStatementSyntax or CommonForEachStatementSyntax))
        .Where(node => node is not ForEachStatementSyntax)
        .Select(NameDeclaredBy)
        .OfType<string>();

    /// <summary>The names that a cell uses and does not declare itself.</summary>
    public static IEnumerable<string> Borrowed(SyntaxTree cell)
    {
        var nodes = cell.GetRoot().DescendantNodes().ToList();
        var used = nodes.OfType<SimpleNameSyntax>().Where(name => !IsMemberOrLabel(name)).Select(name => name.Identifier.ValueText);
        return used.Except(nodes.Select(NameDeclaredBy).OfType<string>());
    }

    /// <summary>The cell's <c>using</c> lines alone.</summary>
    public static string Usings(SyntaxTree cell) => cell.GetCompilationUnitRoot().Usings.ToString();

    private static bool IsMemberOrLabel(SimpleNameSyntax name) => name.Parent switch
    {
        MemberAccessExpressionSyntax access => access.Name == name,
        MemberBindingExpressionSyntax or NameColonSyntax or NameEqualsSyntax => true,
        _ => false,
    };

    private static string? NameDeclaredBy(SyntaxNode node) => node switch
    {
        VariableDeclaratorSyntax variable => variable.Identifier.ValueText,
        SingleVariableDesignationSyntax variable => variable.Identifier.ValueText,
        ForEachStatementSyntax loop => loop.Identifier.ValueText,
        FromClauseSyntax range => range.Identifier.ValueText,
        LetClauseSyntax range => range.Identifier.ValueText,
        ParameterSyntax parameter => parameter.Identifier.ValueText,
        MethodDeclarationSyntax method => method.Identifier.ValueText,
        LocalFunctionStatementSyntax function => function.Identifier.ValueText,
        PropertyDeclarationSyntax property => property.Identifier.ValueText,
        BaseTypeDeclarationSyntax type => type.Identifier.ValueText,
        _ => null,
    };
}
