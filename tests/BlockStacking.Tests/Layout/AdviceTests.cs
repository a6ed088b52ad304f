using BlockStacking.Layout;

namespace BlockStacking.Tests.Layout;

/// <summary>What a search offers besides its recommendation.</summary>
public class AdviceTests
{
    [Fact]
    public void Todays_layout_gets_one_that_is_no_worse_and_a_single_change()
    {
        // With the way in at the side, and no cross aisle but at the front, trucks go a long way round.
        var today = new FloorPlan(new Building(45, 40, 3), [.. Enumerable.Repeat(3, 10)]).ToHallPlan().Hall;
        var hall = today with { Doors = [new(new(4.5, 40), DoorUse.In), new(new(22.5, 0), DoorUse.Out)] };
        var answer = LayoutPlanner.Design(Examples.History(seed: 1), hall, Halls.Brief);
        var changed = answer.OneChange.Result.Layout.ToHallPlan().Hall;

        Assert.True(answer.NoWorse.Figures.TravelPerPallet < answer.Present.Figures.TravelPerPallet);
        Assert.True(answer.NoWorse.Figures.SpareFloor >= answer.Present.Figures.SpareFloor);
        Assert.True(answer.OneChange.Result.Figures.TravelPerPallet < answer.Present.Figures.TravelPerPallet);
        Assert.Single(changed.Aisles.Except(hall.Aisles));
        Assert.Empty(changed.Lanes.Except(hall.Lanes));
        HallInspector.AssertSound(changed);

        var chosen = answer.Choose(answer.OneChange.Result);
        Assert.Same(answer.OneChange.Result, chosen.Best);
        Assert.Equal(changed.Lanes.Count, chosen.Occupancy.Peak.Lanes.Count);
    }

    [Fact]
    public void A_search_hands_on_its_leader_and_ends_as_it_would_have()
    {
        var stock = Examples.History(seed: 1);
        var leaders = new List<LaneSet>();
        var watched = Halls.Search(stock, new Building(44, 26, 3), Halls.Brief with { BestSoFar = leaders.Add });
        var travels = leaders.ConvertAll(leader => Halls.Judge(stock, leader, Halls.Brief).Best.Figures.TravelPerPallet);

        Assert.InRange(leaders.Count, 2, 11);
        Assert.True(travels[^1] < travels[0]);
        Assert.Equal(Halls.Search(stock, new Building(44, 26, 3), Halls.Brief).Best.Figures, watched.Best.Figures);
    }

    [Fact]
    public void A_painting_may_have_a_title_an_exit_and_a_column_in_a_lane()
    {
        string[] rows =
            ["Hall B, revision 3", "", "##########", "#>>>..<<<#", "#>>>..<#<#", "#>>>..<<<#", "E........#", "#........#", "####D#####"];
        var plan = new HallPlan(Hall.FromGrid([.. rows.Select(row => new[] { row })], aisle: 2));

        Assert.Equal(16, plan.Positions);
        Assert.Equal(new Door(new(1, 2.5), DoorUse.Exit), plan.Hall.Doors[0]);
        Assert.Equal((1, 1), (plan.AisleCount, plan.CrossAisleCount));
    }

    [Fact]
    public void A_painting_in_colours_alone_is_told_to_add_a_legend() => Assert.Contains(
        "add a legend",
        Assert.Throws<InvalidInputException>(() => Hall.FromGrid([["", "", "I"], ["O", "", ""]], aisle: 1)).Message);
}
