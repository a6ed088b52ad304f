namespace BlockStacking.Release.Tests;

/// <summary>The examples in the site's reference are held to the same rule as those in the manual.</summary>
[Trait("Speed", "Slow")]
public class ReferenceExampleTests
{
    private const string Page = "src/BlockStacking.Notebooks/Reference/examples.md";

    public static TheoryData<int> Programs =>
        [.. Manual.Blocks(Page).Index().Where(block => block.Item.Language == "csharp").Select(block => block.Index)];

    [Theory]
    [MemberData(nameof(Programs))]
    public void An_example_compiles_and_prints_what_the_reference_shows(int block) =>
        new ManualTests().A_program_compiles_and_prints_what_the_page_shows(Page, block);
}
