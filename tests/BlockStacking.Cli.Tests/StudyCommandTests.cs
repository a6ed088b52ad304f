using System.Text.Json.Nodes;

namespace BlockStacking.Cli.Tests;

public class StudyCommandTests
{
    private static readonly string[] Tiny = ["study", "--quick", "--no-cache", "--years", "0.2", "--replications", "2"];

    [Fact]
    public void Its_flags_are_these() => Assert.Equal(
        "--quick --calendar --only --out --no-cache --seed --threads --replications --years --hours-per-month --production-limit " +
        "--plain-eoq --simulate-as-written",
        string.Join(' ', new Commands.StudyCommand().Options.Select(flag => flag.Name)));

    [Fact]
    [Trait("Speed", "Slow")]
    public async Task It_writes_its_files_with_their_columns_and_marks_every_quick_result()
    {
        using var folder = new TempFolder();

        var run = await ToolRun.Of([.. Tiny, "--seed", "-7", "--plain-eoq", "--hours-per-month", "176", "--out", folder.Root]);

        Assert.Equal(0, run.ExitCode);
        Assert.StartsWith("QUICK study", run.Output);
        AssertTable(
            "accuracy.csv",
            "regime,skus,mape_depth,mape_utilization,exact_mape_depth,exact_mape_utilization,size",
            12,
            "instant,1,");
        AssertTable("ratio.csv", "band,model,mape_depth,mape_utilization,utilization_lost,size", 20, "1,finite,");
        AssertTable("table4.csv", "reading,skus,metric,min,max,mean,method,size", 18, "fitted,10,improvement,");
        AssertTable("claims.csv", "id,source,claim,test,published,ours,tolerance,verdict,size", 82, "example.waste,");
        AssertTable("accuracy-expected.csv", "regime,skus,mape_depth,mape_utilization,size", 12, "instant,1,");
        AssertTable(
            "table4-means.csv",
            "skus,metric,published,ours,standard_error,errors_apart,verdict,mean_over_seeds,size",
            9,
            "10,improvement,2.09,");
        Assert.Empty(Directory.GetDirectories(folder.Root));

        var record = JsonNode.Parse(File.ReadAllText(folder.PathOf("study.json"))).AsObject();
        Assert.Equal(
            ["schema", "version", "size", "seed", "movements", "settings", "parts", "judged_by_expected"], record.Select(entry => entry.Key));
        Assert.Equal(("quick", -7), ((string)record["size"], (int)record["seed"]));
        Assert.Equal(
            """
            {"repository_size":100,"problems":5,"replications":2,"years":0.2,"warm_up":0.1,"min_depth":5,"max_depth":50,
            "simulate_as_written":false,"variability":{"batch_spread":0.3,"demand_spread":0.5,"production_spread":0.3},
            "readings":{"hours_per_month":176,"finite_rate_eoq":false,"whole_aisles":true,"whole_heights_and_costs":false,
            "instant_keeps_batch":true,"ratio_sets_demand":true,"production_limit":22,"relative_improvement":true}}
            """.ReplaceLineEndings(""),
            record["settings"].ToJsonString());

        void AssertTable(string name, string header, int rows, string start)
        {
            var lines = File.ReadAllLines(folder.PathOf(name));
            Assert.Equal((header, rows), (lines[0], lines.Length - 1));
            Assert.StartsWith(start, lines[1]);
            Assert.All(lines.Skip(1), line => Assert.EndsWith(",quick", line));
        }
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public async Task By_default_it_prints_both_calendars_and_keeps_the_continuous_one_at_the_top_of_the_folder()
    {
        using var folder = new TempFolder();

        var run = await ToolRun.Of([.. Tiny, "--only", "accuracy", "--out", folder.Root]);

        Assert.Matches("Paper +Working month +Continuous", run.Output);
        Assert.Equal(730, HoursPerMonth(folder.Root));
        Assert.Equal(176, HoursPerMonth(folder.PathOf("working")));
        Assert.Single(File.ReadAllLines(folder.PathOf("table4.csv")));
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public async Task One_calendar_goes_under_the_usual_names_with_Table_4_simulated_as_written()
    {
        using var folder = new TempFolder();

        var run = await ToolRun.Of([.. Tiny, "--calendar", "working", "--out", folder.Root]);

        Assert.DoesNotContain("Continuous", run.Output);
        Assert.Equal(176, HoursPerMonth(folder.Root));
        Assert.All(File.ReadLines(folder.PathOf("table4.csv")).Skip(1), line => Assert.Matches("^as_written,.*,simulate,quick$", line));
        Assert.DoesNotContain("fitted", File.ReadAllText(folder.PathOf("claims.csv")));
    }

    [Theory]
    [InlineData("--hours-per-month")]
    [InlineData("--production-limit")]
    public async Task A_flag_that_contradicts_the_calendar_is_refused(string flag)
    {
        var run = await ToolRun.Of([.. Tiny, "--calendar", "working", flag, "50"]);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(flag, run.Error);
    }

    [Theory]
    [InlineData("--calendar", "lunar", "working, continuous")]
    [InlineData("--threads", "0", "threads")]
    [InlineData("--years", "1000", "the limit is 1e12")]
    [InlineData("--production-limit", "1", "production_limit")]
    [InlineData("--seed", "abc", "--seed")]
    public async Task A_bad_setting_is_named_and_exits_2_before_anything_is_written(string flag, string value, string named)
    {
        using var folder = new TempFolder();

        var run = await ToolRun.Of("study", "--no-cache", flag, value, "--out", folder.Root);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(named, run.Error);
        Assert.Empty(Directory.GetFileSystemEntries(folder.Root));
    }

    [Fact]
    public async Task A_file_in_place_of_the_folder_is_refused_and_kept()
    {
        using var folder = new TempFolder();
        var file = folder.Write("results", "mine");

        var run = await ToolRun.Of([.. Tiny, "--out", file]);

        Assert.Equal((2, "mine"), (run.ExitCode, File.ReadAllText(file)));
    }

    private static int HoursPerMonth(string folder) =>
        (int)JsonNode.Parse(File.ReadAllText(Path.Combine(folder, "study.json")))["settings"]["readings"]["hours_per_month"];
}
