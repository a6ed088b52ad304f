using System.Text;

namespace BlockStacking.Cli.Terminal;

/// <summary>
/// Prints in UTF-8 until disposed. On Windows the encoding is the code page of the whole console window, which
/// outlives this process, so it has to be put back.
/// </summary>
internal sealed class Utf8Console : IDisposable
{
    private readonly Encoding before = Console.OutputEncoding;

    public Utf8Console() => Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    public void Dispose()
    {
        try
        {
            Console.OutputEncoding = before;
        }
        catch (IOException)
        {
            // The console has been closed.
        }
    }
}
