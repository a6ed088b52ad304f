namespace BlockStacking.Files;

/// <summary>What to believe where a ledger's running balances and its movements disagree.</summary>
public enum LedgerTrust
{
    /// <summary>The balances. The movements are corrected by them.</summary>
    Balances,

    /// <summary>The movements. The balances give only the opening stock.</summary>
    Movements,
}
