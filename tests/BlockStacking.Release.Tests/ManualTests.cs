using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

// The C# examples run in this process, and take over its console and working folder.
[assembly: CollectionBehavior(CollectionBehavior.CollectionPerAssembly)]

namespace BlockStacking.Release.Tests;

/// <summary>Runs every example in the README and the docs from the top of the checkout, and compares what it prints.</summary>
public partial class ManualTests
{
    public static TheoryData<string, int> Transcripts => Manual.Examples("console");

    public static TheoryData<string, int> Sources => Manual.Examples("csharp");

    public static TheoryData<string> Pages => [.. Manual.Pages];

    [Theory]
    [Trait("Speed", "Slow")]
    [MemberData(nameof(Transcripts))]
    public async Task A_command_prints_what_the_page_shows(string page, int block)
    {
        var steps = Manual.Steps(Manual.Blocks(page)[block].Body);

        Assert.NotEmpty(steps);
        foreach (var (command, shown) in steps)
        {
            var words = System.CommandLine.Parsing.CommandLineParser.SplitCommandLine(command).ToList();
            Assert.Equal("blockstack", words[0]);
            Manual.AssertShown(shown, await Command.OutputAsync(Repository.Root, [Command.Dotnet, Command.BuiltTool, .. words.Skip(1)]));
        }
    }

    [Theory]
    [Trait("Speed", "Slow")]
    [MemberData(nameof(Sources))]
    public void A_program_compiles_and_prints_what_the_page_shows(string page, int block)
    {
        var blocks = Manual.Blocks(page);
        var compilation = Compiler.For([CSharpSyntaxTree.ParseText(blocks[block].Body)]);
        using var program = new MemoryStream();

        var built = compilation.Emit(program);

        Assert.Empty(built.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error));
        Manual.AssertShown(
            blocks.ElementAtOrDefault(block + 1) is ("text", var shown) ? shown : "", OutputOf(Assembly.Load(program.ToArray())));
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_link_into_the_checkout_leads_somewhere(string page)
    {
        var folder = Path.GetDirectoryName(Repository.PathOf(page));

        // A link inside backticks is an example of how to write one.
        var prose = CodeSpan().Replace(Manual.Text(page), "");
        var links = Link().Matches(prose).Select(link => (Target: link.Groups[1].Value, Anchor: link.Groups[2].Value));

        Assert.All(links, link =>
        {
            var target = link.Target.Length == 0 ? Repository.PathOf(page) : Path.Combine(folder, link.Target);
            Assert.True(Path.Exists(target), link.Target);
            if (link.Anchor.Length > 0)
            {
                var headings = File.ReadLines(target).Where(line => line.StartsWith('#'));
                Assert.Contains(
                    link.Anchor,
                    headings.Select(line => NotInAnchor().Replace(line.ToLowerInvariant(), "").Trim().Replace(' ', '-')));
            }
        });
    }

    private static string OutputOf(Assembly program)
    {
        var console = Console.Out;
        var folder = Environment.CurrentDirectory;
        using var output = new StringWriter(CultureInfo.InvariantCulture);
        try
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            Environment.CurrentDirectory = Repository.Root;
            Console.SetOut(output);
            program.EntryPoint.Invoke(null, [Array.Empty<string>()]);
            return output.ToString();
        }
        finally
        {
            Console.SetOut(console);
            Environment.CurrentDirectory = folder;
        }
    }

    [GeneratedRegex(@"\]\((?!https?:)([^)#]*)#?([^)]*)\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"`[^`\n]+`")]
    private static partial Regex CodeSpan();

    [GeneratedRegex(@"[^\w\- ]")]
    private static partial Regex NotInAnchor();
}
