using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace BlockStacking.Files;

/// <summary>One of the study's CSV files. Every row ends with the size of the study, so that a quick one cannot pass for full.</summary>
internal sealed record StudyTable(string FileName, string[] Columns, IEnumerable<object[]> Rows)
{
    public string ToCsv(string size)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        using var csv = new CsvWriter(text, new CsvConfiguration(CultureInfo.InvariantCulture) { NewLine = "\n" });
        WriteLine([.. Columns, "size"]);
        foreach (var row in Rows)
        {
            WriteLine([.. row, size]);
        }

        csv.Flush();
        return text.ToString();

        void WriteLine(object[] values)
        {
            foreach (var value in values)
            {
                csv.WriteField(FormattableString.Invariant($"{value:0.######}"));
            }

            csv.NextRecord();
        }
    }
}
