namespace BlockStacking.Files.Reading;

/// <summary>
/// Every sentence of the reader that names a flag or a command, each after its twin for a page or a notebook. One that only
/// says how to type a choice has no twin, since the choice stands beside it there.
/// </summary>
internal static class Advice
{
    // Which table it is.
    public static Sentence ChooseSheets => OnlyWithFlags("--sheet NAME chooses, and may be repeated.");

    public static Sentence NameNoSheet => new("Choose no sheet.", "Leave out --sheet.");

    public static Sentence NameSheet(string sheets) => new($"Choose one of {sheets}.", $"Give --sheet one of {sheets}.");

    public static Sentence GiveDetailsApart => new(
        "Give parts of one history together. A table of stack heights, pack sizes or opening stock goes in as the SKU details.",
        "Give parts of one history together. A table of stack heights, pack sizes or opening stock goes after --sku-details.");

    public static Sentence NameNeededColumns => new(
        "A table needs a column of SKUs, and one of batch sizes, of stock on hand, or of movements with their dates. If it has "
        + "them, say which is which.",
        "A table needs a column of SKUs, and one of batch sizes, of stock on hand, or of movements with their dates. If it has "
        + "them, name each, as in --column stock=HEADER or --column batch=HEADER.");

    public static Sentence SaveAsUtf8 => new(
        "Save it as \"CSV UTF-8\", or name its encoding.",
        "Save it as \"CSV UTF-8\", or name its encoding with --encoding, such as --encoding windows-1251.");

    public static Sentence EncodingGuessed(string name) => new(
        $"The file is not UTF-8, so it was read as {name}. If names look wrong, save it as \"CSV UTF-8\".",
        $"The file is not UTF-8, so it was read as {name}. If names look wrong, give --encoding.");

    public static Sentence NameEncoding =>
        new("Give a name such as utf-8, windows-1251 or shift_jis.", "Give --encoding a name such as utf-8, windows-1251 or shift_jis.");

    public static Sentence PlanBatches(ReadingChoice choice) => OnlyWithFlags($"{choice} plans those instead.");

    public static Sentence PlanStock(ReadingChoice choice) => OnlyWithFlags($"{choice} plans that stock instead.");

    public static Sentence PlanAsCounts(ReadingChoice choice) => OnlyWithFlags($"{choice} plans them as counts instead.");

    public static Sentence ConfirmStays(ReadingChoice choice) =>
        OnlyWithFlags($"{choice} confirms this, and --column time_out= denies it.");

    public static Sentence ConfirmOneList => OnlyWithFlags("--column time= confirms this.");

    public static Sentence ChoosePolicy => new("Choose the policy of reorder points.", "Give --policy reorder-point.");

    public static Sentence ChooseNoPolicy => new(
        "Choose no policy, or say which column holds the batch sizes.",
        "Leave out --policy, or name the batch sizes with --column batch=HEADER.");

    // Which column holds what.
    public static Sentence NameExistingColumn => new("Choose one of them.", "Give --column one of them.");

    public static Sentence AddOrNameColumn(Field field) =>
        new("Add it, or say which column holds it.", $"Add it, or name it with --column {field}=HEADER.");

    public static Sentence NameStock => new("Say which column holds it.", "Name one with --column stock=HEADER.");

    public static Sentence CheckColumns => new("Check what each column was read as.", "Check the columns, with blockstack inspect.");

    public static Sentence ConfirmReading(ReadingChoice choice) => OnlyWithFlags($"{choice} confirms the reading.");

    public static Sentence Confirm(ReadingChoice choice) => OnlyWithFlags($"{choice} confirms this.");

    public static Sentence ConfirmOrCorrect(ReadingChoice choice) =>
        OnlyWithFlags($"{choice} confirms this, and another header there corrects it.");

    public static Sentence Change(ReadingChoice choice) => OnlyWithFlags($"{choice} changes this.");

    public static Sentence NameSku(ReadingChoice choice) => OnlyWithFlags($"If that holds the SKU, give {choice}.");

    public static Sentence NameVariants(ReadingChoice choice) => OnlyWithFlags($"If each needs lanes of its own, give {choice}.");

    public static Sentence NameOrAddStock =>
        OnlyWithFlags("--column stock=HEADER confirms or changes this, and --inbound HEADER adds a column that it does not include.");

    public static Sentence NameOpeningOrClosing(ReadingChoice opening, ReadingChoice closing) =>
        OnlyWithFlags($"If it is each SKU's stock before the first, give {opening}; if after the last, {closing}.");

