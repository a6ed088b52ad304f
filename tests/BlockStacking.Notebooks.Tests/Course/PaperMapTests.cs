using System.Text.RegularExpressions;
using BlockStacking.Reports;

namespace BlockStacking.Notebooks.Tests;

public partial class PaperMapTests
{
    private static readonly string Page = File.ReadAllText(Repository.PathOf("docs", "paper-map.md"));

    [Theory]
    [InlineData("Equation", 38)]
    [InlineData("Proposition", 6)]
    [InlineData("Figure", 12)]
    [InlineData("Table", 4)]
    [InlineData("Example", 1)]
    [InlineData("Algorithm", 1)]
    public void Every_numbered_item_is_listed_once_and_stands_in_its_notebook(string kind, int count)
    {
        var rows = Row().Matches(Page).Where(row => row.Groups["kind"].Value == kind).ToList();

        Assert.Equal(Enumerable.Range(1, count).Select(number => $"{number}"), rows.Select(row => row.Groups["number"].Value));
        Assert.All(rows, row =>
        {
            var text = string.Concat(Lessons.Read(row.Groups["notebook"].Value).Cells.Select(cell => cell.Source));
            var number = row.Groups["number"].Value;
            Assert.Matches(kind == "Equation" ? $@"\\tag\{{{number}\}}" : $@"{kind}s? (\d+(, | and |–))*{number}\b", text);
        });
    }

    [Fact]
    public void Every_member_named_is_public()
    {
        var types = new[] { typeof(Sku), typeof(Plot) }.SelectMany(type => type.Assembly.ExportedTypes).ToLookup(type => type.Name);
        var names = Code().Matches(Page).Select(code => code.Groups[1].Value.Split('.')).ToList();

        Assert.NotEmpty(names);
        Assert.All(names, name => Assert.Contains(types[name[0]], type => name.Length == 1 || type.GetMember(name[1]).Length > 0));
    }

    [GeneratedRegex(
        @"^\| (?<kind>\w+) (?<number>\d+) \|[^|]+\| \[.+\]\(\.\./notebooks/(?<notebook>.+)\.ipynb\) \| `", RegexOptions.Multiline)]
    private static partial Regex Row();

    [GeneratedRegex("`([^`]+)`")]
    private static partial Regex Code();
}
