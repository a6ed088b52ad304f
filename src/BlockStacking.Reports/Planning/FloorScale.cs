using BlockStacking.Planning;

namespace BlockStacking.Reports;

/// <summary>The unit in which a plan's floor is shown: m² or ft² if it has a footprint, else positions.</summary>
internal sealed class FloorScale(LanePlan plan)
{
    public string Unit => plan.Settings.Footprint?.AreaUnit ?? "positions";

    /// <summary>Whole numbers, unless the whole warehouse is tiny.</summary>
    public string Format => Of(plan.Best.Floor) >= 500 ? "N0" : "N1";

    public double Of(double positions) => plan.Settings.Footprint?.Area(positions) ?? positions;
}
