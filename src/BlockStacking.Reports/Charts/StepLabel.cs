using System.Text.RegularExpressions;

namespace BlockStacking.Reports;

/// <summary>The label of a slider's step, cut into the short part that stands at its tick and the words on either side.</summary>
internal sealed partial record StepLabel(string Before, string Tick, string After)
{
    /// <summary>The tick is the first number that differs between the labels. Failing that, it is the whole label.</summary>
    public static List<StepLabel> Cut(IReadOnlyList<string> labels)
    {
        var numbers = labels.Select(label => Number().Matches(label)).ToList();
        for (var place = 0; place < numbers.Min(found => found.Count); place++)
        {
            var ticks = numbers.ConvertAll(found => found[place]);
            if (ticks.Exists(tick => tick.Value != ticks[0].Value))
            {
                return [.. labels.Zip(ticks, Around)];
            }
        }

        return [.. labels.Select(label => new StepLabel("", label, ""))];
    }

    private static StepLabel Around(string label, Match tick) => new(label[..tick.Index], tick.Value, label[(tick.Index + tick.Length)..]);

    // A date or a time of day counts as one number.
    [GeneratedRegex(@"((?<!\w)[-−])?\d+([.,:/-]\d+)*(E[-+]?\d+)?%?|∞")]
    private static partial Regex Number();
}
