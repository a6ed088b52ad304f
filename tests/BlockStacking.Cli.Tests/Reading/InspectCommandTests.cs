using System.Globalization;
using System.Text.Json.Nodes;

namespace BlockStacking.Cli.Tests.Reading;

public sealed class InspectCommandTests : IDisposable
{
    // In cases of 10: A holds 6 pallets for 2 days and 4 for 2 more; B holds 3 for the last 3 days.
    private const string Export = """
        Date,Item,Code,Qty,UoM,Price
        01/02/2026,A,K,60,CS,1.50
        02/02/2026,B,K,30,CS,2.50
        03/02/2026,A,Z,20,CS,1.50
        05/02/2026,B,Z,30,CS,2.50

        """;

    private const string Overview =
        "Read 4 rows of movements: 2 SKUs, 2026-02-01 to 2026-02-05, 7 pallets on hand on average and 9 at the peak.";

    private static readonly string[] Answers = ["--date-order", "dmy", "--inbound", "K", "--outbound", "Z", "--units-per-pallet", "10"];

    private readonly TempFolder folder = new();

    private string File => folder.Write("export.csv", Export.Replace("Code", "Movement type"));

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_first_message_fits_a_screen_and_has_the_faults_after_the_questions()
    {
        var moves = "KLMNPQRS".Select(code => $"2026-01-05,A,{code},5");
        var faults = Enumerable.Repeat("2026-01-06,A,K,many", 9);
        var file = folder.Write("log.csv", string.Join('\n', ["Date,Item,Movement type,Pallets", .. moves, .. faults]));

        var run = await ToolRun.Of("plan", file, "--aisle", "3", "--stack-height", "2");

        var lines = run.Error.TrimEnd().Split(Environment.NewLine);
        Assert.InRange(lines.Sum(line => Math.Max(1, Math.Ceiling(line.Length / 80d))), 12, 24);
        Assert.StartsWith("error: The file leaves 8 questions open.", lines[0]);
        Assert.Contains("Next come:", lines);
        Assert.Contains("'many' is not a number", lines[^2]);
        Assert.StartsWith("... and 8 more", lines[^1]);
    }

    [Fact]
    public async Task A_control_character_in_a_name_does_not_reach_the_CSV_export()
    {
        var file = folder.Write("skus.csv", "sku,batch,demand_rate,stack_height\nA\u001b[2J,20,1,2\n");

        await ToolRun.Of("plan", file, "--aisle", "3", "--export", folder.PathOf("plan.csv"));

        Assert.Contains("A\ufffd[2J,", System.IO.File.ReadAllText(folder.PathOf("plan.csv")), StringComparison.Ordinal);
    }

    [Fact]
    public async Task It_shows_the_overview_the_balance_and_each_columns_meaning()
    {
        var run = await ToolRun.Of(["inspect", File, .. Answers]);

        Assert.Equal(0, run.ExitCode);
        Assert.StartsWith($"{Overview}{Environment.NewLine}Opening 0 + in 9 − out 5 = closing 4 pallets.", run.Output);
        Assert.Matches(@"D +Qty +quantity +60, 30, 20 +its header says so", run.Output);
        Assert.Matches(@"F +Price +– .* it is money", run.Output);
        Assert.Contains("A plan will also need --stack-height N.", run.Output);
    }

    [Fact]
    public async Task The_plan_and_its_JSON_open_with_the_same_line()
    {
        string[] command = ["plan", File, "--aisle", "3", "--stack-height", "2", .. Answers];

        Assert.StartsWith(Overview, (await ToolRun.Of(command)).Output);
        Assert.Equal(Overview, (string)JsonNode.Parse((await ToolRun.Of([.. command, "--json"])).Output)["overview"]);
    }

    [Fact]
    public async Task All_open_questions_come_in_one_message_whose_command_does_not_run_unanswered()
    {
        var run = await ToolRun.Of("plan", File, "--aisle", "3");

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("5 questions open", run.Error);
        Assert.All(
            ["--date-order dmy", "'Z' is not a known direction", "--inbound K", "--units-per-pallet N", "--stack-height N"],
            flag => Assert.Contains(flag, run.Error));
        var gaps = run.Error.TrimEnd().Split('\n')[^1].Split("--aisle 3 ")[1].Split(' ');
        Assert.Equal(2, (await ToolRun.Of(["plan", File, "--aisle", "3", .. gaps])).ExitCode);
    }

    [Fact]
    public async Task A_doubt_that_a_flag_can_settle_comes_with_the_questions()
    {
        var run = await ToolRun.Of("plan", folder.Write("list.csv", "Item,On hand\nA,4\nA,5\n"), "--aisle", "3", "--stack-height", "2");

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("- Nothing names the unit of 'On hand'", run.Error);
    }

