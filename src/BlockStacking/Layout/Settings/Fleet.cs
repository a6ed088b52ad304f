namespace BlockStacking.Layout;

/// <summary>Sizes and costs a fleet that is owned, as in M. G. Kay's notes on warehousing (NC State, 2015).</summary>
public sealed record Fleet
{
    /// <summary>The fleet for some work.</summary>
    /// <param name="hoursPerMove">t, such as <see cref="Trucks.HoursPerMove"/>. A move is one pallet in or out.</param>
    /// <param name="movesPerYear">All moves of a year.</param>
    /// <param name="peakMovesPerHour">r, the moves of the busiest hour.</param>
    /// <exception cref="InvalidInputException">A value is out of range.</exception>
    public Fleet(double hoursPerMove, double movesPerYear, double peakMovesPerHour)
    {
        new Checks()
            .Between("hours_per_move", hoursPerMove, 0, 1e9, "a number of hours")
            .Between("moves_per_year", movesPerYear, 0, 1e18, "a number of moves")
            .Between("peak_moves_per_hour", peakMovesPerHour, 0, 1e18, "a number of moves")
            .ThrowIfAny();
        PalletsPerYear = movesPerYear / 2;
        TruckHours = movesPerYear * hoursPerMove;
        TrucksAtPeak = peakMovesPerHour * hoursPerMove;
    }

    /// <summary>The pallets that pass through in a year, each with two moves.</summary>
    public double PalletsPerYear { get; }

    /// <summary>The hours that all trucks together work in a year.</summary>
    public double TruckHours { get; }

    /// <summary>r·t, the trucks that are busy at the peak. The fraction shows how near one is to being saved.</summary>
    public double TrucksAtPeak { get; }

    /// <summary>⌊r·t + 1⌋, the trucks to own. It is always more than are busy, or the queue of moves would never clear.</summary>
    public double TrucksToOwn => Math.Floor(Math.Round(TrucksAtPeak, 9) + 1);

    /// <summary>
    /// (P − S/(1 + i)ⁿ)·i/(1 − (1 + i)⁻ⁿ), the equivalent annual cost of an asset with price P that is sold for S after n years,
    /// at an interest rate i such as 0.1.
    /// </summary>
    /// <exception cref="InvalidInputException">A value is out of range.</exception>
    public static double AnnualCostOfAsset(double price, double salvage, double years, double interestRate)
    {
        new Checks()
            .Between("price", price, 0, 1e15, "a price")
            .Between("salvage", salvage, 0, 1e15, "a price")
            .Between("years", years, 0.01, 1000, "a number of years")
            .Between("interest_rate", interestRate, 0, 1, "a share, such as 0.1 for 10%,")
            .ThrowIfAny();
        var discount = Math.Pow(1 + interestRate, -years);
        return interestRate < 1e-9 ? (price - salvage) / years : (price - (salvage * discount)) * interestRate / (1 - discount);
    }

    /// <summary>The fleet's cost for a year.</summary>
    /// <param name="perTruck">What a truck costs a year whether it works or not, with its driver if that is paid by the year.</param>
    /// <param name="perHour">What an hour of work costs besides.</param>
    /// <exception cref="InvalidInputException">A price is out of range.</exception>
    public double AnnualCost(double perTruck, double perHour)
    {
        new Checks().Between("per_truck", perTruck, 0, 1e15, "a price").Between("per_hour", perHour, 0, 1e15, "a price").ThrowIfAny();
        return (TrucksToOwn * perTruck) + (TruckHours * perHour);
    }
}
