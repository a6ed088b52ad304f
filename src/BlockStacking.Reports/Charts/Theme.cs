using System.Globalization;

namespace BlockStacking.Reports;

/// <summary>The colours and type that all charts and drawings share.</summary>
internal static class Theme
{
    public const string Font = "system-ui, -apple-system, 'Segoe UI', Roboto, 'DejaVu Sans', sans-serif";
    public const string Ink = "#1f2328";
    public const string MutedInk = "#57606a";
    public const string Grid = "#e6e8eb";

    /// <summary>Light for little and dark for much, so that it survives greyscale print.</summary>
    public static object[][] HeatScale { get; } =
        [[0, "#fffbe6"], [0.25, "#fbd57a"], [0.5, "#e69f00"], [0.75, "#b8480a"], [1, "#47180a"]];

    public static string Hex(Colour colour) => colour switch
    {
        Colour.Blue => "#0072b2",
        Colour.Orange => "#e69f00",
        Colour.Green => "#009e73",
        Colour.Red => "#d55e00",
        Colour.Purple => "#cc79a7",
        Colour.Sky => "#56b4e9",
        Colour.Black => Ink,
        Colour.Grey => "#9aa1a9",
        Colour.Yellow => "#f0e442",
        _ => throw new ArgumentOutOfRangeException(nameof(colour)),
    };

    public static string Tint(Colour colour, double opacity)
    {
        var rgb = Convert.FromHexString(Hex(colour).AsSpan(1));
        return string.Create(CultureInfo.InvariantCulture, $"rgba({rgb[0]},{rgb[1]},{rgb[2]},{opacity})");
    }
}
