using System.Globalization;
using System.Text.RegularExpressions;
using BlockStacking.Notebooks.Documents;

namespace BlockStacking.Notebooks.Tests;

/// <summary>Holds the outputs of a run in the browser against the kernel's.</summary>
internal static partial class SameOutputs
{
    /// <summary>
    /// All text must be the same, and all numbers to six digits, since charts keep seven. The expected method works partly in single
    /// precision, whose last bit depends on the processor's vectors. In a percentage that bit is 100 × 1e-7, which is allowed too.
    /// </summary>
    public static void Assert(Notebook kernel, Notebook browser)
    {
        Xunit.Assert.Equal(kernel.Cells.Count, browser.Cells.Count);
        foreach (var (expected, actual) in kernel.Cells.Zip(browser.Cells))
        {
            var one = Number().Split(TextOf(expected));
            var other = Number().Split(TextOf(actual));
            var place = Enumerable.Range(0, Math.Max(one.Length, other.Length))
                .FirstOrDefault(index => !Agree(one.ElementAtOrDefault(index), other.ElementAtOrDefault(index)), -1);
            Xunit.Assert.True(
                place < 0, $"Cell {expected.Number}: the kernel has «{Around(one, place)}», and the browser «{Around(other, place)}».");
        }
    }

    private static string TextOf(Cell cell) => string.Join('\n', cell.Outputs.Select(output =>
        output.Error ?? output.Drawing ?? output.As("text/markdown") ?? output.As("text/plain")
        ?? KernelStyle().Replace(output.As("text/html") ?? output.StreamText, "")));

    private static bool Agree(string one, string other) => one == other
        || (double.TryParse(one, CultureInfo.InvariantCulture, out var first)
            && double.TryParse(other, CultureInfo.InvariantCulture, out var second)
            && Math.Abs(first - second) <= Math.Max(1e-5, 1e-6 * Math.Abs(first)));

    private static string Around(string[] parts, int place) =>
        string.Concat(parts.Skip(place - 2).Take(5).Select(part => part.Length > 150 ? $"{part[..150]}…" : part));

    [GeneratedRegex(@"(-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?)")]
    private static partial Regex Number();

    [GeneratedRegex(@"<style>\s*\.dni-code-hint.*?</style>", RegexOptions.Singleline)]
    private static partial Regex KernelStyle();
}