    public static Sentence NameClosing(ReadingChoice choice) => OnlyWithFlags($"If it is that after the last, give {choice}.");

    public static Sentence NameUnusedNumbers(IEnumerable<Field> fields) => OnlyWithFlags(
        $"Name such a column with {string.Join(" or ", fields.Select(field => $"--column {field}=HEADER"))}, "
        + "or leave HEADER empty to confirm that there is none.");

    public static Sentence NameFlows => OnlyWithFlags(
        "If such a column moves stock, add it with --inbound HEADER or --outbound HEADER; --neutral HEADER confirms that it does not.");

    public static Sentence IgnoreFlow(string header) =>
        new("Another column may include them.", $"If another column includes them, give {Shell.Line("--neutral", header)}.");

    public static Sentence NameQuantity => OnlyWithFlags("--column quantity=HEADER names one.");

    public static Sentence IgnoreColumn(Field field) => new(
        "If the column holds something else, say that it is not used.",
        $"If the column holds something else, give --column {field}=.");

    public static Sentence WriteClock => new(
        "Write it like 14:30, or say that the column is not used.",
        "Write it like 14:30, or ignore the column with --column time_of_day=.");

    // Which rows count.
    public static Sentence FilterByExistingColumn => new("Choose the rows by one of them.", "Give --where one of them.");

    public static Sentence NoRowSelected => new("No row meets your conditions.", "No row meets --where.");

    public static Sentence SkipHiddenRows => OnlyWithFlags("--skip-hidden-rows leaves them out.");

    public static Sentence LeaveOutStatus(ReadingChoice choice) =>
        new("One of these may mean that no stock moved.", $"If one of these means that no stock moved, leave it out, as in {choice}.");

    public static Sentence LeaveOutMarked(ReadingChoice choice) =>
        new("Some may have moved no stock.", $"If some moved no stock, leave them out, as in {choice}.");

    public static Sentence LeaveOutPlaceholders(ReadingChoice choice) => new(
        "They may be placeholders, or in another unit.",
        $"If these are placeholders or in another unit, leave each out, as in {choice}.");

    public static Sentence LeaveOutTotal(ReadingChoice choice) =>
        new("It may be a total.", $"If it is a total, leave it out with {choice}.");

    public static Sentence LeaveOutTotals(ReadingChoice choice) =>
        new("They may be totals all the same.", $"If they are totals, leave them out, as in {choice}.");

    public static Sentence LeaveOutSubtotals(ReadingChoice choice) =>
        new("Leave out each one that is a subtotal.", $"Leave out each one that is a subtotal, as in {choice}.");

    public static Sentence LeaveOutBareRows(ReadingChoice choice) =>
        new("They may be subtotals.", $"If they are subtotals, leave them out with {choice}.");

    public static Sentence LeaveOutTotalsOfSkus(string header) => Sentence.Join(
        "Their stock may count twice.",
        OnlyWithFlags($"If such rows leave a column empty, {Shell.Line("--where", $"{header}!=")} leaves them out."));

    public static Sentence LeaveOutRowsBelowTotal =>
        new("If they are none, delete them.", "If they are none, delete them or leave them out with --where.");

    public static Sentence KeepCancelled => OnlyWithFlags("If they did move stock, give --column status= or --column cancelled=.");

    public static Sentence Reason(string leftOut) => new(leftOut, leftOut == LeftOut.NotWanted ? "that --where does not select" : leftOut);

    public static Sentence ChooseSites(ReadingChoice one, ReadingChoice apart, ReadingChoice pooled) =>
        OnlyWithFlags($"{one} plans one, {apart} keeps their lanes apart, and {pooled} confirms the pooling.");

    public static Sentence PlanOneAtATime => new("Plan one at a time.", "Plan one at a time, with --where.");

    public static Sentence Offer(IEnumerable<ReadingChoice> choices) =>
        OnlyWithFlags(string.Join(' ', choices.Select(choice => $"If {choice.Meaning}, give {choice}.")));

    // What the cells mean.
    public static Sentence Override(string flag) => OnlyWithFlags($"{flag} overrides this.");

    public static Sentence AnswerTo(string flag) => new("your answer", flag);

    public static Sentence ConvertRate(string flag) => new(
        "Convert it to a rate per hour, day, week, month or year, and say which in the header.",
        $"Convert it to a rate per hour, day, week, month or year, and say which in the header or with {flag}.");

