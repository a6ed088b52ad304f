using System.Text.Json;
using System.Text.Json.Nodes;
using BlockStacking.Notebooks.Platform;
using BlockStacking.Notebooks.Running;

namespace BlockStacking.Notebooks.Tests;

public class CellOutputsTests
{
    [Fact]
    public void Printed_text_is_joined_and_progress_goes_to_the_log_instead()
    {
        var log = new List<string>();
        var outputs = new CellOutputs(log.Add);

        outputs.Add("StandardOutputValueProduced", Event("one "));
        outputs.Add("StandardErrorValueProduced", Event("⏳ Study: 50%\n"));
        outputs.Add("StandardOutputValueProduced", Event("two\r\n"));
        outputs.Add("StandardErrorValueProduced", Event("oops"));

        Assert.Equal(
            [("stdout", "one two\n"), ("stderr", "oops")], outputs.All.Select(output => (output.StreamName, output.StreamText)));
        Assert.Equal(["Study: 50%"], log);
    }

    [Theory]
    [InlineData("first", "new", "b")]
    [InlineData("unknown", "a", "new")]
    public void An_update_replaces_its_display(string id, string first, string second)
    {
        var outputs = new CellOutputs(_ => { });

        outputs.Add("DisplayedValueProduced", Event("a", "first"));
        outputs.Add("DisplayedValueProduced", Event("b", "second"));
        outputs.Add("DisplayedValueUpdated", Event("new", id));

        Assert.Equal([first, second], outputs.All.Select(output => output.As("text/plain")));
    }

    [Fact]
    public void A_chart_is_stored_as_an_object_as_front_ends_expect()
    {
        var outputs = new CellOutputs(_ => { });

        outputs.Add("ReturnValueProduced", Event("""{"data":[]}""", mimeType: "application/vnd.plotly.v1+json"));

        Assert.IsType<JsonArray>(Assert.Single(outputs.All).Chart["data"]);
    }

    [Fact]
    public void Endless_printing_is_stopped()
    {
        var outputs = new CellOutputs(_ => { });
        var flood = Event(new string('x', 26_000_000));

        outputs.Add("StandardOutputValueProduced", flood);

        Assert.Throws<NotebookException>(() => outputs.Add("StandardOutputValueProduced", flood));
    }

    private static JsonNode Event(string value, string valueId = null, string mimeType = "text/plain") =>
        JsonSerializer.SerializeToNode(new { formattedValues = new[] { new { mimeType, value } }, valueId });
}
