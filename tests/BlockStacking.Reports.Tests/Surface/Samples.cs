using System.Collections;
using System.Linq.Expressions;
using System.Reflection;
using System.Runtime.CompilerServices;
using BlockStacking.Files;
using BlockStacking.Formulas;
using BlockStacking.Layout;
using BlockStacking.Planning;
using BlockStacking.Reports.Lessons;
using BlockStacking.Simulation;
using BlockStacking.Study;

namespace BlockStacking.Reports.Tests.Surface;

/// <summary>A value of any type that the libraries' public members take, so that reflection can call them.</summary>
public sealed class Samples : IDisposable
{
    private readonly TempFolder home = new();
    private readonly Dictionary<Type, object> known = [];

    public Samples()
    {
        var visited = new HashSet<object>(ReferenceEqualityComparer.Instance);
        for (var queue = new Queue<object>(RealResults()); queue.TryDequeue(out var value);)
        {
            if (value is null || !visited.Add(value))
            {
                continue;
            }

            if (Results.IsOurs(value))
            {
                var type = Results.PublicTypeOf(value);
                known.TryAdd(type, value);
                Reached.Add(value);
                Results.PropertiesOf(type).Where(property => !property.PropertyType.IsValueType).ToList()
                    .ForEach(property => queue.Enqueue(Results.Read(property, value)));
            }
            else if (value is IEnumerable list and not string)
            {
                queue.Enqueue(list.Cast<object>().FirstOrDefault());
            }
        }
    }

    /// <summary>The libraries' public types, with any generic one made for whole numbers.</summary>
    public static IEnumerable<Type> Types => new[] { typeof(Sku), typeof(InventoryFile), typeof(Plot) }
        .SelectMany(type => type.Assembly.GetExportedTypes())
        .Where(type => !type.IsEnum && !type.IsInterface && !type.IsByRefLike && !type.IsSubclassOf(typeof(Delegate)))
        .Select(type => type.IsGenericTypeDefinition ? type.MakeGenericType(typeof(int)) : type);

    /// <summary>The objects that real results lead to, by their properties and the first item of each list.</summary>
    public List<object> Reached { get; } = [];

    /// <summary>A type's constructors, methods and setters, but for those that the compiler writes to compare records.</summary>
    public static IEnumerable<MethodBase> MembersOf(Type type)
    {
        const BindingFlags Own = BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;
        var methods = type.GetMethods(Own)
            .Where(method => method.Name is not ("Deconstruct" or "Equals" or "op_Equality" or "op_Inequality"))
            .Select(method => method.IsGenericMethodDefinition
                ? method.MakeGenericMethod([.. method.GetGenericArguments().Select(_ => typeof(int))])
                : method);
        return [.. type.GetConstructors(), .. methods];
    }

    /// <summary>The type of the items, if this is an array or one of the interfaces of a list.</summary>
    public static Type ItemTypeOf(Type type)
    {
        var isList = type.IsInterface && type.GenericTypeArguments is [var item] && type.IsAssignableFrom(item.MakeArrayType());
        return isList ? type.GenericTypeArguments[0] : type.GetElementType();
    }

    public static Array ArrayOf(Type itemType, object item)
    {
        var array = Array.CreateInstance(itemType, 1);
        array.SetValue(item, 0);
        return array;
    }

    public object Of(Type type) => type switch
    {
        _ when known.TryGetValue(type, out var value) => value,

        // Text may be taken for a file to write.
        _ when type == typeof(string) || type == typeof(object) => home.PathOf("sample.csv"),
        _ when type == typeof(IStudyStore) => null,
        _ when type == typeof(Stream) => new MemoryStream(),
        _ when type == typeof(IReadOnlyDictionary<string, string>) => new Dictionary<string, string> { ["sku"] = "A" },
        _ when type == typeof(Deedle.Frame<int, int>) => Deedle.Frame.FromValues([Tuple.Create(1, 1, 1)]),
        _ when type == typeof(Delegate) => Of(typeof(Func<int>)),
        _ when type.IsSubclassOf(typeof(Delegate)) => FunctionOf(type),
        _ when ItemTypeOf(type) is { } item => ArrayOf(item, Of(item)),
        { IsPrimitive: true } => Convert.ChangeType(1, type, provider: null),
        { IsValueType: true } when !type.IsAssignableTo(typeof(ITuple)) => Activator.CreateInstance(type),
        _ => known.Values.FirstOrDefault(type.IsInstanceOfType) ?? Constructed(type),
    };

