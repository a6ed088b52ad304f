namespace BlockStacking.Files.Reading;

/// <summary>Hands out a text's lines without copying them. A line is good until the next is asked for.</summary>
internal sealed class LineReader(TextReader reader)
{
    private char[] buffer = new char[1 << 16];
    private int start;
    private int end;
    private bool isExhausted;

    /// <summary>Whether the last line ended with the text, and not with a line break.</summary>
    public bool WasUnfinished { get; private set; }

    public bool TryRead(out ReadOnlySpan<char> line)
    {
        while (true)
        {
            var rest = buffer.AsSpan(start, end - start);
            var length = rest.IndexOfAny('\r', '\n');

            // A carriage return at the end of the buffer may yet be followed by its line feed.
            if (length >= 0 && (length + 1 < rest.Length || isExhausted))
            {
                var isPair = rest[length] == '\r' && length + 1 < rest.Length && rest[length + 1] == '\n';
                start += length + (isPair ? 2 : 1);
                line = rest[..length];
                return true;
            }

            if (isExhausted)
            {
                start = end;
                line = rest;
                WasUnfinished = true;
                return !rest.IsEmpty;
            }

            Refill();
        }
    }

    private void Refill()
    {
        var kept = end - start;
        if (2 * kept > buffer.Length)
        {
            Array.Resize(ref buffer, 2 * buffer.Length);
        }

        Array.Copy(buffer, start, buffer, 0, kept);
        var count = reader.ReadBlock(buffer.AsSpan(kept));
        start = 0;
        end = kept + count;
        isExhausted = count == 0;
    }
}
