using System.Globalization;
using System.Reflection;
using static System.FormattableString;

namespace BlockStacking.Reports.Lessons;

/// <summary>
/// An exercise whose answer is a function. It tries the function on several inputs, and gives the hint of the first that fails.
/// </summary>
/// <example>
/// <code>
/// var exercise = new CodeExercise(
///     ([30, 3], Exercise.Key(10), "Divide the pallets among the stacks."),
///     ([31, 3], Exercise.Key(11), "One pallet is left over. Where does it stand?"));
/// double? Stacks(double n, double z) => n / z;
/// exercise.Check(Stacks);
/// </code>
/// </example>
public sealed class CodeExercise
{
    private readonly List<Trial> trials;

    /// <summary>Opens an exercise.</summary>
    /// <param name="trials">
    /// The trials, easiest first. Each has the function's arguments, the right result as <see cref="Exercise.Key"/> hides it,
    /// and a hint for a function that gets this one wrong.
    /// </param>
    /// <exception cref="ArgumentException">There are no trials, or a key is not one that <see cref="Exercise.Key"/> made.</exception>
    public CodeExercise(params (object[] Inputs, string Key, string Hint)[] trials)
    {
        ArgumentNullException.ThrowIfNull(trials);
        if (trials.Length == 0)
        {
            throw new ArgumentException("An exercise needs at least one trial.", nameof(trials));
        }

        this.trials = [.. trials.Select(trial => new Trial(Copies(trial.Inputs), new Exercise(trial.Key), trial.Hint))];

        static object[] Copies(object[] inputs) =>
            [.. Guard.Each(inputs, nameof(trials)).Select(input => input is Array array ? array.Clone() : input)];
    }

    /// <summary>Prints whether a function is right. It never fails, even if the function does, so the notebook runs on.</summary>
    /// <param name="function">The student's function. It returns a number, or null while it is not written yet.</param>
    public void Check(Delegate function)
    {
        ArgumentNullException.ThrowIfNull(function);
        Console.WriteLine(Verdict(function));
    }

    /// <summary>Checks the function of a worked solution, so that the keys and the solution cannot drift apart.</summary>
    /// <exception cref="InvalidOperationException">A trial does not accept it. The message has the keys that would.</exception>
    public void Confirm(Delegate function)
    {
        ArgumentNullException.ThrowIfNull(function);
        var failures = Attempts(function).Where(attempt => attempt.Fault is not null).Select(attempt => attempt.ForAuthor).ToList();
        if (failures.Count > 0)
        {
            throw new InvalidOperationException($"Check failed. {string.Join('\n', failures)}");
        }

        Check(function);
    }

    internal string Verdict(Delegate function)
    {
        var attempts = Attempts(function);
        if (attempts.All(attempt => attempt.IsBlank))
        {
            return "Not answered yet. Write your function in place of null, and run this cell.";
        }

        var passed = attempts.Count(attempt => attempt.Fault is null);
        if (attempts.Find(attempt => attempt.Fault is not null) is not { } failed)
        {
            return passed == 1 ? "✓ Right." : Invariant($"✓ Right in all {passed} trials.");
        }

        var hint = failed.WasCalled ? $"\nHint: {failed.Trial.Hint}" : "";
        return Invariant($"✗ Not yet: right in {passed} of {attempts.Count} trials.\n{failed.Fault}{hint}");
    }

    private static Attempt Try(Delegate function, Trial trial)
    {
        var parameters = function.Method.GetParameters();
        if (parameters.Length != trial.Inputs.Length)
        {
            return new(trial, Invariant(
                $"The trials give {trial.Inputs.Length} inputs, but your function takes {parameters.Length}. Put its first line back."));
        }

        var inputs = parameters.Zip(trial.Inputs, (parameter, input) => $"{parameter.Name} = {Shown(input)}");
        var given = $"Given {string.Join(", ", inputs)}, your function";
        var arguments = parameters.Zip(trial.Inputs, (parameter, input) => Converted(input, parameter.ParameterType)).ToArray();
        if (Array.IndexOf(arguments, null) is var unfit and >= 0)
        {
            var input = Shown(trial.Inputs[unfit]);
            return new(trial, $"Your function's {parameters[unfit].Name} cannot hold {input}. Put its first line back.");
        }

        try
        {
            return Judged(trial, given, function.DynamicInvoke(arguments));
        }
        catch (TargetInvocationException thrown) when (thrown.InnerException is { } error and not OperationCanceledException)
        {
            return new(trial, $"{given} stops with an error: {error.Message}") { WasCalled = true };
        }
    }

    private static Attempt Judged(Trial trial, string given, object? result)
    {
        if (result is not (double or float or decimal or int or long))
        {
            return new(trial, $"{given} returns no number.") { WasCalled = true, IsBlank = result is null };
        }

        var number = Convert.ToDouble(result, CultureInfo.InvariantCulture);
        var fault = number switch
        {
            double.NaN => $"{given} returns NaN, or \"not a number\". That comes of 0/0, ∞/∞, or the root of a negative number.",
            _ when double.IsInfinity(number) => $"{given} returns {Shown(number)}. Does it divide by zero?",
            _ when trial.Answer.Accepts(number) => null,
            _ => $"{given} returns {Shown(number)}, which is too {(trial.Answer.IsBelow(number) ? "high" : "low")}.",
        };
        return new(trial, fault) { WasCalled = true, Result = number };
    }

    /// <summary>An input as a parameter's type, or null if that would change it. Arrays are copied, to keep them safe.</summary>
    private static object? Converted(object input, Type type) => input switch
    {
        Array array when type.IsInstanceOfType(array) => array.Clone(),
        _ when type.IsInstanceOfType(input) => input,
        int whole when type == typeof(double) => (double)whole,
        double number when type == typeof(int) && number == (int)number => (int)number,
        _ => null,
    };

    private static string Shown(object? value) => value switch
    {
        double number when double.IsInfinity(number) => number > 0 ? "∞" : "−∞",
        double number => number.ToString("G6", CultureInfo.InvariantCulture),
        Array array => $"[{string.Join(", ", array.Cast<object>().Select(Shown))}]",
        _ => Invariant($"{value}"),
    };

    private List<Attempt> Attempts(Delegate function) => trials.ConvertAll(trial => Try(function, trial));

    private sealed record Trial(object[] Inputs, Exercise Answer, string Hint);

    /// <summary>How a function fared in one trial. The fault is null if it was right.</summary>
    private sealed record Attempt(Trial Trial, string? Fault)
    {
        public bool WasCalled { get; init; }

        public bool IsBlank { get; init; }

        public double Result { get; init; } = double.NaN;

        public string? ForAuthor => double.IsFinite(Result)
            ? $"{Fault} If the solution is right, this trial's key should be \"{Trial.Answer.KeyFor(Result)}\"."
            : Fault;
    }
}
