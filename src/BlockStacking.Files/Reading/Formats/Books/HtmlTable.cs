using System.Globalization;
using System.Text;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;

namespace BlockStacking.Files.Reading;

/// <summary>Builds a sheet from the tags of one table. A cell or row ends where the next begins, since closing tags are optional.</summary>
internal sealed class HtmlTable(CancellationToken cancellation)
{
    private const int WidestCell = 1_000;
    private const int TallestCell = 65_534;

    private readonly SheetGrid grid = new(cancellation);
    private readonly List<(int Column, int First, int Last)> merges = [];
    private readonly Dictionary<int, int> coveredUntil = [];
    private readonly StringBuilder text = new();
    private int row;
    private int column;
    private int? cellColumn;
    private bool isInRow;
    private bool isRowHidden;

    // The element in a cell that is not shown, such as a sort key, and how many of its name are open.
    private (string Name, int Depth) unseen = ("", 0);

    public bool HoldsTable { get; set; }

    public bool IsInCell => cellColumn is not null;

    public void Meet(HtmlTagToken tag)
    {
        var opens = tag.Type == HtmlTokenType.StartTag;
        switch (tag.Name)
        {
            case "tr" or "thead" or "tbody" or "tfoot":
                EndRow();
                if (opens && tag.Name == "tr")
                {
                    StartRow(IsHidden(tag));
                }

                break;
            case "td" or "th":
                EndCell();
                if (opens)
                {
                    StartCell(tag);
                }

                break;
            case "br":
                Write(" ");
                break;
            case var name when unseen.Depth > 0:
                unseen.Depth += name != unseen.Name ? 0 : opens ? 1 : -1;
                break;
            case not ("input" or "img" or "hr") when opens && !tag.IsSelfClosing && IsHidden(tag):
                unseen = (tag.Name, 1);
                break;
        }
    }

    public void Write(string words)
    {
        if (IsInCell && unseen.Depth == 0)
        {
            text.Append(words);
        }
    }

    public SheetGrid Finish()
    {
        EndRow();
        merges.ForEach(merge => grid.Merge(merge.Column, merge.First, merge.Last));
        return grid;
    }

    private static bool IsHidden(HtmlTagToken tag) => tag.Attributes.Exists(attribute =>
        attribute.Name == "hidden"
        || (attribute.Name == "style" && attribute.Value.Replace(" ", "").Contains("display:none", StringComparison.OrdinalIgnoreCase)));

    private static int Span(HtmlTagToken tag, string name, int most) =>
        int.TryParse(tag.GetAttribute(name), CultureInfo.InvariantCulture, out var span) ? Math.Clamp(span, 1, most) : 1;

    private void StartRow(bool isHidden)
    {
        row++;
        column = 0;
        isInRow = true;
        isRowHidden = isHidden;
    }

    private void StartCell(HtmlTagToken tag)
    {
        if (!isInRow)
        {
            StartRow(isHidden: false);
        }

        while (coveredUntil.GetValueOrDefault(column) >= row)
        {
            column++;
        }

        cellColumn = column;
        var lastRow = row + Span(tag, "rowspan", TallestCell) - 1;
        var nextColumn = column + Span(tag, "colspan", WidestCell);
        if (lastRow > row)
        {
            merges.Add((column, row, lastRow));
            for (var covered = column; covered < nextColumn; covered++)
            {
                coveredUntil[covered] = lastRow;
            }
        }

        column = nextColumn;
    }

    private void EndCell()
    {
        if (cellColumn is { } place)
        {
            grid.Add(
                new Cell(place, string.Join(' ', text.ToString().Split([' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries))));
        }

        text.Clear();
        cellColumn = null;
        unseen = ("", 0);
    }

    private void EndRow()
    {
        EndCell();
        grid.EndRow(row, isRowHidden);
        isInRow = false;
    }
}
