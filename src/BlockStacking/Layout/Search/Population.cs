using BlockStacking.Simulation;

namespace BlockStacking.Layout;

/// <summary>
/// The best candidate of each niche: a number of depths, a number of other features and a family. Niching lets a search
/// improve several structures at once, and leaves a simple layout to set beside each intricate one.
/// </summary>
/// <param name="mostDepths">The most depths that may be advised.</param>
/// <param name="today">How today's layout fares, if there is one.</param>
internal sealed class Population(int mostDepths, Fitness? today)
{
    // A search may wander among layouts this close to their niche's best, which takes it out of small hollows.
    private const double AcceptanceThreshold = 0.006;
    private const double SelectionPressure = 0.22;
    private const int EliteSize = 3;
    private const int FamiliesExplored = 4;

    private readonly Dictionary<(int, int, int), Niche> niches = [];
    private readonly List<Niche> ranked = [];
    private readonly ParetoFront bySpare = new(one => one.Fitness.Spare, one => one.Fitness.Travel);
    private readonly ParetoFront byPositions = new(one => one.Positions, one => one.Fitness.Objective);
    private readonly ParetoFront byOverflow = new(one => -one.Fitness.Lack, one => one.Fitness.Travel);

    public Candidate? Leader => ranked.FirstOrDefault(niche => IsAllowed(niche.Best))?.Best;

    /// <summary>The best few that have no more depths than allowed, even if they are all in one niche.</summary>
    public IReadOnlyList<Candidate> Elite { get; private set; } = [];

    /// <summary>Where nothing fits so far, the best few by overflow and travel together; else none.</summary>
    public List<Candidate> Compromises =>
        Leader?.Fitness.IsShort == true ? [.. byOverflow.Members.OrderBy(one => one.Fitness.Compromise).Take(EliteSize)] : [];

    /// <summary>The least travel that gives up nothing against today's layout.</summary>
    public Candidate? NoWorse => today is { } present
        ? bySpare.Members.Concat(byOverflow.Members).Where(one => one.Fitness.IsNoWorseThan(present)).MinBy(one => one.Fitness.Travel)
        : null;

    /// <summary>The most positions at close to the leader's travel or cost, which the rule may put before the leader.</summary>
    public Candidate? Roomiest =>
        Leader is { } leader ? byPositions.Members.Find(one => one.Fitness.IsWithin(Ranking.PriceOfSimplicity, leader.Fitness)) : null;

    public bool IsEmpty => ranked.Count == 0;

    public Candidate? RivalOf(IDesign design, Complexity complexity) => niches.GetValueOrDefault(NicheOf(design, complexity))?.Best;

    public void Add(IReadOnlyList<Candidate> candidates)
    {
        var hasChanged = false;
        foreach (var candidate in candidates)
        {
            hasChanged |= Add(candidate);
        }

        if (hasChanged)
        {
            Niche[] sorted = [.. ranked.OrderBy(niche => niche.Best.Fitness, Fitness.BestFirst)];
            ranked.Clear();
            ranked.AddRange(sorted);
        }

        var contenders = Elite.Concat(candidates.Where(IsAllowed)).DistinctBy(candidate => candidate.Fitness);
        Elite = [.. contenders.OrderBy(candidate => candidate.Fitness, Fitness.BestFirst).Take(EliteSize)];

        var allowed = candidates.Where(IsAllowed).ToList();
        bySpare.Add(allowed);
        byPositions.Add(allowed.Where(candidate => candidate.Fitness.IsFeasible));
        byOverflow.Add(allowed.Where(candidate => candidate.Fitness.IsShort));
    }

    /// <summary>A design to vary. The leaders come up most often, among all niches or among the simpler ones.</summary>
    public IDesign Parent(RandomStream random)
    {
        if (Compromises is [_, ..] compromises && random.NextUniform() < 0.5)
        {
            return compromises[random.NextWhole(0, compromises.Count - 1)].Design;
        }

        if (today is not null && random.NextUniform() < 0.1 && NoWorse is { } noWorse)
        {
            return noWorse.Design;
        }

        var depths = random.NextUniform() switch
        {
            < 0.15 => int.MaxValue,
            < 0.4 => random.NextWhole(1, Math.Min(mostDepths, 3)),
            _ => mostDepths,
        };
        var eligible = ranked.FindAll(niche => niche.Best.Complexity.Depths <= depths);
        eligible = eligible.Count > 0 ? eligible : ranked;
        var place = (int)(Math.Log(1 - random.NextUniform()) / Math.Log(1 - SelectionPressure));
        var chosen = eligible[place % eligible.Count];
        return random.NextUniform() < 0.5 ? chosen.Best.Design : chosen.Latest;
    }

