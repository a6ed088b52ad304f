namespace BlockStacking.Layout;

/// <summary>The candidates so far for which no other has more of a gain at no more cost.</summary>
internal sealed class ParetoFront(Func<Candidate, double> gain, Func<Candidate, double> cost)
{
    /// <summary>From the most gain to the least cost.</summary>
    public List<Candidate> Members { get; private set; } = [];

    public void Add(IEnumerable<Candidate> candidates)
    {
        var unbeaten = candidates.Where(one => !Members.Exists(other => gain(other) >= gain(one) && cost(other) <= cost(one))).ToList();
        if (unbeaten.Count > 0)
        {
            Members = Ranking.ParetoFront(Members.Concat(unbeaten), gain, cost);
        }
    }
}
