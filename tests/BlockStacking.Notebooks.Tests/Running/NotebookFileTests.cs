using System.Text;
using System.Text.Json.Nodes;
using BlockStacking.Notebooks.Documents;

namespace BlockStacking.Notebooks.Tests;

public class NotebookFileTests
{
    [Theory]
    [InlineData("")]
    [InlineData("sku,batch")]
    [InlineData("[]")]
    [InlineData("{}")]
    [InlineData("""{"cells":[1]}""")]
    [InlineData("""{"cells":[{"source":7}]}""")]
    [InlineData("""{"cells":[],"metadata":[]}""")]
    [InlineData("""{"cells":[],"cells":[]}""")]
    public void A_file_that_is_no_notebook_is_named(string text)
    {
        using var folder = new TempFolder();

        var refusal = Assert.Throws<InvalidInputException>(() => Notebook.Read(folder.Write("odd.ipynb", text)));

        Assert.Contains("odd.ipynb is not a Jupyter notebook", refusal.Message);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void A_notebook_saved_on_Windows_reads_the_same_and_keeps_what_its_editor_stored(string encoding)
    {
        const string Text = """
            {"cells":[{"cell_type":"code","metadata":{"dotnet_interactive":{"language":"fsharp"}},"source":["let λ = 1\r\n","λ"]}],
             "metadata":{"editor":{"zoom":1.5,"note":null}}}
            """;
        using var folder = new TempFolder();
        File.WriteAllText(folder.PathOf("a.ipynb"), Text, Encoding.GetEncoding(encoding));

        var notebook = Notebook.Read(folder.PathOf("a.ipynb"));

        Assert.Equal(("fsharp", "let λ = 1\nλ"), (notebook.Cells[0].Language, notebook.Cells[0].Source));
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(Text), JsonNode.Parse(notebook.ToSource())));
    }
}
