using System.Collections;
using System.Reflection;

namespace BlockStacking.Reports.Tests.Surface;

/// <summary>Holds every public member of the three libraries to the manual's word: inputs are checked, and immutable.</summary>
public sealed class PublicSurfaceTests(Samples samples) : IClassFixture<Samples>
{
    // Releases took a null in these lists, so programs may pass one.
    private static readonly string[] ListsThatTakeNull =
    [
        "OutputFile.Check(inputs)", "OutputFile.Write(inputs)", "OutputFile.WriteText(inputs)", "InventoryFile.Inspect(paths)",
        "Plot.Markers(labels)",
    ];

    private static IEnumerable<(MethodBase Member, ParameterInfo Parameter)> Parameters =>
        Samples.Types.SelectMany(Samples.MembersOf).SelectMany(member => member.GetParameters(), (member, each) => (member, each));

    [Fact]
    public void A_null_argument_is_refused_by_its_name()
    {
        var required = Parameters.Where(each => NullabilityOf(each.Parameter).WriteState == NullabilityState.NotNull)
            .Where(each => !each.Parameter.ParameterType.IsValueType)
            .ToList();

        Assert.InRange(required.Count, 300, int.MaxValue);
        AssertNone(required.Select(each => FaultOf(each.Member, each.Parameter, argument: null)));
    }

    [Fact]
    public void A_null_in_a_list_is_refused_by_the_lists_name()
    {
        var lists = (
            from each in Parameters
            let item = Samples.ItemTypeOf(each.Parameter.ParameterType)
            where item is { IsValueType: false } && !ListsThatTakeNull.Contains(NameOf(each.Member, each.Parameter))
            let nullability = NullabilityOf(each.Parameter)
            where (nullability.ElementType ?? nullability.GenericTypeArguments[0]).ReadState == NullabilityState.NotNull
            select (each.Member, each.Parameter, List: Samples.ArrayOf(item, null))).ToList();

        Assert.InRange(lists.Count, 50, int.MaxValue);
        AssertNone(lists.Select(each => FaultOf(each.Member, each.Parameter, each.List)));
    }

    [Fact]
    public void No_object_keeps_its_callers_list()
    {
        var kept = new List<string>();
        foreach (var (member, parameter) in Parameters.Where(each => each.Member is ConstructorInfo || each.Member.IsSpecialName))
        {
            if (parameter.ParameterType.IsAssignableTo(typeof(IEnumerable)) && samples.Of(parameter.ParameterType) is ICollection list)
            {
                object made = null;
                _ = Record.Exception(() => made = samples.Call(member, parameter, list));
                var fields = made?.GetType().GetFields(BindingFlags.Instance | BindingFlags.NonPublic) ?? [];
                kept.AddRange(fields.Where(field => field.GetValue(made) == list).Select(_ => NameOf(member, parameter)));
            }
        }

        AssertNone(kept);
    }

    [Fact]
    public void No_object_hands_out_a_list_of_its_own_that_can_be_changed()
    {
        var ofObjects = samples.Reached.SelectMany(
            owner => Results.PropertiesOf(Results.PublicTypeOf(owner)), (owner, property) => (Owner: owner, Property: property));
        var ofTypes = Samples.Types.SelectMany(type => type.GetProperties(BindingFlags.Public | BindingFlags.Static))
            .Select(property => (Owner: new object(), Property: property));

        Assert.InRange(samples.Reached.Select(Results.PublicTypeOf).Distinct().Count(), 50, int.MaxValue);
        AssertNone(
            from each in ofObjects.Concat(ofTypes)
            let value = Results.Read(each.Property, each.Owner)
            where CanBeChanged(value) && value == Results.Read(each.Property, each.Owner)
            select $"{each.Property.DeclaringType.Name}.{each.Property.Name}");
    }

    private static bool CanBeChanged(object value) =>
        value is Array array ? array.Length > 0 : value is IList { IsReadOnly: false } or IDictionary { IsReadOnly: false };

    private static string Show(object result) => $"{(result as IReportPart)?.ToHtml() ?? result}";

    private static NullabilityInfo NullabilityOf(ParameterInfo parameter) => new NullabilityInfoContext().Create(parameter);

    private static string NameOf(MethodBase member, ParameterInfo parameter) =>
        $"{member.DeclaringType.Name}.{member.Name.Replace("set_", "", StringComparison.Ordinal).TrimStart('.')}({parameter.Name})";

    private static void AssertNone(IEnumerable<string> faults)
    {
        var found = faults.OfType<string>().Distinct().ToList();
        Assert.True(found.Count == 0, string.Join('\n', found));
    }

    private string FaultOf(MethodBase member, ParameterInfo parameter, object argument)
    {
        // Releases took a null title, name or path as an empty one. That may go on, so long as the result can be shown.
        var isText = parameter.ParameterType == typeof(string) || parameter.ParameterType == typeof(object);
        return Record.Exception(() => Show(samples.Call(member, parameter, argument))) switch
        {
            ArgumentNullException refusal when refusal.ParamName == parameter.Name => null,
            ArgumentNullException refusal when member.Name.Equals($"set_{refusal.ParamName}", StringComparison.OrdinalIgnoreCase) => null,
            null or InvalidInputException when isText => null,
            var other => $"{NameOf(member, parameter)}{(argument is null ? "" : "[]")}: {other?.Message ?? "accepted"}",
        };
    }
}
