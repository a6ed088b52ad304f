namespace BlockStacking.Layout;

public sealed partial record Hall
{
    /// <summary>Looks for mistakes, as judging or designing it would.</summary>
    /// <exception cref="InvalidInputException">There are some, each named with its place.</exception>
    public void Check() => HallChecks.Check(this, at => at.ToString());
}
