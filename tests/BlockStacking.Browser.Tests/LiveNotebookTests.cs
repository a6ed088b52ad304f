using System.Net;
using System.Reflection;
using System.Text.Json.Nodes;
using BlockStacking.Notebooks.Markup;
using BlockStacking.WebAssembly.Cells;

namespace BlockStacking.WebAssembly.Tests;

/// <summary>The worker's own code, without a browser. It takes over the console, so these tests stay in one class.</summary>
public sealed class LiveNotebookTests : IDisposable
{
    private static readonly List<Assembly> Offered =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Select(Path.GetFileNameWithoutExtension)
            .Where(Prelude.IsOffered)
            .Select(Assembly.Load),
    ];

    private readonly TempFolder folder = new();
    private readonly List<string> progress = [];
    private readonly LiveNotebook notebook;

    public LiveNotebookTests() => notebook = new LiveNotebook(new ScriptCompiler(Offered), [], folder.Root, progress.Add);

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("12", "var a = 3;", "", "// nothing", "using static System.Math;", "int Four() => Abs(-4);", "a * Four()")]
    [InlineData("Name Value Depth 3", "record Lane(int Depth);", "new Lane(3)")]
    [InlineData("Depth 1 2", "new[] { new { Depth = 1 }, new { Depth = 2 } }")]
    [InlineData("[ 1, 2 ]", "await Task.Delay(1); var items = new List<int> { 1, 2 };", "items")]
    [InlineData("[ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1 … (more) ]", "Enumerable.Repeat(1, int.MaxValue)")]
    [InlineData("6", "static int Twice(this int n) => 2 * n;", "3.Twice()")]
    [InlineData("one 5 bold", """Console.Write("one"); var shown = display(2); HTML("<b>bold</b>").Display(); shown.Update(5);""")]
    [InlineData("<i>text</i>", "\"<i>text</i>\"")]
    [InlineData("2.5", "#!import setup.dib", """new Sku("a", 4, 1, 1).Batch / 2 + 0.5""")]
    public async Task Cells_build_on_one_another_and_show_their_values(string expected, params string[] cells) =>
        Assert.Equal(expected, await RunAsync(cells));

    [Fact]
    public async Task A_cell_sees_what_those_above_it_left_whatever_ran_last()
    {
        await RunAsync("var depth = 1;", "depth += 10;", "var later = depth;");

        Assert.Equal("11", Text(await notebook.RunAsync(1, "depth += 10; depth", "csharp")));
        Assert.Contains("'later' does not exist", Text(await notebook.RunAsync(2, "later", "csharp")));
    }

    [Theory]
    [InlineData("var early = 1; throw new Exception(); var late = \"\";", "early", "1")]
    [InlineData("var early = 1; throw new Exception(); var late = \"\";", "late.Length", "It needs 'late'")]
    [InlineData("using System.Numerics;\nint Broken() => ;", "BigInteger.Pow(2, 3)", "8")]
    [InlineData("int Broken() => ;", "Broken()", "It needs 'Broken'")]
    [InlineData("var (one, other) = (1, nowhere);", "other", "It needs 'other'")]
    [InlineData("var Length = nowhere;", "\"ab\".Length", "2")]
    [InlineData("var x = nowhere;", "new[] { 1 }.Sum(x => x)", "1")]
    [InlineData("for (var i = 0; ; ) nowhere(i);", "var i = 2; i", "2")]
    [InlineData("#r \"nuget: Thing\"\nvar thing = new Thing();", "thing", "It needs 'thing'")]
    public async Task A_failure_holds_up_only_the_cells_that_need_it(string failing, string later, string expected) =>
        Assert.StartsWith(expected, await RunAsync(failing, later));

    [Fact]
    public async Task What_waits_for_a_failure_is_missing_in_turn_until_it_is_defined_again()
    {
        Assert.StartsWith("It needs 'b'", await RunAsync("var a = nowhere;", "var b = a;", "b"));
        Assert.Equal("7", await RunAsync("var a = nowhere;", "var a = 7;", "a"));
    }

    [Fact]
    public async Task A_compile_error_points_at_its_place_after_the_import()
    {
        var result = await notebook.RunAsync(0, "#!import setup.dib\nvar depth = 1;\ndepth + wdith", "csharp");

        var marker = Assert.Single(result["errors"].AsArray());
        Assert.Equal((3, 9, 14), ((int)marker["startLineNumber"], (int)marker["startColumn"], (int)marker["endColumn"]));
        Assert.Contains("\ndepth + wdith\n        ^^^^^", WebUtility.HtmlDecode((string)result["html"]));
    }

    [Theory]
    [InlineData("(a + 1)**0.5", "Math.Pow")]
    [InlineData("a^0.5", "Math.Pow")]
    [InlineData("2 * math.sqrt(a)", "Math.Sqrt")]
    [InlineData("peak = a;", "needs var")]
    [InlineData("double F() { B = a; return 1; }", "needs var")]
    [InlineData("# the peak", "starts with //")]
    [InlineData("var b = a; # the peak", "starts with //")]
    [InlineData("a / lambda", "call it λ")]
    public async Task A_slip_from_Python_gets_its_remedy(string slip, string remedy) =>
        Assert.Matches($"Hint: .*{remedy}", await RunAsync("double a = 3; double B() => a;", slip));

    [Fact]
    public async Task A_failed_check_is_told_from_a_failed_cell()
    {
        var result = await notebook.RunAsync(0, "#!import setup.dib\nCheck.That(\"One\", true); Check.That(\"Two\", false);", "csharp");

        Assert.Equal(("checkFailed", "One Check failed: Two."), ((string)result["verdict"], Text(result)));
    }

    [Theory]
    [InlineData("while (true) Console.WriteLine(\"again\");", "200,000 printed characters")]
    [InlineData("while (true) display(1);", "1,000 outputs")]
    public async Task A_loop_that_shows_without_end_is_stopped(string loop, string limit) =>
        Assert.Contains($"stopped after {limit}", await RunAsync(loop));

    [Fact]
    public async Task Progress_goes_to_the_page_and_is_not_kept()
    {
        Assert.Equal("", await RunAsync("""Console.Error.Write("⏳ Searching: 50%\n");"""));
        Assert.Equal(["Searching: 50%"], progress);
    }

    [Theory]
    [InlineData("1 + 1", "fsharp", "It is F#")]
    [InlineData("#!html\n<b>", "csharp", "It is not C#")]
    [InlineData("#!time\n1", "csharp", "'#!time'")]
    [InlineData("#!import other.dib", "csharp", "'#!import other.dib'")]
    [InlineData("Microsoft.DotNet.Interactive.Kernel.Root", "csharp", "calls the notebook's kernel")]
    public async Task A_cell_that_needs_the_kernel_says_why(string source, string language, string reason) =>
        Assert.Contains(reason, (string)(await notebook.RunAsync(0, source, language))["reason"]);

    [Theory]
    [InlineData("sku.", "DemandRate", "Equals")]
    [InlineData("ClosedForm.", "BestDepth", "DemandRate")]
    [InlineData("var all = new[] { sku };\nall.", "Select", "Empty")]
    [InlineData("sku.\nvar next = 1;", "Batch", "HeadStart")]
    public async Task A_dot_is_followed_by_the_members_that_fit(string draft, string offered, string withheld)
    {
        await RunAsync("#!import setup.dib", """var sku = new Sku("a", 4, 1, 1);""");

        var names = notebook.Complete(2, draft, draft.LastIndexOf('.') + 1).Select(item => (string)item["name"]).ToList();

        Assert.Contains(offered, names);
        Assert.DoesNotContain(withheld, names);
    }

    private static string Text(JsonObject result) => (string)result["reason"] ?? HtmlText.Of((string)result["html"]);

    /// <returns>What the last cell shows, or why it did not run.</returns>
    private async Task<string> RunAsync(params string[] cells)
    {
        var shown = "";
        foreach (var (place, source) in cells.Index())
        {
            shown = Text(await notebook.RunAsync(place, source, "csharp"));
        }

        return shown;
    }
}