    public static Sentence GiveDailyOutput(ReadingChoice confirm) =>
        new("If it does not, give its output per day.", $"If it does not, give its output per day; {confirm} confirms it.");

    public static Sentence NameNoStackHeight => new(
        "It may count the layers on a pallet instead.",
        "If it counts the layers on a pallet, give --column stack_height= and --stack-height.");

    public static Sentence StackHeightUsedForAll(string column) => new(
        $"Your stack height was used for every SKU, and not column {column}.",
        $"--stack-height was used for every SKU, and not column {column}.");

    public static Sentence NameStackHeight(ReadingChoice choice) => OnlyWithFlags($"If that holds the pallets in a stack, give {choice}.");

    public static Sentence NameNoPalletHeight =>
        new("It may be that of a case or a piece.", "If it is that of a case or a piece, give --column pallet_height=.");

    public static Sentence AddDetail(Field field) => new(
        $"If it differs by SKU, add a {field} column, here or in the SKU details.",
        $"If it differs by SKU, add a {field} column, here or in --sku-details.");

    public static Sentence StackHeightFillsGaps(string skus) => new(
        $"The file gives stack heights, so yours was used only where it has none ({skus}).",
        $"The file gives stack heights, so --stack-height was used only where it has none ({skus}).");

    public static Sentence GivePackSize(ReadingChoice? column) => new(
        "They may be cases or pieces.",
        $"If they are cases or pieces, give --units-per-pallet N{(column is null ? "" : $" or {column}")}; "
        + "--units-per-pallet 1 confirms pallets.");

    public static Sentence CheckPackSize =>
        new("If these are cases or pieces, check the units on a pallet.", "If these are cases or pieces, check --units-per-pallet.");

    public static Sentence ConvertCases =>
        new("If these are cases, say how many make a pallet.", "If these are cases, give --units-per-pallet.");

    public static Sentence NameNoUnit => OnlyWithFlags("If not, give --column unit=.");

    public static Sentence OnePackSizeForAll(string units) => new(
        $"One number of units to a pallet was applied alike to SKUs counted in {units}.",
        $"--units-per-pallet was applied alike to SKUs counted in {units}.");

    public static Sentence GivePackSizes =>
        new("A table of SKU details can give each SKU its own.", "--sku-details can give each SKU its own.");

    public static Sentence DoNotDivide(ReadingChoice choice) => OnlyWithFlags($"If they are pallets already, give {choice}.");

    public static Sentence Divide(ReadingChoice choice) => OnlyWithFlags($"If they should be, give {choice}.");

    public static Sentence GiveBothPackSizes => new(
        "Give a column such as \"Cases per pallet\" and one of \"Pieces per case\", here or in the SKU details; or put all in one unit.",
        "Give a column such as \"Cases per pallet\" and one of \"Pieces per case\", here or in --sku-details; or put all in one unit.");

    // What the stock does.
    public static Sentence CarryCounts => OnlyWithFlags("If each row is a SKU's whole stock, --carry-counts keeps it until the next.");

    public static Sentence CountsCarried(string skus) => new(
        $"The stock of {skus} is kept after their last rows, as you chose.",
        $"--carry-counts keeps the stock of {skus} after their last rows.");

    public static Sentence NameDirections => OnlyWithFlags("--inbound, --outbound and --neutral settle what a word means.");

    public static Sentence NameDirectionColumn => new(
        "Say which other column holds the direction, or that none does.",
        "Name each with --inbound, --outbound or --neutral; or give another column with --column direction=HEADER.");

    public static Sentence RepeatStore => OnlyWithFlags("--store may be repeated.");

    public static Sentence NameStore => OnlyWithFlags("--store NAME says which is the warehouse.");

    public static Sentence PreferOpeningStock => new(
        "Stock that never moved is then not seen, so an opening_stock column, here or in the SKU details, is better.",
        "Stock that never moved is then not seen, so an opening_stock column, here or in --sku-details, is better.");

    public static Sentence GiveOpeningStock => new(
        "If the warehouse was not, give opening_stock in a column or in the SKU details.",
        "If the warehouse was not, give opening_stock in a column or in --sku-details.");

    public static Sentence CountFromOwnDates(ReadingChoice choice) => OnlyWithFlags($"{choice} counts each from its own date.");

    private static Sentence OnlyWithFlags(string text) => new("", text);
}
