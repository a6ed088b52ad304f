using System.Reflection;
using System.Xml.Linq;
using static System.FormattableString;

namespace BlockStacking.Notebooks.Reference;

/// <summary>The libraries' XML comments, from the files beside the tool. A precompiled library lies elsewhere.</summary>
internal sealed class DocComments
{
    private readonly Dictionary<string, XElement> byId = PublicTypes.Libraries
        .Select(library => Path.Combine(AppContext.BaseDirectory, $"{library.GetName().Name}.xml"))
        .Where(File.Exists)
        .SelectMany(path => XDocument.Load(path, LoadOptions.PreserveWhitespace).Descendants("member"))
        .DistinctBy(comment => (string?)comment.Attribute("name"))
        .ToDictionary(comment => (string?)comment.Attribute("name") ?? "");

    /// <summary>A type's name in a comment's id, without the "T:" before it.</summary>
    public static string IdOf(Type type) => type switch
    {
        { IsGenericMethodParameter: true } => Invariant($"``{type.GenericParameterPosition}"),
        { IsGenericTypeParameter: true } => Invariant($"`{type.GenericParameterPosition}"),
        _ => $"{type.FullName}".Replace('+', '.'),
    };

    /// <summary>The comment, or the one that it inherits; null if there is none, as when that one is the framework's.</summary>
    public XElement? Of(MemberInfo member)
    {
        var comment = byId.GetValueOrDefault(IdOfMember(member));
        if (comment?.Element("inheritdoc") is not { } inherited)
        {
            return comment;
        }

        var source = (string?)inherited.Attribute("cref") is { } id
            ? byId.GetValueOrDefault(id)
            : Namesakes(member).Select(Of).FirstOrDefault(found => found is not null);
        var own = comment.Elements().Where(part => part != inherited).ToList();
        var parts = own.UnionBy(source?.Elements() ?? [], part => (part.Name, (string?)part.Attribute("name"))).ToList();
        return parts.Count == 0 ? null : new XElement("member", parts);
    }

    private static IEnumerable<MemberInfo> Namesakes(MemberInfo member) =>
        new[] { member.DeclaringType?.BaseType }.Concat(member.DeclaringType?.GetInterfaces() ?? []).OfType<Type>()
            .SelectMany(parent => parent.GetMember(member.Name));

    /// <summary>The id that the C# specification gives a member, in its annex on documentation comments.</summary>
    private static string IdOfMember(MemberInfo member)
    {
        var name = member.DeclaringType is { } owner ? $"{IdOf(owner)}.{member.Name.Replace('.', '#')}" : "";
        return member switch
        {
            Type type => $"T:{IdOf(type)}",
            PropertyInfo property => $"P:{name}{ListOf(property.GetIndexParameters())}",
            MethodInfo { Name: "op_Implicit" or "op_Explicit" } conversion =>
                $"M:{name}{ListOf(conversion.GetParameters())}~{IdOfParameter(conversion.ReturnType)}",
            MethodInfo { IsGenericMethod: true } method =>
                Invariant($"M:{name}``{method.GetGenericArguments().Length}{ListOf(method.GetParameters())}"),
            MethodBase method => $"M:{name}{ListOf(method.GetParameters())}",
            _ => $"F:{name}",
        };
    }

    private static string ListOf(ParameterInfo[] parameters) =>
        parameters.Length == 0 ? "" : $"({string.Join(',', parameters.Select(parameter => IdOfParameter(parameter.ParameterType)))})";

    private static string IdOfParameter(Type type)
    {
        if (type.GetElementType() is { } element)
        {
            return IdOfParameter(element) + (type.IsByRef ? "@" : "[]");
        }

        var arguments = string.Join(',', type.GetGenericArguments().Select(IdOfParameter));
        return type.IsGenericType ? $"{IdOf(type.GetGenericTypeDefinition()).Split('`')[0]}{{{arguments}}}" : IdOf(type);
    }
}
