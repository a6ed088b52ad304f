using System.Globalization;
using BlockStacking.Reports.Lessons;

namespace BlockStacking.Reports.Tests;

public class HallPictureTests
{
    private static readonly Warehouse Hall = new(aisle: 3);
    private static readonly Sku Water = new("Water", batch: 120, demandRate: 1, stackHeight: 3);

    // A lane three high and four deep has 12 places.
    [Theory]
    [InlineData(0, 0, 0)]
    [InlineData(1, 1, 11)]
    [InlineData(24, 2, 0)]
    [InlineData(31, 3, 5)]
    public void It_shows_every_pallet_lane_and_empty_place(int pallets, int lanes, int empty)
    {
        var picture = new HallSvg(HallPicture.Of(Hall, depth: 4, (Water, pallets)).Svg);

        Assert.Equal((pallets, lanes, empty), (picture.Pallets, picture.Lanes, picture.EmptyPlaces));
    }

    [Fact]
    public void SKUs_do_not_share_a_lane()
    {
        var glass = new Sku("<b>Glass</b>", batch: 9, demandRate: 1, stackHeight: 2, palletHeight: 0.6);

        var picture = new HallSvg(HallPicture.Of(Hall, depth: 4, (Water, 1), (glass, 1)).Svg);

        Assert.Equal((2, 11 + 7), (picture.Lanes, picture.EmptyPlaces));
    }

    [Theory]
    [InlineData(0, 5)]
    [InlineData(4, -1)]
    [InlineData(4, int.MaxValue)]
    [InlineData(int.MaxValue, 1)]
    public void What_cannot_be_drawn_is_refused(int depth, int pallets) =>
        Assert.Throws<InvalidInputException>(() => HallPicture.Of(Hall, depth, (Water, pallets)));

    [Fact]
    public void The_manuals_picture_is_the_librarys_in_any_locale()
    {
        var before = CultureInfo.CurrentCulture;
        var commas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        commas.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo.CurrentCulture = commas;
        try
        {
            var saved = File.ReadAllText(Repository.PathOf("docs", "images", "hall.svg"));

            Assert.Equal(saved.TrimEnd().ReplaceLineEndings(), HallPicture.Labelled().Svg.ReplaceLineEndings());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
