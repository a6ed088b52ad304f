using System.Reflection;
using System.Runtime.CompilerServices;
using BlockStacking.Reports;

namespace BlockStacking.Notebooks.Reference;

/// <summary>Writes the type of a parameter, a property or a field as C# does, with a link for each of ours.</summary>
internal sealed class TypeHtml
{
    private static readonly Dictionary<Type, string> Keywords = new()
    {
        [typeof(bool)] = "bool",
        [typeof(byte)] = "byte",
        [typeof(char)] = "char",
        [typeof(decimal)] = "decimal",
        [typeof(double)] = "double",
        [typeof(int)] = "int",
        [typeof(long)] = "long",
        [typeof(object)] = "object",
        [typeof(string)] = "string",
        [typeof(ulong)] = "ulong",
        [typeof(void)] = "void",
    };

    /// <summary>The compiler stores the names in all of a type's tuples as one list, from the outside in.</summary>
    private readonly Queue<string?> tupleNames;

    private TypeHtml(IEnumerable<string?> tupleNames) => this.tupleNames = new(tupleNames);

    public static Html Of(Type type) => new TypeHtml([]).Written(type, nullability: null);

    /// <param name="declared">The type, with what may be null in it.</param>
    /// <param name="holder">What has the type.</param>
    public static Html Of(NullabilityInfo declared, ICustomAttributeProvider holder)
    {
        var names = holder.GetCustomAttributes(typeof(TupleElementNamesAttribute), inherit: false).Cast<TupleElementNamesAttribute>();
        return new TypeHtml(names.SelectMany(attribute => attribute.TransformNames)).Written(declared.Type, declared);
    }

    public static Html Listed(IEnumerable<Html> parts) => Html.Raw(string.Join(", ", parts));

    private Html Written(Type type, NullabilityInfo? nullability)
    {
        if (type.IsByRef && type.GetElementType() is { } referred)
        {
            return Written(referred, nullability);
        }

        if (Nullable.GetUnderlyingType(type) is { } underlying)
        {
            return Html.Of($"{Written(underlying, nullability)}?");
        }

        var mayBeNull = nullability?.ReadState == NullabilityState.Nullable && type is { IsValueType: false, IsGenericParameter: false };
        return Html.Of($"{Bare(type, nullability)}{(mayBeNull ? "?" : "")}");
    }

    private Html Bare(Type type, NullabilityInfo? nullability)
    {
        if (type.GetElementType() is { } element)
        {
            return Html.Of($"{Written(element, nullability?.ElementType)}[]");
        }

        if (!type.IsGenericType)
        {
            return Name(type);
        }

        var isTuple = type.IsValueType && type.IsAssignableTo(typeof(ITuple));
        var names = type.GetGenericArguments().Select(_ => isTuple && tupleNames.TryDequeue(out var name) ? name : null).ToList();
        var arguments = Listed(type.GetGenericArguments().Select((argument, index) =>
        {
            var written = Written(argument, nullability?.GenericTypeArguments.ElementAtOrDefault(index));
            return names[index] is { } name ? Html.Of($"{written} {name}") : written;
        }));
        return isTuple ? Html.Of($"({arguments})") : Html.Of($"{Name(type.GetGenericTypeDefinition())}&lt;{arguments}&gt;");
    }

    private static Html Name(Type type)
    {
        var name = Keywords.GetValueOrDefault(type) ?? type.Name.Split('`')[0];
        return PublicTypes.All.Contains(type) ? PublicTypes.LinkTo(type, name) : Html.Of($"{name}");
    }
}
