namespace BlockStacking.Reports;

/// <summary>A chart, table or picture that can stand in a notebook or on a page.</summary>
internal interface IReportPart
{
    /// <summary>The part as HTML, with all its text escaped.</summary>
    Html ToHtml();
}
