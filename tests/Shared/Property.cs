using CsCheck;

namespace BlockStacking.Testing;

/// <summary>Property tests that see the same cases on every run.</summary>
internal static class Property
{
    // CsCheck's own seed argument fixes only the first case, so the cases are drawn here.
    public static void Check<T>(this Gen<T> cases, Action<T> assert, int count = 100)
    {
        var random = new PCG(1, 2017);
        for (var i = 0; i < count; i++)
        {
            var value = cases.Generate(random, null, out _);
            try
            {
                assert(value);
            }
            catch (Exception failure)
            {
                throw new InvalidOperationException($"Case {i} failed: {CsCheck.Check.Print(value)}", failure);
            }
        }
    }
}
