using System.Globalization;
using System.Text.Json.Nodes;
using BlockStacking.Layout;
using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.WebAssembly.PlannerSteps;

/// <summary>A mistake in a hall, with the place at which the page marks it, if it has one.</summary>
internal sealed record HallMistake(InputProblem Problem, FloorPoint? At)
{
    public static List<HallMistake> AllOf(Hall hall)
    {
        var named = new List<FloorPoint>();
        try
        {
            HallChecks.Check(hall, place =>
            {
                named.Add(place);
                return place.ToString();
            });
            return [];
        }
        catch (InvalidInputException refusal)
        {
            // Mistakes that belong to no one part, such as walls that cross, name one place each.
            var problems = refusal.Problems;
            FloorPoint? Named(int index) => named.Count == problems.Count ? named[index] : null;
            return [.. problems.Select((problem, index) => new HallMistake(problem, MiddleOf(hall, problem.Field) ?? Named(index)))];
        }
    }

    /// <summary>Those of a completed drawing. A column in an aisle cuts off many lanes, so it is named in their place.</summary>
    public static List<HallMistake> OfLanes(Hall completed)
    {
        var mistakes = AllOf(completed);
        if (mistakes.Count == 0 || DrawnHall.ColumnsInAisles(completed) is not [var column, .. var others])
        {
            return mistakes;
        }

        var more = others.Count == 0 ? "." : $", as {(others.Count == 1 ? "does" : "do")} {Phrases.Count(others.Count, "other")}.";
        var problem = new InputProblem(
            $"The column at {column.Middle} stands in the aisle before a block of lanes{more}",
            Invariant($"Trucks need {completed.Aisle:0.##} {completed.Unit.Symbol()} clear. ")
            + "Move or deepen the block until the column stands in it, or check the columns' places.");
        return [new(problem with { Field = "lanes" }, column.Middle)];
    }

    public JsonObject ToJson()
    {
        var json = Reply.Problem(Problem);
        json["at"] = At is { } at ? Reply.Point(at) : null;
        return json;
    }

    /// <param name="hall">The hall.</param>
    /// <param name="field">A part has its list and its index, as in doors[2].</param>
    private static FloorPoint? MiddleOf(Hall hall, string? field)
    {
        if (field?.Split('[', ']') is not [var list, var number, ""])
        {
            return null;
        }

        var index = int.Parse(number, CultureInfo.InvariantCulture);
        return list switch
        {
            "outline" => hall.Outline.ElementAtOrDefault(index),
            "doors" => hall.Doors[index].At,
            "blocked" => Box.Of(hall.Blocked[index]).Middle,
            "clear" => Box.Of(hall.Clear[index]).Middle,
            "aisles" => Box.Of(hall.Aisles[index]).Middle,
            "walkways" => Box.Of(hall.Walkways[index]).Middle,
            "lanes" => Box.Of(hall.Lanes[index].Area).Middle,
            _ => null,
        };
    }
}
