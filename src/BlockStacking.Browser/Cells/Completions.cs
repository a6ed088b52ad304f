using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace BlockStacking.WebAssembly.Cells;

/// <summary>The members that may follow a dot. The compiler's own look-up gives them, without its editor packages.</summary>
internal static class Completions
{
    private static readonly string[] OfEveryObject = ["Equals", "GetHashCode", "GetType", "ReferenceEquals"];

    private static readonly SymbolDisplayFormat Signature = SymbolDisplayFormat.MinimallyQualifiedFormat
        .RemoveMemberOptions(SymbolDisplayMemberOptions.IncludeContainingType);

    /// <param name="draft">The cell.</param>
    /// <param name="offset">Where the member's name starts, just after the dot.</param>
    public static IEnumerable<(string Name, string Kind, string Detail)> At(CSharpCompilation draft, int offset)
    {
        var cell = draft.SyntaxTrees[0];
        if (offset < 1 || offset > cell.Length || OwnerBefore(cell.GetRoot().FindToken(offset - 1)) is not { } owner)
        {
            return [];
        }

        return Members(draft.GetSemanticModel(cell), owner)
            .Where(member => member.CanBeReferencedByName && !OfEveryObject.Contains(member.Name))
            .DistinctBy(member => member.Name)
            .Select(member => (member.Name, member.Kind.ToString(), member.ToDisplayString(Signature)));
    }

    private static ExpressionSyntax? OwnerBefore(SyntaxToken dot) => dot.Parent switch
    {
        MemberAccessExpressionSyntax access when access.OperatorToken == dot => access.Expression,
        QualifiedNameSyntax name when name.DotToken == dot => name.Left,
        _ => null,
    };

    private static IEnumerable<ISymbol> Members(SemanticModel model, ExpressionSyntax owner)
    {
        // An unfinished line can read as a declaration. Binding the owner by itself takes it as an expression all the same.
        const SpeculativeBindingOption AsExpression = SpeculativeBindingOption.BindAsExpression;
        var at = owner.SpanStart;
        var alone = SyntaxFactory.ParseExpression(owner.ToString());
        if (model.GetSpeculativeSymbolInfo(at, alone, AsExpression).Symbol is INamespaceOrTypeSymbol container)
        {
            return model.LookupStaticMembers(at, container);
        }

        return model.GetSpeculativeTypeInfo(at, alone, AsExpression).Type is { } type
            ? model.LookupSymbols(at, type, includeReducedExtensionMethods: true)
                .Where(member => !member.IsStatic && member is not ITypeSymbol)
            : [];
    }
}
