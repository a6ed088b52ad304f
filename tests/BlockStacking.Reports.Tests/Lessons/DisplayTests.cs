using System.Collections;
using System.Net;
using System.Text.RegularExpressions;
using BlockStacking.Files;
using BlockStacking.Formulas;
using BlockStacking.Layout;
using BlockStacking.Planning;
using BlockStacking.Reports.Lessons;
using BlockStacking.Simulation;

namespace BlockStacking.Reports.Tests;

public partial class DisplayTests
{
    private static readonly Dictionary<Type, Func<object, string>> Writers = [];
    private static readonly Sku Cola = new("<b>cola</b>", batch: 12, demandRate: 1, stackHeight: 2);
    private static readonly Warehouse Hall = new(aisle: 2);
    private static readonly Plot Empty = new("Waste", "x", "y");

    static DisplayTests() => NotebookFormatters.Register((type, _, write) => Writers.Add(type, write));

    private static IEnumerable<Type> PublicObjects => new[] { typeof(Sku), typeof(InventoryFile), typeof(Plot) }
        .SelectMany(type => type.Assembly.GetExportedTypes())
        .Where(type => !type.IsEnum && !type.IsInterface && !type.IsByRefLike && !(type.IsAbstract && type.IsSealed))
        .Where(type => !type.IsSubclassOf(typeof(Exception)) && !type.IsSubclassOf(typeof(Delegate)));

    [Fact]
    public void Every_public_type_has_a_display_and_so_has_a_list_of_it() => Assert.All(PublicObjects, type =>
    {
        Assert.Contains(type, Writers.Keys);
        if (!new[] { typeof(Plot), typeof(Picture), typeof(Prose), typeof(Table<>) }.Contains(type))
        {
            Assert.Contains("An empty list", Writers[typeof(IEnumerable<>).MakeGenericType(type)](Array.CreateInstance(type, 0)));
        }
    });

    [Fact]
    public void Whatever_can_be_reached_from_real_results_is_short_and_has_no_raw_record()
    {
        var found = Reachable(RealResults());

        Assert.InRange(found.Count, 50, int.MaxValue);
        Assert.All(found.Where(pair => pair.Key != typeof(Plot) && pair.Key != typeof(Picture)), pair =>
        {
            var many = Array.CreateInstance(pair.Key, 1000);
            Enumerable.Range(0, many.Length).ToList().ForEach(index => many.SetValue(pair.Value, index));
            foreach (var html in new[] { Writers[pair.Key](pair.Value), Writers[typeof(IEnumerable<>).MakeGenericType(pair.Key)](many) })
            {
                Assert.InRange(html.Split("<tr>").Length, 1, 35);
                Assert.InRange(Words(html).Length, 1, 6000);
                Assert.DoesNotMatch(@"System\.|BlockStacking\.[A-Z]\w+[ .+]| \{ \w+ = |\d\.\d{9}|<b>cola", html);
            }
        });
    }

    [Fact]
    public void A_simulation_shows_its_depths_and_counts_its_replications()
    {
        var settings = new SimulationSettings { Variability = Variability.None, Horizon = 1200, WarmUp = 0 };

        var words = Words(Writers[typeof(SimulationResult)](Simulator.Run(Hall, [Cola], new DepthRange(1, 3), settings)));

        // Stock falls from 12 to 1, in 3.5 lanes of depth 1 on average. Each takes 2 floor positions, its half of the aisle included.
        Assert.Contains("Replications 40 × DepthCurve", words);
        Assert.Contains("Utilization 1 3.5 7 6.5 0.5 0 7 7.5 0.4643 2 ", words);
    }

    [Fact]
    public void A_long_curve_shows_the_depths_around_its_best()
    {
        var words = Words(Writers[typeof(DepthCurve)](Hall.Price(ExactCycle.Stock(Cola.With(batch: 800)))));

        Assert.Matches("^DepthCurve: depths 1–50, best 20.* Utilization 17 .* 23 .*The 7 depths nearest the best, of 50.$", words);
    }

    [Fact]
    public void An_endless_sequence_is_cut_short() =>
        Assert.Contains("The first 12 rows", Writers[typeof(IEnumerable<Sku>)](Enumerable.InfiniteSequence(1, 1).Select(_ => Cola)));

    [Fact]
    public void A_table_without_columns_shows_its_items_properties()
    {
        var table = Table.Of([new { Aisle = 2, Depth = 10 }, new { Aisle = 8, Depth = 20 }], "Sweep", maxRows: 1);

        Assert.Equal("Sweep Aisle Depth 2 10 The first 1 of 2 rows.", Words(Writers[typeof(Table<>)](table)));
    }

