using System.Globalization;
using System.Text;
using BlockStacking.Cli;

// The same digits and decimal point in every locale.
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

return await Tool.RunAsync(args, Console.Out, Console.Error, CancellationToken.None);
