using System.Text;
using BlockStacking.Cli.Terminal;

namespace BlockStacking.Cli.Tests;

// It changes the console of the whole test process.
[CollectionDefinition(nameof(Utf8ConsoleTests), DisableParallelization = true)]
[Collection(nameof(Utf8ConsoleTests))]
public class Utf8ConsoleTests
{
    [Fact]
    public void The_console_gets_its_code_page_back()
    {
        var testRunners = Console.OutputEncoding;
        try
        {
            Console.OutputEncoding = Encoding.Latin1;

            using (new Utf8Console())
            {
                Assert.Equal(65001, Console.OutputEncoding.CodePage);
            }

            Assert.Equal(28591, Console.OutputEncoding.CodePage);
        }
        finally
        {
            Console.OutputEncoding = testRunners;
        }
    }
}
