using BlockStacking.Simulation;

namespace BlockStacking.Tests.Simulation;

public class EstimateTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(39)]
    [InlineData(9_999)]
    public void The_critical_value_is_that_of_Students_t(int freedom) =>
        Assert.Equal(MathNet.Numerics.Distributions.StudentT.InvCDF(0, 1, freedom, 0.975), StudentT.Critical95(freedom), 1e-6);

    [Fact]
    public void Three_values_give_the_interval_worked_by_hand()
    {
        // Mean 12, standard deviation 2, and t = 4.3027 for two degrees of freedom.
        var estimate = Estimate.Of([10, 12, 14]);

        Assert.Equal(12 - (4.3027 * 2 / Math.Sqrt(3)), estimate.Low, 1e-4);
        Assert.Equal(2, estimate.Deviation);
        Assert.Equal(2 / Math.Sqrt(3), estimate.StandardError);
        Assert.Equal("12.0 ± 5.0", estimate.ToString());
    }

    [Fact]
    public void One_value_says_nothing_about_its_error() => Assert.Equal(double.PositiveInfinity, Estimate.Of([3]).Margin);
}
