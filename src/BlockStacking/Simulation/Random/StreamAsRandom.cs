namespace BlockStacking.Simulation;

/// <summary>A <see cref="RandomStream"/> as the type that users' functions and other libraries draw from.</summary>
/// <remarks>Every method that the base class would answer from its own generator is overridden.</remarks>
internal sealed class StreamAsRandom(RandomStream stream) : Random(0)
{
    public override int Next() => stream.NextWhole(0, int.MaxValue - 1);

    public override int Next(int minValue, int maxValue) => (int)NextInt64(minValue, maxValue);

    public override void NextBytes(byte[] buffer) => NextBytes(buffer.AsSpan());

    public override void NextBytes(Span<byte> buffer)
    {
        foreach (ref var each in buffer)
        {
            each = (byte)stream.NextBits();
        }
    }

    protected override double Sample() => stream.NextUniform();
}