    /// <summary>The best design of one of the few best families, each as often as the others.</summary>
    /// <param name="random">Makes the choice.</param>
    /// <param name="ofBothDirections">
    /// Whether each direction of lanes has its own few. The better one may start far behind, until its cross aisles are in place.
    /// </param>
    public IDesign FamilyLeader(RandomStream random, bool ofBothDirections)
    {
        var leaders = ranked.Select(niche => niche.Best).Where(IsAllowed).DistinctBy(best => best.Design.Family)
            .GroupBy(best => ofBothDirections && best.Design.IsTurned)
            .SelectMany(direction => direction.Take(FamiliesExplored))
            .ToList();
        return leaders.Count > 0 ? leaders[random.NextWhole(0, leaders.Count - 1)].Design : Parent(random);
    }

    /// <summary>The leaders, their simpler rivals, a spread of the trade-off, and the best with more depths than allowed.</summary>
    public IEnumerable<Candidate> Finalists()
    {
        var bests = ranked.ConvertAll(niche => niche.Best);
        var allowed = bests.FindAll(IsAllowed);
        var simplest = allowed.Where(best => best.Fitness.IsWithin(2 * Ranking.PriceOfSimplicity, allowed[0].Fitness))
            .Where(best => !allowed.Exists(other => IsBetterAndAsSimple(other, best)))
            .OrderBy(best => best.Complexity);
        var tradeOff = bySpare.Members;
        var fitting = tradeOff.FindAll(candidate => candidate.Fitness.Fit == Fit.Fits);
        return Elite
            .Concat(simplest.Take(4))
            .Concat(Roomiest is { } roomiest ? [roomiest] : [])
            .Concat(Compromises)
            .Concat(NoWorse is { } noWorse ? [noWorse] : [])
            .Concat(fitting.TakeLast(2))
            .Concat(Ranking.Spread(fitting, 5))
            .Concat(Ranking.Spread(tradeOff.FindAll(candidate => candidate.Fitness.Fit != Fit.Fits), fitting.Count > 0 ? 2 : 4))
            .Concat(bests.Where(best => !IsAllowed(best)).Take(1))
            .DistinctBy(candidate => candidate.Design);
    }

    private static bool IsBetterAndAsSimple(Candidate one, Candidate other) =>
        one.Fitness.Beats(other.Fitness) && one.Complexity.CompareTo(other.Complexity) <= 0;

    private bool IsAllowed(Candidate candidate) => candidate.Complexity.Depths <= mostDepths;

    private (int, int, int) NicheOf(IDesign design, Complexity complexity) =>
        (Math.Min(complexity.Depths, mostDepths + 1), complexity.Features, design.Family);

    // Returns whether it is the new best of its niche.
    private bool Add(Candidate candidate)
    {
        var key = NicheOf(candidate.Design, candidate.Complexity);
        if (!niches.TryGetValue(key, out var niche))
        {
            niches[key] = new Niche(candidate);
            ranked.Add(niches[key]);
            return true;
        }

        var wins = candidate.Fitness.Beats(niche.Best.Fitness);
        var fitsAsWell = !candidate.Fitness.IsFeasible && candidate.Fitness.Fit == niche.Best.Fitness.Fit;
        if (wins || fitsAsWell || candidate.Fitness.IsWithin(AcceptanceThreshold, niche.Best.Fitness))
        {
            niche.Latest = candidate.Design;
        }

        niche.Best = wins ? candidate : niche.Best;
        return wins;
    }

    private sealed class Niche(Candidate first)
    {
        public Candidate Best { get; set; } = first;

        /// <summary>The last design that came close to the best.</summary>
        public IDesign Latest { get; set; } = first.Design;
    }
}
