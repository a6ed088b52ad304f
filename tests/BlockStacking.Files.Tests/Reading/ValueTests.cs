using System.Globalization;
using BlockStacking.Files.Reading;
using CsCheck;
using static BlockStacking.Files.Tests.Reading.Samples;

namespace BlockStacking.Files.Tests.Reading;

public class ValueTests
{
    private const double None = double.NaN;

    [Theory]
    [InlineData("1,250", 1250, 1.25)]
    [InlineData("0,250", None, 0.25)]
    [InlineData("1250,500", None, 1250.5)]
    [InlineData("1.250.000", None, 1_250_000)]
    [InlineData("12,34,567.5", 1_234_567.5, None)]
    [InlineData("(4)", -4, -4)]
    [InlineData("4.5-", -4.5, None)]
    [InlineData("\u22124", -4, -4)]
    [InlineData("１２", 12, 12)]
    [InlineData("1,2,3", None, None)]
    [InlineData("1 2", None, None)]
    [InlineData("NaN", None, None)]
    [InlineData("Infinity", None, None)]
    [InlineData("1e999", None, None)]
    [InlineData("12%", None, None)]
    public void A_number_has_a_reading_for_each_mark_that_fits(string text, double withPoint, double withComma) =>
        Assert.Equal(new Readings(withPoint, withComma), NumberText.Read(text));

    [Fact]
    public void Any_formatted_number_reads_back_under_its_own_mark() =>
        Gen.Select(Gen.Long[-9_999_999_999, 9_999_999_999], Gen.Int[0, 5], Gen.Bool, Gen.Int[0, 3], Gen.OneOf(0, 1, 3)).Check(
            test =>
            {
                var (digits, places, comma, grouping, negatives) = test;
                var value = digits / Math.Pow(10, places);
                var style = new NumberFormatInfo
                {
                    NumberDecimalSeparator = comma ? "," : ".",
                    NumberGroupSeparator = new[] { "", comma ? "." : ",", "\u202f", "’" }[grouping],
                    NumberNegativePattern = negatives,
                };

                Assert.Equal(value, NumberText.Read(value.ToString($"N{places}", style))[comma ? 1 : 0]);
            },
            count: 2_000);

    [Theory]
    [InlineData("yyyy-MM-dd", DateOrder.Dmy)]
    [InlineData("yyyy/M/d H:mm", DateOrder.Mdy)]
    [InlineData("yyyy-MM-ddTHH:mm:ss.fffZ", DateOrder.Dmy)]
    [InlineData("dd.MM.yyyy HH:mm:ss", DateOrder.Dmy)]
    [InlineData("d/M/yy", DateOrder.Dmy)]
    [InlineData("M/d/yyyy h:mm:ss tt", DateOrder.Mdy)]
    [InlineData("yy-MM-dd", DateOrder.Ymd)]
    [InlineData("d-MMM-yy", DateOrder.Mdy)]
    [InlineData("dddd, MMMM d, yyyy", DateOrder.Dmy)]
    [InlineData("ddd d MMM yyyy, HH:mm", DateOrder.Mdy)]
    public void Any_formatted_date_reads_back_under_its_own_order(string format, DateOrder order) =>
        Gen.Select(Gen.Int[0, 15_000], Gen.Int[0, 1_439]).Check(test =>
        {
            var moment = new DateTime(2000, 1, 1).AddDays(test.Item1).AddMinutes(format.Contains(':') ? test.Item2 : 0);

            var readings = new DateText().Read(moment.ToString(format, CultureInfo.InvariantCulture));

            Assert.Equal(moment, DateTime.MinValue.AddSeconds(readings[(int)order]));
        });

    [Theory]
    [InlineData("03/04/2026", "13/04/2026", 10)]
    [InlineData("03/04/2026", "03/14/2026", 10)]
    [InlineData("03.04.2026", "03.05.2026", 30)]
    [InlineData("3rd April 2026", "Sept 3, 2026", 153)]
    [InlineData("20260131", "20260201", 1)]
    [InlineData("2025-W52", "2026-W02", 14)]
    [InlineData("202552", "202602", 14)]
    [InlineData("2026-01", "Mar 2026", 59)]
    [InlineData("46100", "46107.5", 7.5)]
    [InlineData("2026-03-29T00:00+01:00", "2026-03-29T14:00+02:00", 13 / 24d)]
    public void Two_dates_lie_so_many_days_apart(string first, string second, double days)
    {
        var history = Read($"date;sku;quantity|{first};A;5|{second};A;-5").History;

        Assert.Equal(days, history.End - history.Start, 9);
    }

    [Fact]
    public void A_date_column_and_a_time_column_are_joined() =>
        Assert.Equal(0.75, Read("Date,Time,SKU,Qty|2026-01-01,06:00,A,5|2026-01-01,6:00 PM,A,-5").History.End);

    [Theory]
    [InlineData("03/04/2026", "05/04/2026", "'03/04/2026' is ambiguous. Give --date-order dmy (it is 3 April 2026), or --date-order mdy (it is 4 March")]
    [InlineData("13/04/2026", "04/13/2026", "different order from '13/04/2026' in row 2")]
    [InlineData("2026-02-27", "2026-02-30", "'2026-02-30' is not a date")]
    [InlineData("2026-02-27", "9999-12-31", "not between the years 1950 and 2199")]
    [InlineData("2026-02-27", "3 March", "'3 March' is not a date")]
    [InlineData("2026-02-27", "46100", "'46100' is a plain number, but row 2 has a date")]
    public void Doubtful_dates_are_refused(string first, string second, string cause) =>
        Assert.Contains(cause, Refusal($"date,sku,quantity|{first},A,5|{second},A,-5").Message);

    [Theory]
    [InlineData(DateOrder.Dmy, 2)]
    [InlineData(DateOrder.Mdy, 61)]
    public void The_option_settles_an_ambiguous_date(DateOrder order, double days) =>
        Assert.Equal(days, Read("date,sku,quantity|03/04/2026,A,5|05/04/2026,A,-5", TwoHigh with { DateOrder = order }).History.End);
}
