namespace BlockStacking.Study;

/// <summary>A model's mean errors against the simulation over a set of problems, all in percent.</summary>
public sealed record ModelErrors
{
    internal ModelErrors(IReadOnlyList<ProblemOutcome> problems, Func<ProblemOutcome, ModelOutcome> model)
    {
        MapeDepth = problems.Average(problem => model(problem).DepthError);
        MapeUtilization = problems.Average(problem => model(problem).UtilizationError);
        UtilizationLost = problems.Average(problem => ModelOutcome.Shortfall(problem.BestUtilization, model(problem).Utilization));
    }

    /// <summary>Equation 37: the mean absolute percentage error of the best depth.</summary>
    public double MapeDepth { get; }

    /// <summary>Equation 38: the mean absolute percentage error of utilization, over all depths.</summary>
    public double MapeUtilization { get; }

    /// <summary>The share of the best simulated utilization that is lost by building to the model's depth.</summary>
    public double UtilizationLost { get; }
}
