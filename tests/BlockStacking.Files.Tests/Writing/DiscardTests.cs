namespace BlockStacking.Files.Tests.Writing;

// Discarding would cancel the writes of any test that ran beside these.
[CollectionDefinition(nameof(DiscardTests), DisableParallelization = true)]
[Collection(nameof(DiscardTests))]
public sealed class DiscardTests
{
    [Fact]
    public void Discarding_cancels_the_write_in_hand_and_no_later_one()
    {
        using var home = new TempFolder();
        var path = home.Write("plan.csv", "old");

        Assert.Throws<OperationCanceledException>(() => OutputFile.Write(path, stream =>
        {
            stream.Write("half of "u8);
            OutputFile.DiscardUnfinished();
            stream.Write("the new"u8);
        }));
        Assert.Equal([path], Directory.GetFiles(home.Root));
        Assert.Equal("old", File.ReadAllText(path));

        OutputFile.WriteText(path, "new");
        Assert.Equal("new", File.ReadAllText(path));
    }
}