    /// <summary>Calls a member with one given argument, and samples for the others. Returns the object made or called.</summary>
    public object Call(MethodBase member, ParameterInfo given, object argument)
    {
        var arguments = member.GetParameters().Select(parameter => parameter == given ? argument : For(parameter)).ToArray();
        if (member is ConstructorInfo constructor)
        {
            return constructor.Invoke(BindingFlags.DoNotWrapExceptions, binder: null, arguments, culture: null);
        }

        // A setter would change the sample itself.
        var clone = typeof(object).GetMethod(nameof(MemberwiseClone), BindingFlags.NonPublic | BindingFlags.Instance);
        var target = member.IsStatic ? null : clone.Invoke(Of(member.DeclaringType), []);
        var result = member.Invoke(target, BindingFlags.DoNotWrapExceptions, binder: null, arguments, culture: null);
        return result ?? target;
    }

    public void Dispose() => home.Dispose();

    private static List<object> RealResults()
    {
        var cola = new Sku("cola", batch: 12, demandRate: 1, stackHeight: 2);
        var warehouse = new Warehouse(aisle: 2);
        var table = new Inventory(cola, cola.With("water", batch: 60));
        var history = new Inventory(Timeline.Simulate([cola], duration: 50));
        var few = new SimulationSettings { Replications = 2, Horizon = 100 };
        var settings = new LayoutSettings { Simulation = few };
        var building = new Building(12, 8, 2);
        var floor = new FloorPlan(building, [5, 5]);
        var plan = Planner.Plan(table, warehouse, new PlanSettings { MixSize = 2, CurrentDepth = 3 });
        var answer = LayoutPlanner.Judge(history, floor, settings);
        var study = StudySettings.Quick with { Parts = StudyParts.FittedTable4, Problems = 1, Years = 0.01 };
        var unclear = new MemoryStream("Date,SKU,Stock\n01/02/2026,A,5\n01/03/2026,A,7\n01/03/2026,A,6\nTotal,,18"u8.ToArray());
        return
        [
            cola, warehouse, history, plan, new PlanText(plan), answer, new LayoutText(answer), new LayoutComparison(answer),
            LayoutPlanner.Search(history, building, settings), floor.ToHallPlan(), LaneSet.FromCounts(warehouse, (4, 3)),
            InventoryFile.Inspect([Repository.PathOf("data", "examples", "skus.csv")]), InventoryFile.Inspect(unclear),
            new ReadOptions(), Simulator.Run(warehouse, [cola], settings: few), ReferenceSimulator.Trace(warehouse, [cola], 2).First(),
            ExactCycle.Stock(cola), PaperStudy.Run(study), Season.Wave(30, 0.5), ReorderPolicy.Continuous(4, leadTime: 3),
            new Footprint(Length.Metres(1), Length.Metres(1)), Table.Of([1]), new Plot("Waste", "x", "y"),
            new Exercise(Exercise.Key(1)), new CodeExercise(([], Exercise.Key(1), "")),
        ];
    }

    private object For(ParameterInfo parameter) => parameter.HasDefaultValue ? Type.Missing : Of(parameter.ParameterType);

    private object Constructed(Type type)
    {
        var constructor = type.GetConstructors().FirstOrDefault() ?? throw new NotSupportedException($"Add a {type} to the samples.");
        return Call(constructor, given: null, argument: null);
    }

    private Delegate FunctionOf(Type type)
    {
        var invoke = type.GetMethod(nameof(Action.Invoke));
        var result = invoke.ReturnType;
        Expression body = result == typeof(void) ? Expression.Empty() : Expression.Constant(Of(result), result);
        return Expression.Lambda(type, body, invoke.GetParameters().Select(each => Expression.Parameter(each.ParameterType))).Compile();
    }
}
