using System.Globalization;
using System.Text.Json.Nodes;
using BlockStacking.Layout;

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
