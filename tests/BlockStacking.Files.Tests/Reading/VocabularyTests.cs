using System.Text.RegularExpressions;
using BlockStacking.Files.Reading;

namespace BlockStacking.Files.Tests.Reading;

public class VocabularyTests
{
    // A misspelt section would be loaded, and never looked at.
    [Fact]
    public void Every_section_is_of_a_field_or_is_one_that_English_has()
    {
        var english = File.ReadAllText(Repository.PathOf("src", "BlockStacking.Files", "Reading", "Vocabulary", "en.txt"));

        Assert.All(Vocabulary.SectionNames, name =>
        {
            var header = Regex.Match(name, "^header (.+) [1-5]$");
            Assert.True(
                header.Success
                    ? Field.Every.Any(field => field.Name == header.Groups[1].Value)
                    : name.StartsWith("time ", StringComparison.Ordinal) || english.Contains($"[{name}]"),
                name);
        });
    }

    [Fact]
    public void No_word_has_two_directions()
    {
        string[] directions = ["in", "out", "either", "neutral", "opening", "closing", "signed"];

        var counts = directions.SelectMany(direction => Vocabulary.Word(direction).Keys).CountBy(key => key);
        Assert.DoesNotContain(counts, pair => pair.Value > 1);
        Assert.Empty(Vocabulary.Cue("in").Keys.Intersect(Vocabulary.Cue("out").Keys));
    }
}
