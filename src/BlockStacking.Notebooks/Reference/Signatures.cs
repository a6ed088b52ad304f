using System.Reflection;
using System.Runtime.CompilerServices;
using BlockStacking.Reports;

namespace BlockStacking.Notebooks.Reference;

/// <summary>Writes declarations as a caller needs to read them, without their bodies or the word "public".</summary>
internal sealed class Signatures
{
    private readonly NullabilityInfoContext nullability = new();

    /// <summary>The kind of type, and what it extends, such as "class : IReadOnlyList&lt;SpaceUse&gt;".</summary>
    public static Html Of(Type type)
    {
        var isRecord = type.GetMethod("PrintMembers", BindingFlags.NonPublic | BindingFlags.Instance) is not null;
        var kind = type switch
        {
            { IsEnum: true } => "enum",
            { IsInterface: true } => "interface",
            { IsValueType: true } => isRecord ? "record struct" : "struct",
            { IsAbstract: true, IsSealed: true } => "static class",
            _ when type.IsSubclassOf(typeof(Delegate)) => "delegate",
            _ => (type.IsAbstract ? "abstract " : "") + (isRecord ? "record" : "class"),
        };
        var parents = Parents(type).Select(TypeHtml.Of).ToList();
        return Html.Of($"{kind} {type.Namespace}.{PublicTypes.NameOf(type)}{(parents.Count == 0 ? "" : " : ")}{TypeHtml.Listed(parents)}");
    }

    public Html Of(MemberInfo member) => member switch
    {
        ConstructorInfo { DeclaringType: { } type } constructor =>
            Html.Of($"new <b>{PublicTypes.NameOf(type)}</b>({Parameters(constructor.GetParameters())})"),
        MethodInfo method => Method(method),
        PropertyInfo property => Property(property),
        FieldInfo { DeclaringType.IsEnum: true } => Html.Of($"<b>{member.Name}</b>"),
        FieldInfo { IsLiteral: true } constant =>
            Html.Of($"const {TypeHtml.Of(constant.FieldType)} <b>{constant.Name}</b> = {Literal(constant.GetRawConstantValue())}"),
        FieldInfo field => Html.Of($"{Static(field.IsStatic)}{TypeHtml.Of(nullability.Create(field), field)} <b>{field.Name}</b>"),
        _ => Html.Of($"<b>{member.Name}</b>"),
    };

    /// <summary>Leaves out what every type of its kind has, and interfaces that follow from another.</summary>
    private static IEnumerable<Type> Parents(Type type)
    {
        Type?[] usual = [typeof(object), typeof(ValueType), typeof(Enum), typeof(MulticastDelegate), null];
        var faces = type.GetInterfaces().Except(type.BaseType?.GetInterfaces() ?? []).ToList();
        var own = faces.Except(faces.SelectMany(face => face.GetInterfaces())).Where(face => face.IsVisible && face.Name != "IEquatable`1");
        return new[] { type.BaseType }.Except(usual).OfType<Type>().Concat(own);
    }

    private static string Static(bool isStatic) => isStatic ? "static " : "";

    private static string Literal(object? value) => value switch
    {
        null => "null",
        string text => $"\"{text}\"",
        bool truth => truth ? "true" : "false",
        double.PositiveInfinity => "double.PositiveInfinity",
        Enum choice => $"{choice.GetType().Name}.{choice}",
        _ => FormattableString.Invariant($"{value}"),
    };

    private static string Default(ParameterInfo parameter) => parameter switch
    {
        { HasDefaultValue: false } => "",
        { DefaultValue: null, ParameterType: { IsValueType: true } type } when Nullable.GetUnderlyingType(type) is null => " = default",
        _ => $" = {Literal(parameter.DefaultValue)}",
    };

    private static string Modifier(ParameterInfo parameter) => parameter switch
    {
        { IsOut: true } => "out ",
        { ParameterType.IsByRef: true } => parameter.IsIn ? "in " : "ref ",
        { Position: 0 } when parameter.Member.IsDefined(typeof(ExtensionAttribute)) => "this ",
        _ when parameter.IsDefined(typeof(ParamArrayAttribute)) || parameter.IsDefined(typeof(ParamCollectionAttribute)) => "params ",
        _ => "",
    };

    private Html Method(MethodInfo method)
    {
        var generics = method.IsGenericMethod ? $"<{string.Join(", ", method.GetGenericArguments().Select(type => type.Name))}>" : "";
        var name = method.Name switch
        {
            "op_Implicit" => "implicit operator",
            "op_Explicit" => "explicit operator",
            "op_Addition" => "operator +",
            "op_Subtraction" => "operator -",
            "op_Multiply" => "operator *",
            "op_Division" => "operator /",
            var other => other,
        };
        var parameters = Parameters(method.GetParameters());
        return Html.Of($"{Static(method.IsStatic)}{TypeOf(method.ReturnParameter)} <b>{name}</b>{generics}({parameters})");
    }

    private Html Property(PropertyInfo property)
    {
        var setter = property.GetSetMethod() switch
        {
            null => "",
            var set when set.ReturnParameter.GetRequiredCustomModifiers().Contains(typeof(IsExternalInit)) => " { get; init; }",
            _ => " { get; set; }",
        };
        var index = property.GetIndexParameters();
        var name = index.Length == 0 ? Html.Of($"<b>{property.Name}</b>") : Html.Of($"<b>this</b>[{Parameters(index)}]");
        var type = TypeHtml.Of(nullability.Create(property), property);
        return Html.Of($"{Static(property.GetAccessors()[0].IsStatic)}{type} {name}{setter}");
    }

    private Html Parameters(ParameterInfo[] parameters) => TypeHtml.Listed(parameters.Select(parameter =>
        Html.Of($"{Modifier(parameter)}{TypeOf(parameter)} {parameter.Name}{Default(parameter)}")));

    private Html TypeOf(ParameterInfo parameter) => TypeHtml.Of(nullability.Create(parameter), parameter);
}
