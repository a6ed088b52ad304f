using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>What the <see cref="Interpreter"/>'s steps are made of. Each leaves its reading as it is, and gives another.</summary>
internal static class Decisions
{
    private const int MostChoices = 8;

    extension(TableReading reading)
    {
        public TableReading As(InventoryKind? kind) => reading with { Kind = kind };

        public TableReading AddClaim(Field field, Column column, int distance) =>
            reading with { Claims = reading.Claims.With(field, column, distance) };

        public TableReading DropClaims(Field field, Func<Column, bool> isWrong) =>
            reading with { Claims = reading.Claims.Without(field, isWrong) };

        public TableReading AddFlow(Column column, int sign) =>
            reading with { Flows = [.. reading.Flows, new Flow(reading.Table[column.Index], sign)] };

        public TableReading Assign(Field field, Column column, string reason)
        {
            var isNamed = reading.Claims.WasAsked(field) && reading.Claims.All(field).Contains(column);
            var why = column == reading.StandIn ? "it is a guess" : reason;
            return reading.With(field, column).Explain(column, field, isNamed ? "you named it" : why);
        }

        /// <summary>Gives the field a column that only its values speak for. If the user has said what the table is, offers it.</summary>
        public TableReading Infer(Field field, Column column, string reason) =>
            reading.Claims.IsExplicit ? reading.Offer(field, column, reason) : reading.Assign(field, column, reason);

        public TableReading Offer(Field field, Column column, string reason)
        {
            var cause = $"Column {column.Shown} was not read as {field}, since you did not name it. But {reason}.";
            var naming = reading.Instead(field, column) with { IsAsLikely = true };
            var isOpen = !reading.Claims.WasAsked(field) && !reading.Claims.WasRefused(field);
            return isOpen ? reading.Doubt(Topic.UnnamedColumn, field, column, cause, naming) : reading;
        }

        /// <summary>Takes a field's column away, and with it the questions and the guess about that field.</summary>
        public TableReading Release(Field field, string? reason) => reading[field] is { } column
            ? reading.With(field, null).Explain(column, null, reason) with { Remarks = reading.Remarks.Without(field) }
            : reading;

        /// <summary>Gives the field its best column, and asks if two are as good.</summary>
        /// <param name="field">The field.</param>
        /// <param name="claimedAs">The field whose headers the column bears, if another.</param>
        /// <param name="among">Which columns may be taken.</param>
        public TableReading Take(Field field, Field? claimedAs = null, Func<Column, bool>? among = null)
        {
            var claims = reading.Claims;
            claimedAs = claims.WasAsked(field) ? field : claimedAs ?? field;
            var best = claims.WasRefused(field) ? [] : claims.Best(claimedAs, claims.WasAsked(field) ? null : among);
            if (best is not [var column, ..])
            {
                return reading;
            }

            var isLoose = claims.Distance(claimedAs, column) >= Claim.Loose;
            var matters = field.IsNumber || field == Field.Sku || field == Field.Time || field == Field.Direction;
            if (matters && !best.Skip(1).All(other => AreAlike(reading.Table, column, other, field)))
            {
                var unknown = isLoose && field.IsNumber ? reading.Unknown : [];
                var labels = string.Join(" and ", best.Take(MostChoices).Select(other => other.Label));
                var others = field == Field.Time ? OtherUsesOfDates(reading) : [];
                reading = reading.AskWhich(field, best.Concat(unknown), $"Columns {labels} could each be this field.", others);
            }

            reading = reading.Assign(field, column, isLoose ? "its header suggests it, and its values fit" : "its header says so");
            var guess = $"Column {column.Label} was read as {field}, though its header is not a known one.";
            return matters && isLoose && !reading.Remarks.IsAskingAbout(field)
                ? reading.Doubt(Topic.GuessedColumn, field, column, guess)
                : reading;
        }

        /// <summary>Gives the field the column that the user named for it, and never one of our own choice.</summary>
        public TableReading TakeIfNamed(Field field) => reading.Claims.WasAsked(field) ? reading.Take(field) : reading;

        public TableReading Tell(Remark remark) => reading with { Remarks = [.. reading.Remarks, remark] };

        /// <summary>Doubts what was decided for a field. The user may confirm it, or take a rival.</summary>
        public TableReading Doubt(Topic topic, Field field, Column about, string cause, params IEnumerable<ReadingChoice> rivals) =>
            reading.Tell(Remark.Doubt(topic, new Spot(about.Label, field.Name), cause, rivals.Prepend(reading.Confirm(field))));

        /// <summary>Asks which of some columns holds a field.</summary>
        public TableReading AskWhich(Field field, IEnumerable<Column> columns, string cause, params IEnumerable<ReadingChoice> others)
        {
            var choices = columns.Take(MostChoices).Select(one => reading.Choice(field, one, $"column {one.Shown}"));
            return reading.Ask(Topic.WhichColumn, field, cause, choices.Concat(others));
        }

        public TableReading Ask(Topic topic, Field? field, string cause, IEnumerable<ReadingChoice> choices) =>
            reading.Tell(Remark.Question(topic, new Spot(Field: field?.Name), cause, choices));

        /// <summary>Says why the columns make no table that can be read.</summary>
        public TableReading Refuse(string cause, string remedy, Field? field = null, string? flag = null) =>
            reading.Tell(Remark.Problem(new Spot(Field: field?.Name), cause, remedy, flag));
    }

    private static IEnumerable<ReadingChoice> OtherUsesOfDates(TableReading reading) =>
        DirectionColumns.Exist(reading) ? StayColumns.Choices(reading) : [.. StayColumns.Choices(reading), CountColumns.OneListChoice];

    // A code and its name tell the same SKUs apart, so either will do.
    private static bool AreAlike(FoundTable table, Column first, Column second, Field field)
    {
        var pairs = table.Sample.Select(row => (First: row.Text(first.Index), Second: row.Text(second.Index))).Distinct().ToList();
        var isOneToOne = pairs.DistinctBy(pair => pair.First).Count() == pairs.Count
            && pairs.DistinctBy(pair => pair.Second).Count() == pairs.Count;
        return field == Field.Sku ? isOneToOne : pairs.TrueForAll(pair => pair.First == pair.Second);
    }
}
