using System.Buffers;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text;

namespace BlockStacking.Files.Reading;

/// <summary>What each different text of a column means, worked out once and found again without copying the text.</summary>
internal sealed class TextCache<T>(Func<string, T> meaningOf)
{
    private readonly Dictionary<string, T>.AlternateLookup<ReadOnlySpan<char>> known =
        new Dictionary<string, T>().GetAlternateLookup<ReadOnlySpan<char>>();

    // A short code is its own key. That saves fetching a string from memory in each of millions of rows.
    // A UInt128 would not do: its hash folds halves together, so codes of eight digits would collide.
    private readonly Dictionary<Vector128<int>, T> byCode = [];

    public IReadOnlyDictionary<string, T> Known => known.Dictionary;

    public T this[ReadOnlySpan<char> text]
    {
        get
        {
            if (!TryPack(text, out var code))
            {
                return ByText(text);
            }

            if (!byCode.TryGetValue(code, out var meaning))
            {
                meaning = ByText(text);
                byCode[code] = meaning;
            }

            return meaning;
        }
    }

    /// <summary>Up to 15 ASCII characters and their count, as one value.</summary>
    private static bool TryPack(ReadOnlySpan<char> text, out Vector128<int> code)
    {
        code = default;
        var bytes = MemoryMarshal.AsBytes(new Span<Vector128<int>>(ref code));
        bytes[^1] = (byte)text.Length;
        return Ascii.FromUtf16(text, bytes[..^1], out _) == OperationStatus.Done;
    }

    private T ByText(ReadOnlySpan<char> text)
    {
        if (!known.TryGetValue(text, out var meaning))
        {
            var key = text.ToString();
            meaning = meaningOf(key);
            known.Dictionary[key] = meaning;
        }

        return meaning;
    }
}
