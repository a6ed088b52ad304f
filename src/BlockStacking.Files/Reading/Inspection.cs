using BlockStacking.Files.Reading;
using BlockStacking.Planning;

namespace BlockStacking.Files;

/// <summary>How files were read and what they add up to, with whatever still stands between them and a plan.</summary>
public sealed class Inspection
{
    private readonly IReadOnlyList<Remark> remarks;
    private readonly Func<Inspection, Inventory>? build;
    private Voice voice = Voice.WithFlags;

    /// <param name="remarks">What there is to tell.</param>
    /// <param name="build">Gives the inventory with an inspection's notes and warnings; null if there is none.</param>
    internal Inspection(IReadOnlyList<Remark> remarks, Func<Inspection, Inventory>? build = null)
    {
        this.remarks = remarks;
        this.build = build;
        Inventory = build?.Invoke(this);
    }

    /// <summary>The inventory; null while there are <see cref="Problems"/> or <see cref="Questions"/>.</summary>
    public Inventory? Inventory { get; private set; }

    /// <summary>Which kind of table it is; null if no table was recognised.</summary>
    public InventoryKind? Kind { get; internal init; }

    /// <summary>
    /// Rows, SKUs, dates and pallets on hand, in one line. It is known as soon as nothing but the stacks' heights is open.
    /// </summary>
    public string? Overview { get; internal init; }

    /// <summary>The mean stock, to compare with what a choice gives; null without an <see cref="Overview"/>.</summary>
    public double? PalletsOnHand { get; internal init; }

    /// <summary>The pallets at the start, in, out and at the end; null for a table of SKUs, or without an <see cref="Overview"/>.</summary>
    public StockBalance? Balance { get; internal init; }

    /// <summary>The options, with the columns, date order and decimal mark that were found. <see cref="ReadingFile"/> saves them.</summary>
    public ReadOptions Reading { get; internal init; } = new();

    /// <summary>Every column, used or not.</summary>
    public IReadOnlyList<ColumnMeaning> Columns { get; internal init; } = [];

    /// <summary>The first rows of up to twelve tables, as the files have them.</summary>
    internal IReadOnlyList<TablePreview> Previews { get; init; } = [];

    /// <summary>The rows below the header that are not part of the inventory, by reason.</summary>
    public IReadOnlyList<RowsLeftOut> LeftOut =>
        [.. Files.Reading.LeftOut.In(remarks).Select(rows => rows with { Reason = voice.Reason(rows.Reason) })];

    /// <summary>What was converted or skipped, where there is no doubt about it.</summary>
    public IReadOnlyList<string> Notes => [.. remarks.Notes.Select(voice.Note)];

    /// <summary>The <see cref="Doubts"/> as sentences.</summary>
    public IReadOnlyList<string> Warnings => [.. Doubts.Select(doubt => doubt.Warning)];

    /// <summary>What could change the answer, with the choices that settle it. Those that move it most come first.</summary>
    public IReadOnlyList<ReadingQuestion> Doubts => [.. remarks.Doubts.Select(voice.Question)];

    /// <summary>What is wrong in the file, or in the options.</summary>
    public IReadOnlyList<InputProblem> Problems => [.. remarks.Problems.Select(voice.Problem)];

    /// <summary>What the file leaves open, and an option can settle.</summary>
    public IReadOnlyList<ReadingQuestion> Questions => [.. remarks.Questions.Select(voice.Question)];

    /// <summary>
    /// The same for a page or a notebook: no note, doubt, question or problem names a flag. A remedy that only said how to type
    /// a choice is empty. Its <see cref="Inventory"/> has the same stock and these words, and so has any plan that is made of it.
    /// </summary>
    public Inspection WithoutFlags()
    {
        var plain = (Inspection)MemberwiseClone();
        plain.voice = Voice.Plain;
        plain.Inventory = build?.Invoke(plain);
        return plain;
    }

    /// <summary>All of this as JSON, as <c>blockstack inspect --json</c> prints it.</summary>
    public string ToJson() => InspectionJson.Of(this);
}
