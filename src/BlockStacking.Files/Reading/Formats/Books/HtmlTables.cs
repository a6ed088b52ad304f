using AngleSharp.Dom;
using AngleSharp.Html;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Text;
using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>
/// The tables of a web page, which many systems save under the name .xls. Nothing is run or fetched. It is read tag by tag,
/// since a document's tree takes forty times the file's size.
/// </summary>
internal static class HtmlTables
{
    public static IReadOnlyList<Page> Pages(Stream stream, string? encoding, CancellationToken cancellation)
    {
        if (stream.Length > FileLimits.PageBytes)
        {
            throw new InvalidInputException(
                Invariant($"The file is a web page above the limit of {FileLimits.PageBytes:N0} bytes."),
                "Open it in Excel and save it as CSV.");
        }

        using var reader = TextScan.Of(stream, encoding, cancellation, limitLines: false).FromTop(stream);
        var text = new char[stream.Length];
        using var source = new TextSource(new CharArrayTextSource(text, reader.ReadBlock(text)));

        // A table that holds another only lays out the page.
        var grids = Read(source, cancellation).Where(table => !table.HoldsTable).Select(table => table.Finish()).ToList();
        if (grids.Count == 0)
        {
            throw new InvalidInputException("The file is a web page with no table.", "Export the table as CSV or xlsx.");
        }

        return [.. grids.Select((grid, place) => new Page(grids.Count == 1 ? null : Invariant($"Table {place + 1}"), () => [grid]))];
    }

    private static List<HtmlTable> Read(TextSource source, CancellationToken cancellation)
    {
        using var tokens = new HtmlTokenizer(source, (IEntityProvider)HtmlEntityProvider.Resolver) { SkipComments = true };
        var tables = new List<HtmlTable>();
        var open = new Stack<HtmlTable>();
        var isCode = false;
        for (var token = tokens.Get(); token.Type != HtmlTokenType.EndOfFile; token = tokens.Get())
        {
            open.TryPeek(out var table);
            switch (token)
            {
                case HtmlTagToken { Name: "script" or "style" } tag:
                    isCode = tag is { Type: HtmlTokenType.StartTag, IsSelfClosing: false };
                    tokens.State = isCode ? HtmlParseMode.Rawtext : HtmlParseMode.PCData;
                    break;
                case HtmlTagToken { Name: "table", Type: HtmlTokenType.StartTag }:
                    table?.HoldsTable |= table.IsInCell;
                    tables.Add(new HtmlTable(cancellation));
                    open.Push(tables[^1]);
                    break;
                case HtmlTagToken { Name: "table" }:
                    open.TryPop(out _);
                    break;
                case HtmlTagToken tag:
                    table?.Meet(tag);
                    break;
                case { Type: HtmlTokenType.Character } when !isCode:
                    table?.Write(token.Data);
                    break;
            }
        }

        return tables;
    }
}
