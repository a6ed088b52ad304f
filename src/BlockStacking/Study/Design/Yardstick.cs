namespace BlockStacking.Study;

/// <summary>What the models of a test set are held against.</summary>
internal enum Yardstick
{
    Simulation,
    ExpectedMethod,
    ClosedForms,
}
