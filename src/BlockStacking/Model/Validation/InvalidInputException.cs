namespace BlockStacking;

/// <summary>Input that the user can mend. It carries every problem found, not just the first.</summary>
public sealed class InvalidInputException : ArgumentException
{
    /// <summary>Reports one or more problems.</summary>
    public InvalidInputException(params IReadOnlyList<InputProblem> problems)
        : base(string.Join(Environment.NewLine, Guard.Each(problems))) => Problems = [.. problems];

    /// <summary>Reports a single problem.</summary>
    /// <param name="cause">What is wrong, as a sentence.</param>
    /// <param name="remedy">What to do about it, as a sentence.</param>
    public InvalidInputException(string cause, string remedy)
        : this(new InputProblem(cause, remedy))
    {
    }

    /// <summary>The problems, in the order found.</summary>
    public IReadOnlyList<InputProblem> Problems { get; }
}
