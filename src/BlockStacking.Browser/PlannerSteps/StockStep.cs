using System.Text.Json.Nodes;
using BlockStacking.Files;
using BlockStacking.Planning;

namespace BlockStacking.WebAssembly.PlannerSteps;

/// <summary>Step 1: holds the user's files, and reads them again only if they or their reading have changed.</summary>
internal sealed class StockStep(Func<string, IProgress<double>> progress)
{
    private const int ChartPoints = 400;
    private const int ChartBars = 40;

    private readonly Dictionary<string, byte[]> files = [];
    private (string Key, Inspection Inspection)? last;

    /// <summary>Takes a file, in place of any of that name, and forgets those that are not named as kept.</summary>
    public void Put(string name, byte[] content, string[] keep)
    {
        foreach (var other in files.Keys.Except(keep).ToList())
        {
            files.Remove(other);
        }

        files[name] = content;
        last = null;
    }

    /// <exception cref="InvalidInputException">The files have a problem, or leave a question open.</exception>
    public Inventory Inventory(Request request) => Inspect(request).Inventory
        ?? throw new InvalidInputException(new InputProblem("The stock is not read yet.", "Settle what step 1 asks.") { Field = "stock" });

    /// <summary>The reading as the tool saves it. The heights are settings of step 2, and may be only our typical ones.</summary>
    public string SavedReading(Request request) =>
        ReadingFile.ToJson(Inspect(request).Reading with { ClearHeight = null, StackHeight = null }) + "\n";

    public JsonObject Describe(Request request)
    {
        var inspection = Inspect(request);
        return new JsonObject
        {
            ["isRead"] = inspection.Inventory is not null,
            ["overview"] = inspection.Overview,
            ["pallets"] = inspection.PalletsOnHand,
            ["skus"] = inspection.Inventory?.Loads.Count,
            ["hasStackHeights"] = inspection.Columns.Any(column => column.Field == "stack_height"),
            ["chart"] = inspection.Inventory is { } inventory ? Chart(inventory) : null,
            ["problems"] = Reply.Problems(inspection.Problems),
            ["questions"] = Reply.List(inspection.Questions, Question),
            ["doubts"] = Reply.List(inspection.Doubts, Question),
            ["notes"] = Reply.Texts(inspection.Notes),
            ["leftOut"] = Reply.List(inspection.LeftOut, rows => new JsonObject
            {
                ["reason"] = rows.Reason,
                ["count"] = rows.Count,
            }),
            ["tables"] = Reply.List(inspection.Previews, preview => Table(preview, inspection)),
            ["fields"] = Reply.Texts(ColumnMeaning.Fields),
        };
    }

    private static ReadOptions Options(Request request)
    {
        var saved = request.Stock.Reading is { } json ? ReadingFile.FromJson(json) : new ReadOptions();
        return request.Stock.Answers.Aggregate(saved, Answered) with
        {
            StackHeight = request.Settings.Whole("stack-height"),
            ClearHeight = request.Settings.Length("clear-height"),
        };
    }

    // No question has these two among its choices.
    private static ReadOptions Answered(ReadOptions options, string[] arguments) => arguments switch
    {
        ["--encoding", var name] => options with { Encoding = name },
        ["--policy", _] => options with { Policy = ReplenishmentPolicy.ReorderPoint },
        _ => new ReadingChoice("", arguments).ApplyTo(options),
    };

    private static JsonObject Question(ReadingQuestion question) => new()
    {
        ["code"] = question.Code,
        ["problem"] = Reply.Problem(question.Problem),
        ["choices"] = Reply.List(question.Choices, choice => new JsonObject
        {
            ["meaning"] = choice.Meaning,
            ["arguments"] = Reply.Texts(choice.Arguments),
            ["needsValue"] = choice.NeedsValue,
            ["pallets"] = choice.PalletsOnHand,
            ["sampleRows"] = choice.SampleRows,
        }),
    };

    private static JsonObject Table(TablePreview preview, Inspection inspection) => new()
    {
        ["name"] = preview.Table,
        ["letters"] = Reply.Texts(preview.Letters),
        ["columns"] = Reply.List(inspection.Columns.Where(column => column.Table == preview.Table), column => new JsonObject
        {
            ["letter"] = column.Letter,
            ["header"] = column.Header,
            ["field"] = column.Field,
            ["reason"] = column.Reason,
        }),
        ["rows"] = Reply.List(preview.Rows, row => new JsonObject
        {
            ["number"] = row.Number,
            ["cells"] = Reply.Texts(row.Cells),
            ["isHeader"] = row.IsHeader,
            ["leftOut"] = row.LeftOut,
        }),
    };

    /// <summary>The stock over time or, where there is no time to show, the largest SKUs.</summary>
    private static JsonObject Chart(Inventory inventory)
    {
        if (inventory.History is not { } history)
        {
            return Bars("Largest batches", inventory.Skus!.Select(sku => (sku.Name, sku.Batch)));
        }

        return history.Changes.Count == 0
            ? Bars("Largest stocks", history.Loads.Zip(history.OpeningStock, (load, stock) => (load.Name, stock)))
            : new JsonObject
            {
                ["origin"] = inventory.Origin?.ToString("s"),
                ["timeUnit"] = inventory.TimeUnit?.ToString().ToLowerInvariant(),
                ["points"] = Reply.List(Levels(history), level => new JsonArray(level.Time, level.Pallets)),
            };
    }

    private static JsonObject Bars(string title, IEnumerable<(string Name, int Pallets)> skus) => new()
    {
        ["title"] = title,
        ["bars"] = Reply.List(skus.OrderByDescending(sku => sku.Pallets).Take(ChartBars), sku => new JsonArray(sku.Name, sku.Pallets)),
    };

    /// <summary>The total stock at even steps of time.</summary>
    private static IEnumerable<(double Time, long Pallets)> Levels(StockHistory history)
    {
        var pallets = history.OpeningStock.Sum(stock => (long)stock);
        var changes = history.Changes;
        var next = 0;
        for (var step = 0; step <= ChartPoints; step++)
        {
            var time = history.Start + ((history.End - history.Start) * step / ChartPoints);
            for (; next < changes.Count && changes[next].Time <= time; next++)
            {
                pallets += changes[next].Pallets;
            }

            yield return (time, pallets);
        }
    }

    private Inspection Inspect(Request request)
    {
        var (names, details) = (request.Stock.Files, request.Stock.Details);
        var options = Options(request);
        var key = string.Join('\n', [.. names, details, ReadingFile.ToJson(options)]);
        if (last?.Key != key)
        {
            // The old inventory may be large, and must not stay in memory beside the new one.
            last = null;
            var inspection = InventoryFile.InspectStreams(
                names.Select(Opened), options, details is null ? null : Opened(details), progress("Reading"));
            last = (key, inspection.WithoutFlags());
        }

        return last.Value.Inspection;
    }

    private StreamedFile Opened(string name) => new(name, new MemoryStream(files[name], writable: false));
}
