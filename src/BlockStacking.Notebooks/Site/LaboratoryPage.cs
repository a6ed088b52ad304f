using System.Text.Json;
using BlockStacking.Notebooks.Live;
using BlockStacking.Notebooks.Markup;
using BlockStacking.Reports;

namespace BlockStacking.Notebooks.Site;

/// <summary>The page on which a reader sets one SKU's numbers. It opens with its figures drawn, and loads .NET at the first change.</summary>
internal static class LaboratoryPage
{
    public const string Name = "laboratory";

    private const string Title = "The laboratory";

    public static SitePage Create() => new(Name, Title, Html.Of($"""
        <h1>{Title}</h1>
        <p>Set a product’s numbers and a lane depth, then press Play to watch a batch fill its lanes and leave them.</p>
        <form class="laboratory" aria-label="Settings" data-packs="{JsonSerializer.Serialize(BrowserRuntime.Libraries.Addresses)}" novalidate>
        {Laboratory.Settings.Select(Field)}
        <p><button class="primary">Draw</button> <button type="button" class="copy-link">Copy link</button>
        <progress aria-label="Progress" hidden></progress> <span class="status" role="status"></span></p>
        </form>
        <div class="outputs">{Laboratory.AtFirst.Results()}</div>
        <p class="origin">Pallets arrive and leave at even intervals, a lane pays for half its aisle, and stacks reach the ceiling.
        The finite model is the paper’s, and allows for the production rate. The infinite model is the classical one, and takes
        a batch to arrive at once. Waste and utilization are counted pallet by pallet over a whole cycle.</p>
        """));

    private static Html Field(Laboratory.Setting setting) => Html.Of($"""
        <label>{setting.Label}<input type="number" name="{setting.Name}" value="{setting.AtFirst}" min="0"
         step="{(setting.IsWhole ? "1" : "any")}" autocomplete="off"><small>{setting.Unit}</small><small class="problem"></small></label>
        """);
}
