using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using BlockStacking.Files;

namespace BlockStacking.Reports;

/// <summary>The libraries' public objects, found by reflection, so that a new one is displayed without a line being added here.</summary>
internal static class Results
{
    private static readonly Assembly[] Libraries = [typeof(Sku).Assembly, typeof(InventoryFile).Assembly, typeof(Plot).Assembly];

    /// <summary>Each public class and struct that a cell can end with.</summary>
    public static IEnumerable<Type> Types => Libraries.SelectMany(library => library.GetExportedTypes()).Where(type =>
        type is { IsEnum: false, IsInterface: false, IsByRefLike: false, IsGenericTypeDefinition: false }
        && type is not { IsAbstract: true, IsSealed: true }
        && !type.IsAssignableTo(typeof(Delegate))
        && !type.IsAssignableTo(typeof(Exception)));

    public static bool IsOurs(object value) => value is not (Enum or Array) && Libraries.Contains(PublicTypeOf(value).Assembly);

    /// <summary>The nearest type that a user can name.</summary>
    public static Type PublicTypeOf(object value)
    {
        var type = value.GetType();
        while (!type.IsVisible && type.BaseType is { } parent)
        {
            type = parent;
        }

        return type;
    }

    /// <summary>The type of a list's items, or null if it is not known.</summary>
    public static Type? ItemTypeOf(IEnumerable list) => list.GetType().GetInterfaces()
        .Where(face => face.IsGenericType && face.GetGenericTypeDefinition() == typeof(IEnumerable<>))
        .Select(face => face.GenericTypeArguments[0])
        .FirstOrDefault();

    /// <summary>In the order of the source, which puts the main ones first.</summary>
    public static List<PropertyInfo> PropertiesOf(Type type) =>
    [
        .. type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property => property is { GetMethod.IsPublic: true, PropertyType.IsByRefLike: false })
            .Where(property => property.GetIndexParameters().Length == 0)
            .OrderBy(property => property.MetadataToken),
    ];

    /// <summary>Null too where a property does not apply to this object, and throws to say so.</summary>
    public static object? Read(PropertyInfo property, object? owner)
    {
        try
        {
            return owner is null ? null : property.GetValue(owner);
        }
        catch (TargetInvocationException failure) when (failure.InnerException is InvalidOperationException or ArgumentException)
        {
            return null;
        }
    }

    /// <summary>Whether someone wrote the type's <c>ToString</c>. The compiler's, for a record, lists all that it holds.</summary>
    public static bool DescribesItself(Type type) =>
        type.GetMethod(nameof(ToString), Type.EmptyTypes) is { } method
        && method.DeclaringType != typeof(object)
        && method.DeclaringType != typeof(ValueType)
        && !method.IsDefined(typeof(CompilerGeneratedAttribute))
        && !type.IsDefined(typeof(CompilerGeneratedAttribute));
}
