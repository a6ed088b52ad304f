using BlockStacking.Cli.Terminal;
using BlockStacking.Planning;

namespace BlockStacking.Cli.Options;

/// <summary>What the user's file and options describe.</summary>
/// <param name="Name">The file's name, without its folder.</param>
/// <param name="Inventory">What is stored.</param>
/// <param name="Warehouse">The aisle in pallets, and the clear height in the unit of the pallet heights.</param>
/// <param name="Footprint">The real size of a floor position, if given.</param>
/// <param name="Saving">Writes the command's files. It remembers if the reading could not be saved.</param>
internal sealed record Input(string Name, Inventory Inventory, Warehouse Warehouse, Footprint? Footprint, Saving Saving);
