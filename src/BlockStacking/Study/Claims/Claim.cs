namespace BlockStacking.Study;

/// <summary>How our value is held against the published one.</summary>
public enum ClaimTest
{
    /// <summary>Ours must be within the tolerance of it.</summary>
    Near,

    /// <summary>It is an upper bound, and ours must be under it.</summary>
    Below,

    /// <summary>It is a lower bound, and ours must be over it.</summary>
    Above,
}

/// <summary>A checkable statement of the paper, in our words, with the published value and ours.</summary>
public sealed record Claim
{
    internal Claim(string id, string source, string statement, ClaimTest test, double published, double ours, double tolerance = 0)
    {
        Id = id;
        Source = source;
        Statement = statement;
        Test = test;
        Published = published;
        Ours = ours;
        Tolerance = tolerance;
    }

    /// <summary>A lasting name, such as <c>accuracy.depth</c>. Its first part is the topic.</summary>
    public string Id { get; }

    /// <summary>Where the paper says it.</summary>
    public string Source { get; }

    /// <summary>What is measured, with its unit.</summary>
    public string Statement { get; }

    /// <summary>How the two values are compared.</summary>
    public ClaimTest Test { get; }

    /// <summary>The paper's value or bound; or, where it gives only <see cref="Words"/>, the number that we take them to mean.</summary>
    public double Published { get; }

    /// <summary>What the paper says where it gives no exact number, such as "small"; otherwise null.</summary>
    public string? Words { get; internal init; }

    /// <summary>Our value.</summary>
    public double Ours { get; }

    /// <summary>How far from the published value ours may be. A bound gets no tolerance.</summary>
    public double Tolerance { get; }

    /// <summary>
    /// Whether our value rests on a <see cref="StudyReadings.ProductionLimit"/> other than Table 3's, so that a match is no
    /// independent check.
    /// </summary>
    public bool Fitted { get; internal init; }

    /// <summary>Whether our value bears the paper out.</summary>
    public bool Holds => Test switch
    {
        ClaimTest.Below => Ours < Published,
        ClaimTest.Above => Ours > Published,
        _ => Math.Abs(Ours - Published) <= Tolerance + 1e-9,
    };

    /// <summary><c>match</c>, <c>match (fitted)</c> or <c>miss</c>.</summary>
    public string Verdict => (Holds, Fitted) switch
    {
        (true, true) => "match (fitted)",
        (true, false) => "match",
        _ => "miss",
    };
}
