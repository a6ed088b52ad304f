using BlockStacking.Files.Writing;

namespace BlockStacking.Files.Reading;

/// <summary>Version 1 of what <c>blockstack inspect --json</c> prints.</summary>
internal static class InspectionJson
{
    public static string Of(Inspection inspection) => JsonOutput.Text(json =>
    {
        json.Number("schema", 1L);
        json.Text("kind", inspection.Kind?.ToString().ToLowerInvariant());
        json.Text("overview", inspection.Overview);
        json.Number("pallets_on_hand", inspection.PalletsOnHand);
        json.Object("balance", inspection.Balance, balance =>
        {
            json.Number("opening", balance.Opening);
            json.Number("in", balance.In);
            json.Number("out", balance.Out);
            json.Number("closing", balance.Closing);
        });
        json.Objects("columns", inspection.Columns, column => Write(json, column));
        json.Objects("left_out", inspection.LeftOut, rows =>
        {
            json.Text("reason", rows.Reason);
            json.Number("count", (long)rows.Count);
            json.Numbers("rows", rows.Rows);
        });
        json.Texts("notes", inspection.Notes);
        json.Texts("warnings", inspection.Warnings);
        json.Objects("problems", inspection.Problems, problem => Write(json, problem));
        json.Objects("questions", inspection.Questions, question => Write(json, question));
        json.Objects("doubts", inspection.Doubts, doubt => Write(json, doubt));
    });

    private static void Write(JsonOutput json, ReadingQuestion question)
    {
        json.Text("code", question.Code);
        Write(json, question.Problem);
        json.Objects("choices", question.Choices, choice =>
        {
            json.Text("meaning", choice.Meaning);
            json.Texts("arguments", choice.Arguments);
            json.Flag("needs_value", choice.NeedsValue);
            if (choice.PalletsOnHand is { } pallets)
            {
                json.Number("pallets_on_hand", pallets);
                json.Number("sample_rows", (long?)choice.SampleRows);
            }
        });
    }

    private static void Write(JsonOutput json, ColumnMeaning column)
    {
        json.Text("table", column.Table);
        json.Text("letter", column.Letter);
        json.Text("header", column.Header);
        json.Text("field", column.Field);
        json.Text("reason", column.Reason);
        json.Texts("examples", column.Examples);
    }

    private static void Write(JsonOutput json, InputProblem problem)
    {
        json.Text("cause", problem.Cause);
        json.Text("remedy", problem.Remedy);
        json.Number("row", (long?)problem.Row);
        json.Text("column", problem.Column);
        json.Text("sku", problem.Sku);
        json.Text("field", problem.Field);
    }
}
