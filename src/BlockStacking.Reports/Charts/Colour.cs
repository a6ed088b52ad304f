namespace BlockStacking.Reports;

/// <summary>Okabe and Ito's palette, which stays distinct under the common kinds of colour blindness, and a grey.</summary>
public enum Colour
{
    /// <summary>The first series.</summary>
    Blue,

    /// <summary>The second series.</summary>
    Orange,

    /// <summary>The third series, a bluish green.</summary>
    Green,

    /// <summary>The fourth series, a vermilion.</summary>
    Red,

    /// <summary>The fifth series, a reddish purple.</summary>
    Purple,

    /// <summary>The sixth series.</summary>
    Sky,

    /// <summary>For totals.</summary>
    Black,

    /// <summary>For context, such as published values or aisles.</summary>
    Grey,

    /// <summary>For filled areas; too faint for lines.</summary>
    Yellow,
}
