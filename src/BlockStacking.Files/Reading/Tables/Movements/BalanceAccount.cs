namespace BlockStacking.Files.Reading;

/// <summary>A balance that a row states.</summary>
/// <param name="Pallets">The balance.</param>
/// <param name="Moved">The pallets that the row moves.</param>
/// <param name="Entry">The row's place in the <see cref="Ledger"/>.</param>
/// <param name="PerPallet">How many of the file's units make a pallet.</param>
internal readonly record struct StatedBalance(double Pallets, double Moved, int Entry, double PerPallet);

/// <summary>A balance that the movements do not reach.</summary>
/// <param name="Entry">Its row's place in the <see cref="Ledger"/>.</param>
/// <param name="Correction">The pallets to add to that row's movement, so that they do.</param>
internal readonly record struct BalanceMismatch(int Entry, double Correction);

/// <summary>
/// One running balance, followed through time. The rows of one moment may come in any order, so the balance after all of
/// them is one of theirs, but any one.
/// </summary>
internal sealed class BalanceAccount(bool isNewestFirst)
{
    private const int MostOpenings = 100;

    private readonly List<StatedBalance> stated = [];

    // The opening stocks that fit every moment so far, the likeliest first.
    private readonly List<double> openings = [];
    private double net;

    /// <summary>The pallets before the first movement; null while no balance has been stated.</summary>
    public double? Opening => openings.Count > 0 ? openings[0] : null;

    /// <summary>The moments after the first whose balance followed from the movements.</summary>
    public int Agreements { get; private set; }

    public void Move(double pallets) => net += pallets;

    public void State(StatedBalance balance) => stated.Add(balance);

    /// <summary>Checks the balances of a moment. After a mismatch, the account goes on from the stated balance.</summary>
    public BalanceMismatch? CloseMoment()
    {
        BalanceMismatch? mismatch = null;
        if (stated.Count == 0)
        {
            return null;
        }

        if (openings.Count == 0)
        {
            openings.AddRange(LikeliestLast().Take(MostOpenings).Select(row => row.Pallets - net));
        }
        else if (openings.Exists(Fits))
        {
            openings.RemoveAll(opening => !Fits(opening));
            Agreements++;
        }
        else
        {
            var last = LikeliestLast().First();
            mismatch = new BalanceMismatch(last.Entry, last.Pallets - openings[0] - net);
            net += mismatch.Value.Correction;
            openings.RemoveRange(1, openings.Count - 1);
        }

        stated.Clear();
        return mismatch;
    }

    private bool Fits(double opening) => stated.Exists(row => Math.Abs(opening + net - row.Pallets) <= 0.011 / row.PerPallet);

    // The last row's balance is one that no other row starts from.
    private IEnumerable<StatedBalance> LikeliestLast()
    {
        var starts = stated.Select(row => Math.Round(row.Pallets - row.Moved, 6)).ToHashSet();
        return stated
            .OrderBy(row => starts.Contains(Math.Round(row.Pallets, 6)))
            .ThenBy(row => isNewestFirst ? row.Entry : -row.Entry);
    }
}
