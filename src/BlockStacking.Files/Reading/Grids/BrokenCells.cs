namespace BlockStacking.Files.Reading;

/// <summary>Cells that hold an error. They must not pass for empty, since an empty production rate has a meaning of its own.</summary>
internal static class BrokenCells
{
    /// <summary>Stands for a formula that was saved without its value.</summary>
    public const string Uncalculated = "#UNCALCULATED";

    /// <summary>Stands for an error whose name the workbook does not give.</summary>
    public const string Unnamed = "#ERROR";

    /// <summary>What is wrong with a cell that shows this text; null if it is not a spreadsheet's error.</summary>
    public static (string Cause, string Remedy)? Explain(string text) => text switch
    {
        Uncalculated =>
            ("The cell holds a formula that was never calculated.", "Open the workbook in a spreadsheet program, recalculate and save it."),
        Unnamed => ("The cell holds an error.", "Mend its formula."),
        "#N/A" or "#REF!" or "#VALUE!" or "#DIV/0!" or "#NAME?" or "#NUM!" or "#NULL!" or "#SPILL!" or "#CALC!" =>
            ($"The cell holds the error {text}.", "Mend its formula."),
        _ => null,
    };
}
