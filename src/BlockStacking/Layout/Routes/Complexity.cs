namespace BlockStacking.Layout;

/// <summary>How hard a layout is to paint and to explain. Fewer depths count first.</summary>
/// <param name="Depths">The number of different bay depths.</param>
/// <param name="Features">Cross aisles, aisles placed one by one, uneven blocks, and a second direction of lanes.</param>
internal readonly record struct Complexity(int Depths, int Features) : IComparable<Complexity>
{
    public int CompareTo(Complexity other) => (Depths, Features).CompareTo((other.Depths, other.Features));
}
