using System.Diagnostics;
using System.Text;
using BlockStacking.Notebooks.Documents;

namespace BlockStacking.WebAssembly.Display;

/// <summary>Gathers what one cell prints and displays, in order, until it is disposed.</summary>
internal sealed class CapturedOutput : IDisposable
{
    /// <summary>A loop that never ends must not fill the memory, or a page that has to show it all.</summary>
    private const int MostCharacters = 200_000;
    private const int MostDisplays = 1_000;

    private static readonly AsyncLocal<CapturedOutput?> Running = new();

    private readonly List<Func<Output>> outputs = [];
    private readonly Action<string> showProgress;
    private readonly TextWriter earlierOut = Console.Out;
    private readonly TextWriter earlierError = Console.Error;
    private readonly Stopwatch sinceProgress = new();
    private (string Stream, StringBuilder Text)? printing;
    private int characters;

    /// <param name="showProgress">Takes lines of progress, and now and then the latest printed line.</param>
    public CapturedOutput(Action<string> showProgress)
    {
        this.showProgress = showProgress;
        Running.Value = this;
        Console.SetOut(new Printer(text => Print("stdout", text)));
        Console.SetError(new Printer(text => Print("stderr", text)));
    }

    public static CapturedOutput Current => Running.Value ?? throw new InvalidOperationException("No cell is running.");

    public IEnumerable<Output> Outputs => outputs.Select(output => output());

    public void Show(object value) => Add(new DisplayedValue(value, mimeType: null));

    public DisplayedValue Add(DisplayedValue value)
    {
        Require(outputs.Count < MostDisplays, "1,000 outputs");
        printing = null;
        outputs.Add(() => value.Output);
        return value;
    }

    public void Dispose()
    {
        Running.Value = null;
        Console.SetOut(earlierOut);
        Console.SetError(earlierError);
    }

    private static void Require(bool isWithinLimit, string limit)
    {
        if (!isWithinLimit)
        {
            throw new InvalidOperationException($"The cell was stopped after {limit}. Look for a loop that never ends, or show less.");
        }
    }

    private void Print(string stream, string text)
    {
        if (stream == "stderr" && text.StartsWith(Marks.Progress, StringComparison.Ordinal))
        {
            showProgress(text[Marks.Progress.Length..].Trim());
            return;
        }

        characters += text.Length;
        Require(characters <= MostCharacters, "200,000 printed characters");
        if (printing?.Stream != stream)
        {
            var printed = new StringBuilder();
            printing = (stream, printed);
            outputs.Add(() => Output.Stream(stream, printed.ToString()));
        }

        printing?.Text.Append(text);
        var isDue = !sinceProgress.IsRunning || sinceProgress.ElapsedMilliseconds > 250;
        if (isDue && !string.IsNullOrWhiteSpace(text))
        {
            sinceProgress.Restart();
            showProgress(text.Trim().Split('\n')[^1]);
        }
    }

    private sealed class Printer(Action<string> print) : TextWriter
    {
        public override Encoding Encoding => Encoding.UTF8;

        public override void Write(char value) => print(value.ToString());

        public override void Write(string? value) => print(value ?? "");

        public override void Write(char[] buffer, int index, int count) => print(new string(buffer, index, count));
    }
}
