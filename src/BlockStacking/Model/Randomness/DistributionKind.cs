namespace BlockStacking;

/// <summary>The families of <see cref="Distribution"/>. A constant is triangular with no spread.</summary>
internal enum DistributionKind
{
    Triangular,
    Exponential,
    Gamma,
    Lognormal,
    Sample,
    Custom,
}
