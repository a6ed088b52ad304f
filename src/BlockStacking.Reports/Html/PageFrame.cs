namespace BlockStacking.Reports;

/// <summary>The frame of every page. Its empty icon keeps browsers from asking for one.</summary>
internal static class PageFrame
{
    public static string Around(string title, Html head, Html body) => Html.Of($"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{title}</title>
        <link rel="icon" href="data:,">
        {head}
        </head>
        <body>
        {body}
        </body>
        </html>

        """).ToString();
}
