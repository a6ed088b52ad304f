using System.Reflection;
using System.Runtime.CompilerServices;
using BlockStacking.Files;
using BlockStacking.Reports;

namespace BlockStacking.Notebooks.Reference;

/// <summary>What the three libraries make public, and where the reference has each part.</summary>
internal static class PublicTypes
{
    public static readonly IReadOnlyList<Assembly> Libraries =
        [typeof(Sku).Assembly, typeof(InventoryFile).Assembly, typeof(Plot).Assembly];

    public static readonly IReadOnlyList<Type> All =
    [
        .. Libraries.SelectMany(library => library.GetExportedTypes())
            .Where(type => !type.IsSpecialName)
            .OrderBy(NameOf, StringComparer.OrdinalIgnoreCase),
    ];

    /// <summary>The name as code writes it, such as <c>Table&lt;T&gt;</c>.</summary>
    public static string NameOf(Type type)
    {
        var parameters = type.IsGenericType ? $"<{string.Join(", ", type.GetGenericArguments().Select(parameter => parameter.Name))}>" : "";
        var owner = type.DeclaringType is { } outer ? $"{NameOf(outer)}." : "";
        return $"{owner}{type.Name.Split('`')[0]}{parameters}";
    }

    public static string PageOf(string? space) => $"reference-{space}";

    public static string IdOf(Type type, string? member = null)
    {
        var id = NameOf(type).Replace('<', '-').Replace(", ", "-", StringComparison.Ordinal).Replace(">", "", StringComparison.Ordinal);
        return member is null ? id : $"{id}.{member}";
    }

    public static Html LinkTo(Type type, string text, string? member = null) =>
        Html.Of($"""<a href="{PageOf(type.Namespace)}.html#{IdOf(type, member)}">{text}</a>""");

    /// <summary>The members that someone wrote, in the order of the source: not a record's own equality, nor accessors.</summary>
    public static IEnumerable<MemberInfo> MembersOf(Type type) => type
        .GetMembers(BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly)
        .Where(member => member switch
        {
            _ when type.IsSubclassOf(typeof(Delegate)) => member.Name == "Invoke",
            MethodInfo { IsSpecialName: true } method => method.Name.StartsWith("op_", StringComparison.Ordinal) && !IsGenerated(method),
            MethodBase method => !IsGenerated(method),
            FieldInfo field => !field.IsSpecialName,
            _ => member is PropertyInfo,
        })
        .OrderBy(member => member.MetadataToken);

    private static bool IsGenerated(MemberInfo member) => member.IsDefined(typeof(CompilerGeneratedAttribute));
}
