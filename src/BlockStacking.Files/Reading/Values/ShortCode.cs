using System.Buffers;
using System.Runtime.InteropServices;
using System.Text;

namespace BlockStacking.Files.Reading;

/// <summary>Up to 15 ASCII characters and their count, as one value.</summary>
internal readonly record struct ShortCode(ulong Low, ulong High)
{
    // 2⁶⁴ over the golden ratio.
    private const ulong Mixer = 0x9E3779B97F4A7C15;

    public static bool TryPack(ReadOnlySpan<char> text, out ShortCode code)
    {
        code = default;
        var bytes = MemoryMarshal.AsBytes(new Span<ShortCode>(ref code));
        bytes[^1] = (byte)text.Length;
        return Ascii.FromUtf16(text, bytes[..^1], out _) == OperationStatus.Done;
    }

    // The usual hash folds a number's halves together, so codes of eight digits would collide.
    public override int GetHashCode() => (int)((((Low * Mixer) + High) * Mixer) >> 32);
}
