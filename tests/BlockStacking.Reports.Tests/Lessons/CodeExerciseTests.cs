using BlockStacking.Reports.Lessons;

namespace BlockStacking.Reports.Tests;

public class CodeExerciseTests
{
    // The stacks that n pallets make, z to a stack.
    private static readonly CodeExercise Stacks = new(
        ([30, 3], Exercise.Key(10), "Divide."),
        ([31, 3], Exercise.Key(11), "One is left over."),
        ([0, 2.0], Exercise.Key(0), "No pallets."));

    [Fact]
    public void A_function_that_is_not_written_yet_is_not_called_wrong() =>
        Assert.StartsWith("Not answered yet", Stacks.Verdict(double? (double n, double z) => null));

    [Fact]
    public void A_right_function_passes_with_whole_or_real_numbers()
    {
        Assert.Equal("✓ Right in all 3 trials.", Stacks.Verdict((double n, double z) => Math.Ceiling(n / z)));
        Assert.Equal("✓ Right in all 3 trials.", Stacks.Verdict((int n, int z) => (n + z - 1) / z));
    }

    [Fact]
    public void A_wrong_function_gets_the_first_failing_input_and_its_hint_but_not_the_answer() => Assert.Equal(
        "✗ Not yet: right in 2 of 3 trials.\nGiven n = 31, z = 3, your function returns 10, which is too low.\nHint: One is left over.",
        Stacks.Verdict((int n, int z) => n / z));

    [Fact]
    public void Each_way_to_fail_is_named()
    {
        Assert.Contains("returns 90, which is too high", Stacks.Verdict((int n, int z) => n * z));
        Assert.Contains("returns NaN", Stacks.Verdict((double n, double z) => Math.Sqrt(z - n)));
        Assert.Contains("returns ∞", Stacks.Verdict((double n, double z) => n / (z - 3)));
        Assert.Contains("stops with an error: Attempted to divide by zero.\nHint: Divide.", Stacks.Verdict((int n, int z) => n / (z - 3)));
        Assert.Contains("n = 31, z = 3, your function returns no number", Stacks.Verdict(int? (int n, int z) => n == 30 ? 10 : null));
        Assert.Contains("returns no number", Stacks.Verdict((int n, int z) => "ten"));
        Assert.EndsWith("The trials give 2 inputs, but your function takes 1. Put its first line back.", Stacks.Verdict((int n) => n));
    }

    [Theory]
    [InlineData(2.5, "2.5")]
    [InlineData(double.PositiveInfinity, "∞")]
    public void An_input_is_never_rounded_to_fit(double input, string shown) =>
        Assert.Contains($"rate cannot hold {shown}.", new CodeExercise(([input], Exercise.Key(2), "")).Verdict((int rate) => rate));

    [Fact]
    public void A_function_that_writes_to_its_input_does_not_spoil_the_next_try()
    {
        double[] shares = [0.25, 0.75];
        var exercise = new CodeExercise(([shares], Exercise.Key(1), "Add them."));

        Assert.Contains("p = [0.25, 0.75]", exercise.Verdict((double[] p) => p[0] = 7));
        Assert.Equal("✓ Right.", exercise.Verdict((double[] p) => p.Sum()));
    }

    [Fact]
    public void A_solution_that_misses_fails_and_names_every_right_key()
    {
        var message = Assert.Throws<InvalidOperationException>(() => Stacks.Confirm((int n, int z) => n)).Message;

        Assert.Contains(Exercise.Key(30), message);
        Assert.Contains(Exercise.Key(31), message);
        Assert.Throws<InvalidOperationException>(() => Stacks.Confirm(double? (int n, int z) => null));
    }

    [Fact]
    public void An_exercise_needs_trials_with_sound_keys()
    {
        Assert.Throws<ArgumentException>(() => new CodeExercise());
        Assert.Throws<ArgumentException>(() => new CodeExercise(([1], "my key", "")));
    }
}
