using BlockStacking.Reports.Lessons;

namespace BlockStacking.Reports.Tests;

public class CheckTests
{
    [Theory]
    [InlineData(1, 1.000001, null)]
    [InlineData(1, 1.2, 0.1)]
    [InlineData(1, double.NaN, 1.0)]
    [InlineData(double.NaN, double.NaN, null)]
    [InlineData(double.PositiveInfinity, 1, null)]
    public void A_wrong_number_fails_by_name(double expected, double actual, double? within) => Assert.Contains(
        "Equation 9", Assert.Throws<InvalidOperationException>(() => Check.Equal("Equation 9", expected, actual, within)).Message);

    [Fact]
    public void The_case_that_differs_is_named() => Assert.EndsWith(
        "expected 6, but got 9, for 3.",
        Assert.Throws<InvalidOperationException>(() => Check.Equal("Squares", [0, 2, 3], n => 2 * n, n => n * n)).Message);

    [Fact]
    public void No_cases_prove_nothing() =>
        Assert.Throws<InvalidOperationException>(() => Check.Equal<int>("None", [], n => n, n => n));

    [Fact]
    public void A_false_statement_fails() => Assert.Throws<InvalidOperationException>(() => Check.That("Deeper is better", false));
}
