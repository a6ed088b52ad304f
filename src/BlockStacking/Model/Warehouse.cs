using System.Globalization;

namespace BlockStacking;

/// <summary>The aisle and ceiling that lanes are charged for. This is the one place where stock becomes space.</summary>
public sealed record Warehouse
{
    /// <summary>Describes the floor.</summary>
    /// <param name="aisle">a, the aisle's width in pallet depths.</param>
    /// <param name="clearHeight">C = e·h, in the unit of the pallet heights; null for the tallest stack priced.</param>
    /// <param name="aisleShare">The part of the aisle charged to a lane: ½ in the paper's models, 1 in its Example 1.</param>
    /// <exception cref="InvalidInputException">A value is out of range.</exception>
    public Warehouse(double aisle, double? clearHeight = null, double aisleShare = 0.5)
    {
        new Checks()
            .Between("aisle", aisle, 0, Limits.LargestLength, "the aisle's width in pallets,")
            .Between("clear_height", clearHeight ?? 1, Limits.SmallestLength, Limits.LargestLength, "a height")
            .Between("aisle_share", aisleShare, 0, 1, "the part of the aisle that one lane pays for,")
            .ThrowIfAny();
        Aisle = aisle;
        ClearHeight = clearHeight;
        AisleShare = aisleShare;
    }

    /// <summary>a, the aisle's width in pallet depths.</summary>
    public double Aisle { get; }

    /// <summary>C, in the unit of the pallet heights; null for the tallest stack priced.</summary>
    public double? ClearHeight { get; }

    /// <summary>The part of the aisle charged to a lane.</summary>
    public double AisleShare { get; }

    /// <summary>
    /// This warehouse with its clear height settled for these SKUs. Use it to price SKUs one by one under a common ceiling.
    /// </summary>
    /// <exception cref="InvalidInputException">There are no SKUs, or stacks are taller than the clear height.</exception>
    public Warehouse Holding(IEnumerable<UnitLoad> loads)
    {
        var all = Guard.Copy(loads);
        if (all.Count == 0)
        {
            throw new InvalidInputException("There are no SKUs.", "Give at least one.");
        }

        var ceiling = ClearHeight ?? all.Max(load => load.FullHeight);
        var tooTall = all.Where(load => !Fits(load, ceiling)).Select(load => TooTall(load, ceiling)).ToList();
        return tooTall.Count == 0 ? new Warehouse(Aisle, ceiling, AisleShare) : throw new InvalidInputException(tooTall);
    }

    /// <summary>The space that one SKU takes at each depth (1–50 unless given).</summary>
    /// <exception cref="InvalidInputException">The stack is taller than the clear height.</exception>
    public DepthCurve Price(SkuStock stock, DepthRange? depths = null) => Price([Guard.NotNull(stock)], depths);

    /// <summary>The space that several SKUs take at each common depth (1–50 unless given).</summary>
    /// <exception cref="InvalidInputException">There are no SKUs, or stacks are taller than the clear height.</exception>
    public DepthCurve Price(IEnumerable<SkuStock> stocks, DepthRange? depths = null)
    {
        depths ??= DepthRange.Default;
        var all = Guard.Copy(stocks);
        var settled = Holding(all.Select(stock => stock.Load));
        var total = new SpaceUse[depths.Count];
        foreach (var stock in all)
        {
            for (var depth = depths.Min; depth <= depths.Max; depth++)
            {
                ref var sum = ref total[depth - depths.Min];
                sum = sum.Plus(settled.Space(stock.Load, depth, stock.MeanStock, stock.MeanLanes(depth)));
            }
        }

        return new DepthCurve(depths, total);
    }

    /// <summary>The four volumes for mean stock I and mean lanes L at depth x.</summary>
    internal SpaceUse Space(UnitLoad load, int depth, double meanStock, double meanLanes)
    {
        var ceiling = ClearHeight ?? load.FullHeight;
        return new SpaceUse
        {
            Depth = depth,
            MeanLanes = meanLanes,
            Floor = meanLanes * (depth + (Aisle * AisleShare)),
            Occupied = load.PalletHeight * meanStock,
            Honeycombing = load.PalletHeight * Math.Max(0, (meanLanes * load.StackHeight * depth) - meanStock),
            AboveStack = meanLanes * depth * Math.Max(0, ceiling - load.FullHeight),
            Aisle = meanLanes * ceiling * Aisle * AisleShare,
        };
    }

    /// <summary>What is wrong if a load's full stack is above the clear height; null if it is not.</summary>
    public InputProblem? HeightProblem(UnitLoad load)
    {
        ArgumentNullException.ThrowIfNull(load);
        return ClearHeight is { } ceiling && !Fits(load, ceiling) ? TooTall(load, ceiling) : null;
    }

    // Three pallets of 1.1 fit under 3.3, though their product in binary is a hair more.
    internal static bool Fits(UnitLoad load, double ceiling) => load.FullHeight <= ceiling * (1 + 1e-9);

    internal static InputProblem TooTall(UnitLoad load, double ceiling) => new(
        string.Create(
            CultureInfo.InvariantCulture,
            $"A stack of {load.StackHeight} pallets {load.PalletHeight:G6} high is {load.FullHeight:G6} tall, " +
            $"above the clear height of {ceiling:G6}."),
        "Lower the stack or raise the clear height, and give both heights in one unit.")
    {
        Sku = load.Name,
        Field = "stack_height",
    };
}
