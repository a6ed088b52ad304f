using System.Diagnostics;
using System.Text.Json.Nodes;
using BlockStacking.Planning;

namespace BlockStacking.WebAssembly.PlannerSteps;

/// <summary>Answers the planner page. Requests and answers are JSON, and bad input is answered with its problems.</summary>
internal sealed class PlannerDesk
{
    private readonly Action<string> tell;
    private readonly StockStep stock;
    private readonly DepthStep depth;
    private readonly PlanStep plan;

    /// <param name="tell">Gives the page news, as JSON, while a call is under way.</param>
    public PlannerDesk(Action<string> tell)
    {
        this.tell = tell;
        stock = new StockStep(ProgressOf);
        depth = new DepthStep(stock, ProgressOf);
        plan = new PlanStep(stock, ProgressOf, news => tell(news.ToJsonString()));
    }

    public static string OpenHall(string request, string name, byte[] content) =>
        Answer(request, parsed => HallStep.Open(parsed, name, content));

    public static string CheckHall(string request) => Answer(request, HallStep.Check);

    public void PutFile(string name, byte[] content, string[] keep) => stock.Put(name, content, keep);

    public string ReadStock(string request) => Answer(request, stock.Describe);

    public string FindDepth(string request) => Answer(request, depth.Describe);

    public string PlanLayouts(string request, string hallName) => Answer(request, parsed => plan.Describe(parsed, hallName));

    /// <param name="request">The request that was answered.</param>
    /// <param name="kind">Which file.</param>
    /// <param name="layout">For a layout's files, its number in the table.</param>
    public string Download(string request, string kind, int layout) => Guarded(() =>
    {
        var parsed = Request.Parse(request);
        return kind switch
        {
            "reading" => Reply.File(stock.SavedReading(parsed)),
            _ when kind.StartsWith("depth-", StringComparison.Ordinal) => depth.Download(parsed, kind),
            _ => plan.Download(parsed, kind, layout),
        };
    });

    private static string Answer(string request, Func<Request, JsonObject> work) =>
        Guarded(() => work(Request.Parse(request)).ToJsonString());

    private static string Guarded(Func<string> work)
    {
        try
        {
            return Wording.Plainly(work);
        }
        catch (InvalidInputException refusal)
        {
            return new JsonObject { ["refusal"] = Reply.Problems(refusal.Problems) }.ToJsonString();
        }
    }

    private Meter ProgressOf(string work) => new(share => tell(new JsonObject { ["work"] = work, ["share"] = share }.ToJsonString()));

    /// <summary>Reports at once, since the one thread is busy, but no more often than a page can show it.</summary>
    private sealed class Meter(Action<double> report) : IProgress<double>
    {
        private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);

        private long? reported;

        public void Report(double value)
        {
            if (reported is not { } then || Stopwatch.GetElapsedTime(then) >= Interval)
            {
                reported = Stopwatch.GetTimestamp();
                report(value);
            }
        }
    }
}
