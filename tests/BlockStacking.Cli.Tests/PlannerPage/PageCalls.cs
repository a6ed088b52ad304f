using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using BlockStacking.WebAssembly.PlannerSteps;

namespace BlockStacking.Cli.Tests.PlannerPage;

/// <summary>Asks the planner's C# what its page would ask, with the values that the page fills in.</summary>
internal sealed class PageCalls
{
    private const string None = null;

    private readonly string[] names;

    public PageCalls(params string[] paths)
    {
        names = [.. paths.Select(Path.GetFileName)];
        Desk = new PlannerDesk(news => News.Add(JsonNode.Parse(news)));
        foreach (var (name, path) in names.Zip(paths))
        {
            Desk.PutFile(name, File.ReadAllBytes(path), names);
        }
    }

    public PlannerDesk Desk { get; }

    public List<JsonNode> News { get; } = [];

    public Dictionary<string, string> Settings { get; } = new()
    {
        ["load-width"] = "1m",
        ["load-depth"] = "1.2m",
        ["side-gap"] = "0.1m",
        ["aisle"] = "3.6m",
        ["stack-height"] = "3",
    };

    public string[][] Answers { get; set; } = [];

    public string Hall { get; set; } = "";

    public string Request => JsonSerializer.Serialize(new
    {
        files = names,
        details = None,
        reading = None,
        answers = Answers,
        needsReading = Answers.Length > 0,
        settings = Settings,
        hall = Hall,
    });

    /// <param name="pairs">Such as "aisle=12ft separate-batches=".</param>
    public PageCalls With(string pairs)
    {
        foreach (var pair in pairs.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split('=')))
        {
            Settings[pair[0]] = pair[1];
        }

        return this;
    }

    public JsonNode Stock() => JsonNode.Parse(Desk.ReadStock(Request));

    public JsonNode Depth() => JsonNode.Parse(Desk.FindDepth(Request));

    public JsonNode CheckHall() => JsonNode.Parse(PlannerDesk.CheckHall(Request));

    public JsonNode OpenHall(string path) => JsonNode.Parse(PlannerDesk.OpenHall(Request, Path.GetFileName(path), File.ReadAllBytes(path)));

    public JsonNode Layouts() => JsonNode.Parse(Desk.PlanLayouts(Request, "hall.json"));

    public string Download(string kind, int layout = 0) =>
        Encoding.UTF8.GetString(Convert.FromBase64String((string)JsonNode.Parse(Desk.Download(Request, kind, layout))["base64"]));
}
