namespace BlockStacking.Simulation;

/// <summary>
/// A vector of 32-bit whole numbers, one in each slot, so that a kernel is written once and compiled for each width.
/// Arithmetic wraps round. .NET's own vector of any width stops at 256 bits unless the user sets a variable.
/// </summary>
internal interface IVector<TSelf>
    where TSelf : struct, IVector<TSelf>
{
    /// <summary>The number of slots.</summary>
    static abstract int Count { get; }

    /// <summary>0, 1, 2, …</summary>
    static abstract TSelf Indices { get; }

    static abstract TSelf operator +(TSelf a, TSelf b);

    static abstract TSelf operator -(TSelf a, TSelf b);

    static abstract TSelf operator *(TSelf a, TSelf b);

    static abstract TSelf operator &(TSelf a, TSelf b);

    static abstract TSelf operator |(TSelf a, TSelf b);

    static abstract TSelf operator ^(TSelf a, TSelf b);

    static abstract TSelf operator >>>(TSelf a, int bits);

    /// <summary>One value in every slot.</summary>
    static abstract TSelf Create(int value);

    static abstract TSelf Load(ref int first);

    static abstract void Store(TSelf a, ref int first);

    /// <summary>Joins each slot's two halves into 64 bits, and stores those of the even slots, then those of the odd.</summary>
    static abstract void StoreJoined(TSelf low, TSelf high, ref ulong first);

    static abstract TSelf Max(TSelf a, TSelf b);

    static abstract TSelf MinUnsigned(TSelf a, TSelf b);

    /// <summary>−1 where a is greater than b, and 0 elsewhere. Their difference must fit 32 bits.</summary>
    static abstract TSelf GreaterThan(TSelf a, TSelf b);

    /// <summary>a ^ b ^ c, which is one instruction with AVX-512.</summary>
    static abstract TSelf Xor(TSelf a, TSelf b, TSelf c);

    /// <summary>a and not b.</summary>
    static abstract TSelf AndNot(TSelf a, TSelf b);

    /// <summary>The upper 16 bits less the lower 16, both read as signed.</summary>
    static abstract TSelf HighLessLow(TSelf a);

    /// <summary>The bits of each number as a <see cref="float"/>, for <see cref="Scale"/>.</summary>
    static abstract TSelf ToSingle(TSelf a);

    /// <summary>The product of two floats, given by their bits, cut to a whole number towards 0.</summary>
    static abstract TSelf Scale(TSelf a, TSelf factor);

    /// <summary>A bit for each slot that is negative.</summary>
    static abstract int Negatives(TSelf a);

    static abstract int Sum(TSelf a);
}
