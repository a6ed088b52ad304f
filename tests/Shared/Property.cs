using System.Diagnostics;
using CsCheck;

namespace BlockStacking.Testing;

/// <summary>Property tests that see the same cases on every run, and shrink one that fails.</summary>
internal static class Property
{
    private const int MostDraws = 200_000;

    private static readonly TimeSpan LongestShrinking = TimeSpan.FromSeconds(30);

    /// <param name="cases">Makes the cases.</param>
    /// <param name="assert">Throws if the property does not hold.</param>
    /// <param name="count">How many cases to try.</param>
    /// <param name="replay">The seed that a failure printed, to run that case alone.</param>
    public static void Check<T>(this Gen<T> cases, Action<T> assert, int count = 100, string replay = null)
    {
        if (replay is not null)
        {
            assert(cases.Generate(PCG.Parse(replay), null, out _));
            return;
        }

        // CsCheck's own seed argument fixes only the first case, so the cases are drawn here.
        var random = new PCG(1, 2017);
        for (var i = 0; i < count; i++)
        {
            if (TryNext(cases, assert, random, smallerThan: null) is { } first)
            {
                var smallest = Shrink(cases, assert, random, first);

                // The assertion may have changed its case, so that is made afresh.
                var shown = CsCheck.Check.Print(cases.Generate(PCG.Parse(smallest.Seed), null, out _));
                var advice = $"To run it alone, give Check this argument: replay: \"{smallest.Seed}\"";
                throw new InvalidOperationException($"Case {i} failed, and shrank to {shown}\n{advice}", smallest.Cause);
            }
        }
    }

    // CsCheck shrinks by drawing on, and trying only the cases that are smaller than the smallest failure so far.
    private static Failure Shrink<T>(Gen<T> cases, Action<T> assert, PCG random, Failure smallest)
    {
        var clock = Stopwatch.StartNew();
        for (var draw = 0; draw < MostDraws && clock.Elapsed < LongestShrinking; draw++)
        {
            smallest = TryNext(cases, assert, random, smallest.Size) ?? smallest;
        }

        return smallest;
    }

    private static Failure TryNext<T>(Gen<T> cases, Action<T> assert, PCG random, Size smallerThan)
    {
        var seed = random.ToString();
        var value = cases.Generate(random, smallerThan, out var size);
        var isWanted = smallerThan is null || Size.IsLessThan(size, smallerThan);
        return isWanted && Record.Exception(() => assert(value)) is { } cause ? new Failure(seed, size, cause) : null;
    }

    private sealed record Failure(string Seed, Size Size, Exception Cause);
}
