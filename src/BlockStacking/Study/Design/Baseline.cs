namespace BlockStacking.Study;

/// <summary>What the models of a test set are held against.</summary>
internal enum Baseline
{
    Simulation,
    ExpectedMethod,
    ClosedForms,
}
