using System.Globalization;
using BlockStacking.Files.Reading;
using CsCheck;
using static BlockStacking.Files.Tests.Reading.Samples;

namespace BlockStacking.Files.Tests.Reading;

/// <summary>The short cuts that make a long log quick must give what the general way gives.</summary>
public class QuickPathTests
{
    private static readonly Gen<string> MarkedDigits = Gen.Select(
        Gen.Int[0, 9].Array[1, 18],
        Gen.Int[0, 18],
        Gen.OneOf(".", ","),
        (digits, place, mark) => string.Concat(digits).Insert(Math.Min(place, digits.Length), mark));

    [Fact]
    public void Texts_that_differ_only_in_length_or_at_one_end_are_kept_apart()
    {
        const string Longest = "123456789012345678";
        string[] texts = ["", "\0", "A", "A\0", "\0A", Longest, $"9{Longest[1..]}", $"{Longest}9", $"9{Longest}", "é", "è", "Aé"];
        var cache = new TextCache<string>(text => text);

        Assert.Equal([.. texts, .. texts], texts.Concat(texts).Select(text => cache[text]), StringComparer.Ordinal);
    }

    // A plus sign sends a number the general way.
    [Fact]
    public void Digits_with_one_mark_are_read_to_the_bit() => MarkedDigits.Check(
        text =>
        {
            var general = NumberText.Read($"+{text}");

            Assert.Equal(general, NumberText.Read(text));
            Assert.Equal(new Readings(-general.First, -general.Second), NumberText.Read($"-{text}"));
        },
        count: 5_000);

    [Theory]
    [InlineData("HH:mm:ss.fffzzz")]
    [InlineData("H:mm:ss.fff zzz")]
    [InlineData("h:mm:ss.fff tt zzz")]
    [InlineData("hh:mm:ss,fffttzzz")]
    public void A_time_of_day_is_moved_to_UTC(string format)
    {
        var clocks = new ClockText();
        Gen.Select(Gen.Int[0, 86_399_999], Gen.Int[-24, 28]).Check(
            test =>
            {
                var (milliseconds, halfHours) = test;
                var local = new DateTimeOffset(2026, 1, 1, 0, 0, 0, TimeSpan.FromMinutes(30 * halfHours)).AddMilliseconds(milliseconds);
                var text = local.ToString(format, CultureInfo.InvariantCulture);

                lock (clocks)
                {
                    Assert.Equal((milliseconds / 1e3) - (1_800 * halfHours), clocks.Read(text), 1e-6);
                }
            },
            count: 1_000);
    }

    [Theory]
    [InlineData("12:05 AM", 300)]
    [InlineData("12:05 PM", 43_500)]
    [InlineData("9:05", 32_700)]
    [InlineData("09:05:07Z", 32_707)]
    [InlineData("09:05 UTC", 32_700)]
    [InlineData("24:00", double.NaN)]
    [InlineData("9:60", double.NaN)]
    [InlineData("9:005", double.NaN)]
    [InlineData("9:05:", double.NaN)]
    [InlineData("13:05 AM", double.NaN)]
    [InlineData("9:05 pallets", double.NaN)]
    public void A_clock_is_read_or_refused(string text, double seconds) => Assert.Equal(seconds, new ClockText().Read(text));

    [Theory]
    [InlineData("\"A,1\",\"7\"", "A,1")]
    [InlineData(" \"A\" ,7", "A")]
    [InlineData("\"12\"\" pipe\",\"7\"", "12\" pipe")]
    [InlineData("12\" pipe,\"7\"", "12\" pipe")]
    [InlineData("\"A\",\"7\",\"\"", "A")]
    public void A_cell_may_be_quoted_in_any_way(string row, string name)
    {
        var inventory = Read($"sku,stock|{row}");

        Assert.Equal(name, inventory.Loads.Single().Name);
        Assert.Equal([7], MeanStocks(inventory));
    }

    [Fact]
    public void Rows_of_one_moment_keep_their_order_when_the_newest_come_first()
    {
        var history = Read("day,sku,quantity|2,A,-1|1,A,5|1,B,3|1,A,-2|0,B,1").History;

        Assert.Equal([1, 5, 3, -2, -1], history.Changes.Select(change => change.Pallets));
    }

    [Fact]
    public void A_total_is_told_from_a_time_that_ends_in_a_letter()
    {
        var inventory = Read(
            "time,sku,quantity|2026-01-01 6:00 AM,A,4|2026-01-01 6:00 PM,A,-1|2026-01-01 Total,A,3|2026-01-02 6:00 AM,A,-3");

        Assert.Equal([3.5], MeanStocks(inventory));
    }
}
