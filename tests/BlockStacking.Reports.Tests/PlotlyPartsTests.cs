using System.Text.Json.Nodes;
using Plotly.NET.CSharp;

namespace BlockStacking.Reports.Tests;

public class PlotlyPartsTests
{
    [Fact]
    public void Restyling_a_chart_in_Plotly_keeps_what_it_does_not_name()
    {
        var chart = new Plot("Waste", "Depth", "Positions").Line("total", [(1, 2), (2, 3)]).XRange(0, 9).ToChart();

        var restyled = chart.WithXAxisStyle<double, double, string>(ShowGrid: false).WithLegendStyle(X: 0.5);

        var layout = JsonNode.Parse(Plotly.NET.GenericChart.toFigureJson(restyled))["layout"];
        Assert.False((bool)layout["xaxis"]["showgrid"]);
        Assert.Equal("Depth", (string)layout["xaxis"]["title"]["text"]);
        Assert.Equal(9, (double)layout["xaxis"]["range"][1]);
        Assert.Equal(0.5, (double)layout["legend"]["x"]);
        Assert.Equal("h", (string)layout["legend"]["orientation"]);
    }
}
