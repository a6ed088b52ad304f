namespace BlockStacking.Notebooks.Doctor;

/// <summary>What the doctor found about one thing.</summary>
/// <param name="Subject">What was looked at.</param>
/// <param name="Finding">Its state, in a sentence or two.</param>
internal sealed record Diagnosis(string Subject, string Finding)
{
    /// <summary>What to do about it; null if all is well.</summary>
    public string? Remedy { get; init; }

    /// <summary>Mends it, and tells its first argument of each change; null if only the user can.</summary>
    public Func<Changes, CancellationToken, Task>? Cure { get; init; }

    /// <summary>Whether there was nothing here to look at.</summary>
    public bool IsSkipped { get; init; }

    public bool IsWell => Remedy is null;

    /// <summary>Makes this a problem that <c>--fix</c> can mend.</summary>
    /// <param name="what">What it will do, as in "restore it".</param>
    /// <param name="cure">Does it.</param>
    public Diagnosis CuredBy(string what, Func<Changes, CancellationToken, Task> cure) =>
        this with { Remedy = $"Run 'blockstack doctor --fix' to {what}.", Cure = cure };

    public Diagnosis CuredBy(string what, Action<Changes> cure) => CuredBy(what, (changes, _) =>
    {
        cure(changes);
        return Task.CompletedTask;
    });
}
