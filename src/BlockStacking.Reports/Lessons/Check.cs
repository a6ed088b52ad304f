using static System.FormattableString;

namespace BlockStacking.Reports.Lessons;

/// <summary>A notebook's checks. One that holds prints a ticked line; one that does not fails the cell, and with it the run.</summary>
public static class Check
{
    /// <summary>Checks that two ways of computing a number agree.</summary>
    /// <param name="what">What is being compared.</param>
    /// <param name="expected">The number by one way.</param>
    /// <param name="actual">The number by the other.</param>
    /// <param name="within">The largest difference allowed, beyond rounding error.</param>
    /// <exception cref="InvalidOperationException">They differ.</exception>
    public static void Equal(string what, double expected, double actual, double? within = null)
    {
        Require(Agree(expected, actual, within), Invariant($"{what}: expected {expected:G12}, but got {actual:G12}"));
        Console.WriteLine(Agree(expected, actual, null)
            ? Invariant($"✓ {what}: {actual:#,0.####}")
            : Invariant($"✓ {what}: {actual:#,0.####}, within {within:#,0.######} of {expected:#,0.####}"));
    }

    /// <summary>Checks that two ways of computing a number agree, to rounding error, in each of several cases.</summary>
    /// <exception cref="InvalidOperationException">They differ in some case, or there are no cases.</exception>
    public static void Equal<T>(string what, IEnumerable<T> cases, Func<T, double> expected, Func<T, double> actual)
    {
        ArgumentNullException.ThrowIfNull(cases);
        ArgumentNullException.ThrowIfNull(expected);
        ArgumentNullException.ThrowIfNull(actual);
        var all = cases.Select(item => (Case: item, Expected: expected(item), Actual: actual(item))).ToList();
        Require(all.Count > 0, $"{what}: there are no cases");
        foreach (var (item, one, other) in all)
        {
            Require(Agree(one, other, null), Invariant($"{what}: expected {one:G12}, but got {other:G12}, for {item}"));
        }

        Console.WriteLine(Invariant($"✓ {what}: equal in {all.Count:N0} {(all.Count == 1 ? "case" : "cases")}"));
    }

    /// <summary>Checks a statement that the text makes.</summary>
    /// <exception cref="InvalidOperationException">It is false.</exception>
    public static void That(string what, bool holds)
    {
        Require(holds, what);
        Console.WriteLine($"✓ {what}");
    }

    internal static bool Agree(double expected, double actual, double? within) =>
        double.IsFinite(expected) && Math.Abs(expected - actual) <= (within ?? 0) + (1e-9 * Math.Max(1, Math.Abs(expected)));

    private static void Require(bool holds, string what)
    {
        if (!holds)
        {
            throw new InvalidOperationException($"Check failed. {what}.");
        }
    }
}