    [Fact]
    public void A_column_of_a_frame_is_a_short_table()
    {
        var frame = Table.Of(Enumerable.Range(1, 100)).Column("Half", number => number == 2 ? double.NaN : number / 2.0).ToFrame();

        Assert.Matches("^Value 0 0.5 1 – 2 1.5 .* The first 60 of 100 rows.$", Words(Writers[typeof(Deedle.Series<,>)](frame["Half"])));
        Assert.Equal("Value Half 0.5", Words(Writers[typeof(Deedle.Series<,>)](frame.Rows[0])));
    }

    [Fact]
    public void A_chart_with_nothing_in_it_is_refused()
    {
        var line = Empty.Line("A", [(1, 2)]);
        (object Chart, string Remedy)[] cases =
        [
            (Empty.HorizontalLine(1), "plot = plot.Line"),
            (Plot.Panels("Both", [line, Empty]), "plot = plot.Line"),
            (Empty.Line("A", Array.Empty<(int, int)>()), "have no points"),
            (Empty.Line("A", [(1, double.NaN)]).HeatMap("B", [1], [1], (_, _) => double.NaN), "have no points"),
            (Empty.ToChart(), "Add a series"),
        ];

        Assert.All(cases, one => Assert.Contains(one.Remedy, Assert.ThrowsAny<InvalidOperationException>(() => Chart(one.Chart)).Message));
    }

    [Fact]
    public void One_empty_series_or_frame_among_others_is_shown()
    {
        var (none, some) = (Empty.Line("A", Array.Empty<(int, int)>()), Empty.Line("A", [(1, 2)]));
        object[] charts =
            [none.Line("B", [(1, 2)]), Plot.Slider([("0", none), ("1", some)]), Empty.HeatMap("B", [1], [1], (_, _) => 1), some.ToChart()];

        Assert.All(charts, chart => Assert.Contains("\"data\"", Chart(chart)));
    }

    private static string Chart(object chart) => Writers[chart is Plot ? typeof(Plot) : typeof(Plotly.NET.GenericChart)](chart);

    private static List<object> RealResults()
    {
        var inspection = InventoryFile.Inspect([Repository.PathOf("data", "examples", "movements.csv")]);
        var inventory = new Inventory(Cola, Cola.With("water", batch: 60));
        var metre = new Length(1, LengthUnit.Metres);
        var hall = BuildingFile.Read(
            Repository.PathOf("data", "examples", "hall.json"), new Length(4, LengthUnit.Metres), new Footprint(metre, metre));
        var plan = Planner.Plan(inventory, Hall, new PlanSettings { MixSize = 2, CurrentDepth = 3 });
        var reordered = Cola with
        {
            Policy = ReorderPolicy.Continuous(reorderPoint: 4, leadTime: 3),
            Variability = Variability.Poisson with { Season = Season.Wave(period: 30, amplitude: 0.5) },
        };
        var statics = PublicObjects.Where(type => !type.IsGenericType)
            .SelectMany(type => type.GetProperties().Where(property => property.GetMethod.IsStatic))
            .Select(property => property.GetValue(null));
        var blanks = PublicObjects.Where(type => type.IsValueType || type.GetConstructor([]) is not null).Select(Activator.CreateInstance);
        return
        [
            reordered, inspection, hall, plan, new PlanText(plan),
            Simulator.Run(Hall, [Cola]), ReferenceSimulator.Trace(Hall, [Cola], 2).First(),
            LayoutPlanner.Judge(inventory, new FloorPlan(new Building(12, 8, 2), [5, 5])), Simulator.Stock(reordered),
            reordered.Variability.Season, .. statics, .. blanks,
        ];
    }

    /// <summary>One object of each public type that the roots lead to.</summary>
    private static Dictionary<Type, object> Reachable(List<object> roots)
    {
        Dictionary<Type, object> found = [];
        for (var queue = new Queue<object>(roots); queue.TryDequeue(out var value);)
        {
            if (value is not null && Writers.ContainsKey(Results.PublicTypeOf(value)) && found.TryAdd(Results.PublicTypeOf(value), value))
            {
                Results.PropertiesOf(Results.PublicTypeOf(value)).ForEach(property => queue.Enqueue(Results.Read(property, value)));
            }
            else if (value is IEnumerable list and not string)
            {
                queue.Enqueue(list.Cast<object>().FirstOrDefault());
            }
        }

        return found;
    }

    private static string Words(string html) => WebUtility.HtmlDecode(Tags().Replace(html, " ")).Trim();

    [GeneratedRegex("(<[^>]*>)+")]
    private static partial Regex Tags();
}
