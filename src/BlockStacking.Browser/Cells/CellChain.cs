using System.Collections.Immutable;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace BlockStacking.WebAssembly.Cells;

/// <summary>
/// A page's cells as one script, from the top down. A cell sees what those above it left, whatever ran last. A cell that fails
/// holds up only the cells that need what it was to define.
/// </summary>
internal sealed class CellChain(ScriptCompiler compiler)
{
    /// <summary>What the cells at each place start from.</summary>
    private readonly List<State> states = [new(Script: null, Variables.None, Missing: [])];

    /// <param name="place">How many cells stand above it. Each must have been run or skipped.</param>
    /// <param name="source">The cell's code.</param>
    /// <param name="show">Takes the value with which the cell ends, if any.</param>
    public async Task<CellOutcome> RunAsync(int place, string source, Action<object> show)
    {
        var before = GoBackTo(place);
        var cell = ScriptCompiler.Parse(source);
        if (!before.Missing.IsEmpty && CellNames.Borrowed(cell).FirstOrDefault(before.Missing.Contains) is { } name)
        {
            states.Add(Without(cell, before));
            return new CellOutcome.Waiting(name);
        }

        var script = compiler.Compilation(cell, before.Script);
        var (submission, errors) = compiler.Load(script);
        if (errors.Count > 0)
        {
            states.Add(Without(cell, before));
            return new CellOutcome.Rejected(errors);
        }

        if (submission is null)
        {
            states.Add(before with { Script = script });
            return new CellOutcome.Finished();
        }

        var holders = before.Variables.Restore();
        var failure = await FailureOfAsync(submission, holders, show);
        var variables = new Variables(holders);
        var missing = before.Missing.Except(CellNames.Defined(cell)).Union(failure is null ? [] : variables.UnsetIn(submission));
        states.Add(new State(script, variables, missing));
        return failure is null ? new CellOutcome.Finished() : new CellOutcome.Threw(failure);
    }

    public void Skip(int place, string source) => states.Add(Without(ScriptCompiler.Parse(source), GoBackTo(place)));

    /// <summary>A cell that is still being written, as the compiler sees it after those above it that have run.</summary>
    public CSharpCompilation Draft(int place, string source) =>
        compiler.Compilation(ScriptCompiler.Parse(source), states[Math.Min(place, states.Count - 1)].Script);

    private static async Task<Exception?> FailureOfAsync(Type submission, object?[] holders, Action<object> show)
    {
        var entryPoint = submission.GetMethod("<Factory>", BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)
            ?? throw new InvalidOperationException("The compiler made no entry point.");
        try
        {
            if (await entryPoint.CreateDelegate<Func<object?[], Task<object?>>>()(holders) is { } value)
            {
                show(value);
            }

            return null;
        }
        catch (Exception failure)
        {
            return failure;
        }
    }

    private State GoBackTo(int place)
    {
        states.RemoveRange(place + 1, states.Count - place - 1);
        return states[place];
    }

    /// <summary>What follows a cell that did not run. Its <c>using</c> lines still count, if they are sound.</summary>
    private State Without(SyntaxTree cell, State before)
    {
        var usings = compiler.Compilation(ScriptCompiler.Parse(CellNames.Usings(cell)), before.Script);
        var areSound = compiler.Load(usings).Errors.Count == 0;
        return new State(areSound ? usings : before.Script, before.Variables, before.Missing.Union(CellNames.Defined(cell)));
    }

    /// <param name="Script">The cells that compiled.</param>
    /// <param name="Variables">Their values.</param>
    /// <param name="Missing">The names that unfinished cells were to define.</param>
    private sealed record State(CSharpCompilation? Script, Variables Variables, ImmutableHashSet<string> Missing);
}
