namespace BlockStacking.Files.Reading;

/// <summary>What the remarks of some steps come to. Each step adds its own, so that all is told at once.</summary>
internal static class Remarks
{
    public const int MostProblems = 1_000;
    public const string CheckColumns = "Check what each column was read as.";

    public static Remark Overflow =>
        Remark.Problem(default, $"Reading stopped after {Wording.Count(MostProblems, "problem")}.", "Mend these and run again.");

    extension(IEnumerable<Remark> remarks)
    {
        public List<Remark> Problems => [.. remarks.Where(remark => remark.Severity == Severity.Problem)];

        public List<Remark> Questions => remarks.Once(Severity.Question);

        public List<Remark> Doubts => remarks.Once(Severity.Doubt);

        public List<Remark> Notes => remarks.Once(Severity.Note);

        public bool HasProblems => remarks.Any(remark => remark.Severity == Severity.Problem);

        public bool StopReading => remarks.Any(remark => remark.Severity >= Severity.Question);

        /// <summary>Whether the stock is known. It is, without the height of its stacks.</summary>
        public bool LeaveStockKnown =>
            !remarks.HasProblems && remarks.Questions.All(question => question.Topic is Topic.StackHeight or Topic.PalletHeight);

        public bool IsAskingAbout(Field field) => remarks.Questions.Any(question => question.Spot.Field == field.Name);

        /// <summary>Without the questions and the guess about a field that turned out not to be needed.</summary>
        public List<Remark> Without(Field field) =>
            [.. remarks.WithoutGuess(field).Where(remark => remark.Severity != Severity.Question || remark.Spot.Field != field.Name)];

        /// <summary>Without the doubt that a field's header is not a known one.</summary>
        public List<Remark> WithoutGuess(Field field) =>
            [.. remarks.Where(remark => remark.Topic != Topic.GuessedColumn || remark.Spot.Field != field.Name)];

        private List<Remark> Once(Severity severity) =>
            [.. remarks.Where(remark => remark.Severity == severity).DistinctBy(remark => remark.Subject)];
    }
}
