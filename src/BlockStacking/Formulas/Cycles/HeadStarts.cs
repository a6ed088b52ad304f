using System.Numerics;

namespace BlockStacking.Formulas;

/// <summary>
/// Where P &lt; λ, all batch sizes fall along one path once demand starts, each lifted by its own head start. They differ
/// otherwise only near the bottom, where they end. This averages the part that they share.
/// </summary>
internal static class HeadStarts
{
    /// <summary>Adds the path, lifted by each head start and weighted by its chance, to all but the lowest levels.</summary>
    /// <param name="sums">A sum for each level, from 0.</param>
    /// <param name="path">The path for the largest batch, from level 0. A head start that is one less takes it from one place on.</param>
    /// <param name="lowest">The first level to add to.</param>
    /// <param name="sku">The SKU.</param>
    /// <param name="sizes">Its batch sizes.</param>
    public static void AddAverage(Span<double> sums, ReadOnlySpan<double> path, int lowest, Sku sku, BatchSizes sizes)
    {
        if (lowest >= path.Length)
        {
            return;
        }

        var largest = sku.HeadStart(sizes.Largest);
        var chances = new double[largest - sku.HeadStart(sizes.Smallest) + 1];
        for (var size = sizes.Smallest; size <= sizes.Largest; size++)
        {
            chances[largest - sku.HeadStart(size)] += sizes.ChanceOf(size);
        }

        // Four vectors of levels at a time, which keeps their sums in registers.
        var width = Vector<double>.Count;
        var padded = new double[path.Length + (4 * width)];
        path.CopyTo(padded);
        Span<double> block = stackalloc double[4 * width];
        for (var level = lowest; level < path.Length; level += block.Length)
        {
            SumBlock(block, padded.AsSpan(level), chances.AsSpan(0, Math.Min(chances.Length, path.Length - level)));
            Spans.AddScaled(sums[level..], block[..Math.Min(block.Length, path.Length - level)], weight: 1);
        }
    }

    private static void SumBlock(Span<double> block, ReadOnlySpan<double> path, ReadOnlySpan<double> chances)
    {
        var width = Vector<double>.Count;
        var first = Vector<double>.Zero;
        var second = Vector<double>.Zero;
        var third = Vector<double>.Zero;
        var fourth = Vector<double>.Zero;
        for (var shift = 0; shift < chances.Length; shift++)
        {
            var chance = Vector.Create(chances[shift]);
            var part = path.Slice(shift, 4 * width);
            first += chance * Vector.Create(part);
            second += chance * Vector.Create(part[width..]);
            third += chance * Vector.Create(part[(2 * width)..]);
            fourth += chance * Vector.Create(part[(3 * width)..]);
        }

        first.CopyTo(block);
        second.CopyTo(block[width..]);
        third.CopyTo(block[(2 * width)..]);
        fourth.CopyTo(block[(3 * width)..]);
    }
}
