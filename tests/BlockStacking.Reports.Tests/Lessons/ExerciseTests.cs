using BlockStacking.Reports.Lessons;

namespace BlockStacking.Reports.Tests;

public class ExerciseTests
{
    private static readonly Exercise Percentage = new(Exercise.Key(17.36, within: 0.5));

    // "11 0" is 31 31 20 30 in ASCII, and the mask starts 5b 80 a5 ca. Saved notebooks hold such keys.
    [Fact]
    public void A_key_keeps_its_form() => Assert.Equal("6ab185fa", Exercise.Key(11));

    [Theory]
    [InlineData(null, "Not answered yet")]
    [InlineData(17.0, "✓")]
    [InlineData(17.86, "✓")]
    [InlineData(17.9, "✗")]
    [InlineData(-17.36, "✗")]
    [InlineData(double.NaN, "✗")]
    [InlineData(double.PositiveInfinity, "✗")]
    [InlineData(0.17, "✗ Not yet: 0.17 is out by a factor of 100")]
    public void An_answer_gets_its_verdict_and_never_fails(double? answer, string verdict) =>
        Assert.StartsWith(verdict, Percentage.Verdict(answer));

    [Fact]
    public void A_wrong_answer_does_not_bring_out_the_right_one() => Assert.DoesNotContain("17", Percentage.Verdict(25));

    [Theory]
    [InlineData(-0.000012345)]
    [InlineData(1 / 3d)]
    [InlineData(6.02e23)]
    public void A_key_accepts_its_own_answer(double answer) => Assert.StartsWith("✓", new Exercise(Exercise.Key(answer)).Verdict(answer));

    [Fact]
    public void A_solution_that_misses_its_key_fails_and_names_the_right_key() =>
        Assert.Contains(Exercise.Key(20, within: 0.5), Assert.Throws<InvalidOperationException>(() => Percentage.Confirm(20)).Message);

    [Theory]
    [InlineData("")]
    [InlineData("11")]
    [InlineData("6ab185f")]
    [InlineData("my answer!")]
    public void A_damaged_key_says_what_to_do(string key) =>
        Assert.Contains("Undo the change", Assert.Throws<ArgumentException>(() => new Exercise(key)).Message);
}
