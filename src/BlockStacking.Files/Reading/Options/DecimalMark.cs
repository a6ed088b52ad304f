namespace BlockStacking.Files;

/// <summary>The sign between a number's whole part and its fraction. The other one groups thousands.</summary>
public enum DecimalMark
{
    /// <summary>1,250.5</summary>
    Point,

    /// <summary>1.250,5</summary>
    Comma,
}
