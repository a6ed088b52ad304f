namespace BlockStacking;

/// <summary>How the production rate P compares with the demand rate λ.</summary>
public enum Regime
{
    /// <summary>P = ∞: the batch arrives at once (section 3.1).</summary>
    Instant,

    /// <summary>P ≥ λ: stock builds while demand runs (section 3.2). The paper leaves out P = λ.</summary>
    Faster,

    /// <summary>P &lt; λ: production starts ahead of demand (section 3.3).</summary>
    Slower,
}