    [Theory]
    [InlineData("variant=Size", "variant=Size+Colour", "3 SKUs")]
    [InlineData("variant=Size", "variant=Colour", "3 SKUs")]
    [InlineData("variant=Size", "variant=Size", "2 SKUs")]
    [InlineData("variant=Size", "variant=", "1 SKU,")]
    public async Task An_answer_may_be_added_to_a_command_that_names_its_field_already(string earlier, string answer, string skus)
    {
        var list = folder.Write("list.csv", "Item,Size,Colour,Pallets\nA,S,Red,4\nA,L,Red,5\nA,L,Blue,1\n");

        var run = await ToolRun.Of("inspect", list, "--sum-counts", "--column", earlier, "--column", answer);

        Assert.Contains($"one stock count: {skus}", run.Output);
    }

    [Fact]
    public async Task The_JSON_lists_the_questions_with_their_arguments()
    {
        var run = await ToolRun.Of("inspect", File, "--json");

        var json = JsonNode.Parse(run.Output);
        Assert.Equal((2, 1, "movements"), (run.ExitCode, (int)json["schema"], (string)json["kind"]));
        Assert.Equal("""["--date-order","dmy"]""", json["questions"][0]["choices"][0]["arguments"].ToJsonString());
    }

    [Fact]
    public async Task On_a_terminal_the_questions_are_asked_and_a_slip_is_asked_again()
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        using var typed = new StringReader("1\n9\n1\n2\n1\nten\n10\n2\n");
        using var output = new StringWriter();
        using var error = new StringWriter();

        var exitCode = await Tool.RunAsync(["plan", File, "--aisle", "3"], typed, output, error, TestContext.Current.CancellationToken);

        Assert.True(exitCode == 0, error.ToString());
        Assert.StartsWith(Overview, output.ToString());
        Assert.Contains("--date-order dmy --inbound K --outbound Z --units-per-pallet 10 --stack-height 2", error.ToString());
    }

    [Fact]
    public async Task A_saved_reading_serves_next_months_export_with_its_columns_moved()
    {
        var reading = folder.PathOf("reading.json");
        await ToolRun.Of(["inspect", File, .. Answers, "--save-reading", reading]);
        var march = folder.Write("march.csv", "Item,UoM,Qty,Movement type,Date\nA,CS,50,K,01/03/2026\nA,CS,50,Z,02/03/2026\n");

        var run = await ToolRun.Of("inspect", march, "--reading", reading);

        Assert.StartsWith("Read 2 rows of movements: 1 SKU, 2026-03-01 to 2026-03-02, 5 pallets", run.Output);
        Assert.Contains("10 pallets", (await ToolRun.Of("inspect", march, "--reading", reading, "--units-per-pallet", "5")).Output);
    }

    [Fact]
    public async Task A_reading_is_never_saved_over_the_table()
    {
        var table = folder.Write("table.json", Export);

        Assert.Equal(2, (await ToolRun.Of("inspect", table, "--save-reading", table)).ExitCode);
        Assert.Equal(Export, System.IO.File.ReadAllText(table));
    }

    [Fact]
    public async Task A_pattern_that_the_shell_did_not_expand_gives_its_files()
    {
        folder.Write("2026-01-01.csv", "Item,Pallets\nA,4");
        folder.Write("2026-01-02.csv", "Item,Pallets\nA,8");

        Assert.Contains("6 pallets on hand on average", (await ToolRun.Of("inspect", folder.PathOf("*.csv"))).Output);
        Assert.Contains("There is no file", (await ToolRun.Of("inspect", folder.PathOf("*.xlsx"))).Error);
    }

    [Fact]
    public async Task A_plan_whose_reading_cannot_be_saved_fails()
    {
        var reading = folder.PathOf("reading.json");
        using var output = new StringWriter();
        using var error = new BlocksPathWhenWrittenTo(reading);

        var exitCode = await Tool.RunAsync(
            ["plan", File, "--aisle", "3", "--stack-height", "2", .. Answers, "--save-reading", reading], output, error,
            CancellationToken.None);

        Assert.Equal(1, exitCode);
        Assert.StartsWith(Overview, output.ToString());
    }

    [Fact]
    public async Task A_mistyped_flag_is_not_taken_for_a_file() =>
        Assert.Contains("There is no option '--wehre'", (await ToolRun.Of("inspect", File, "--wehre", "Item=A")).Error);

    [Fact]
    public async Task A_header_cannot_act_in_the_terminal_or_in_the_shell()
    {
        var table = folder.Write("odd.csv", "Item,`touch x`,\u001b[2Jb\nA,5,7\nB,6,9\n");

        var run = await ToolRun.Of("inspect", table);

        Assert.Contains("--column 'stock=`touch x`'", run.Error);
        Assert.DoesNotContain('\u001b', run.Output + run.Error);
    }

    // The notes are printed after the outputs are checked, and before the reading is saved.
    private sealed class BlocksPathWhenWrittenTo(string path) : StringWriter(CultureInfo.InvariantCulture)
    {
        public override void Write(string value)
        {
            Directory.CreateDirectory(path);
            base.Write(value);
        }
    }
}
