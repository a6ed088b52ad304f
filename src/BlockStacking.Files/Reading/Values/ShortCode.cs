namespace BlockStacking.Files.Reading;

/// <summary>Up to 18 ASCII characters as one value: a leading 1, and then seven bits for each.</summary>
internal readonly record struct ShortCode(ulong Low, ulong High)
{
    private const int Longest = 18;
    private const int Bits = 7;

    // 2⁶⁴ over the golden ratio.
    private const ulong Mixer = 0x9E3779B97F4A7C15;

    public static bool TryPack(ReadOnlySpan<char> text, out ShortCode code)
    {
        code = default;
        if (text.Length > Longest)
        {
            return false;
        }

        var low = 1UL;
        var high = 0UL;
        foreach (var letter in text)
        {
            if (!char.IsAscii(letter))
            {
                return false;
            }

            high = (high << Bits) | (low >> (64 - Bits));
            low = (low << Bits) | letter;
        }

        code = new ShortCode(low, high);
        return true;
    }

    // The usual hash folds a number's halves together, so codes of eight digits would collide.
    public override int GetHashCode() => (int)((((Low * Mixer) + High) * Mixer) >> 32);
}
