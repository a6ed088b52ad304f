// @ts-check
// What the user can set. Each setting has the name of the tool's flag, and its value is the text that the flag would be given.

const metresPerFoot = 0.3048;

/**
 * How each kind of number is shown and written in each system: its unit on the page, its unit in a flag, and its size.
 * @type {Record<Quantity, Record<UnitSystem, { shown: string, written: string, size: number }>>}
 */
const quantities = {
  load: { m: { shown: "m", written: "m", size: 1 }, ft: { shown: "in", written: "in", size: 0.0254 } },
  length: { m: { shown: "m", written: "m", size: 1 }, ft: { shown: "ft", written: "ft", size: metresPerFoot } },
  speed: { m: { shown: "m/s", written: "m/s", size: 1 }, ft: { shown: "ft/s", written: "ft/s", size: metresPerFoot } },
  area: { m: { shown: "m²", written: "", size: 1 }, ft: { shown: "ft²", written: "", size: metresPerFoot ** 2 } },
  perArea: { m: { shown: "/m²", written: "", size: 1 }, ft: { shown: "/ft²", written: "", size: metresPerFoot ** -2 } },
  seconds: inBothSystems("s", "s"),
  hours: inBothSystems("h", "h"),
  pallets: inBothSystems("pallets"),
  percent: inBothSystems("%"),
  share: inBothSystems("%"),
  plain: inBothSystems(""),
};

/**
 * @param {string} shown
 * @param {string} written
 */
function inBothSystems(shown, written = "") {
  return { m: { shown, written, size: 1 }, ft: { shown, written, size: 1 } };
}

/** @type {Record<string, { name: string, metres: Pair }>} The width that faces the aisle, and the depth. */
const palletTypes = {
  industrial: { name: "Industrial, 1000 × 1200 mm", metres: [1, 1.2] },
  euro: { name: "Euro, 800 × 1200 mm", metres: [0.8, 1.2] },
  american: { name: "North American, 40 × 48 in", metres: [1.016, 1.2192] },
  asian: { name: "Asian, 1100 × 1100 mm", metres: [1.1, 1.1] },
  australian: { name: "Australian, 1165 × 1165 mm", metres: [1.165, 1.165] },
};

/** @type {Record<string, Setting>} */
const settingList = {
  "load-width": { label: "Load width", quantity: "load", hint: "Facing the aisle" },
  "load-depth": { label: "Load depth", quantity: "load", hint: "Along the lane" },
  "side-gap": { label: "Side gap", quantity: "load", hint: "Between lanes", typical: { m: 0.1, ft: 4 } },
  aisle: { label: "Aisle width", quantity: "length", typical: { m: 3.6, ft: 12 } },
  "stack-height": { label: "Stack height", quantity: "pallets", typical: { m: 3, ft: 3 } },
  "current-depth": { label: "Today’s depth", quantity: "pallets", hint: "To see the saving" },
  "depth-gap": { label: "Depth gap", quantity: "load", hint: "Between stacks" },
  "clear-height": { label: "Clear height", quantity: "length" },
  "min-depth": { label: "Shallowest lane", quantity: "pallets" },
  "max-depth": { label: "Deepest lane", quantity: "pallets" },
  percentile: { label: "Floor must suffice", quantity: "percent", hint: "Of the time" },
  method: {
    label: "Method",
    choices: [["", "Exact"], ["expected", "Expected: rates vary"], ["simulate", "Simulate: slow"], ["formula", "The paper’s formulas"]],
  },
  "demand-distribution": {
    label: "Demand, for a list of SKUs",
    choices: [["", "Steady, or nearly so"], ["exponential", "Random (Poisson)"]],
  },
  "separate-batches": { label: "Separate batches: never mix them in a lane" },
  "batch-gap": { label: "Batch gap", quantity: "hours", hint: "Arrivals this close are one batch" },
  growth: { label: "Growth in stock", quantity: "share" },
  depths: { label: "Different depths", quantity: "plain", hint: "At most" },
  "truck-speed": { label: "Truck speed", quantity: "speed", hint: "5 mph is 7.3 ft/s, 8 km/h is 2.2 m/s" },
  "handling-time": { label: "Handling time", quantity: "seconds", hint: "To lift or to set down" },
  "truck-cost": { label: "Truck cost, an hour", quantity: "plain" },
  "hours-per-day": { label: "Hours per day", quantity: "plain", hint: "That trucks work" },
  "overflow-cost": { label: "Overflow cost", quantity: "plain", hint: "A pallet, a day" },
  "floor-cost": { label: "Floor cost, a year", quantity: "perArea" },
  "wall-gap": { label: "Wall gap", quantity: "length", hint: "At walls and columns" },
  walkway: { label: "Walkway", quantity: "length", hint: "Its width, to each exit" },
  "truck-width": { label: "Truck width", quantity: "length" },
  "max-dead-end": { label: "Max dead end", quantity: "length" },
  "max-block-length": { label: "Max block length", quantity: "length" },
  "max-block-area": { label: "Max block area", quantity: "area" },
  "max-overflow": { label: "Max overflow", quantity: "share", hint: "Of pallet-time" },
  effort: { label: "Effort", quantity: "plain", hint: "2 searches twice as long" },
};

/** The settings that lanes and aisles are drawn to. */
const hallSettings = ["aisle", "load-width", "load-depth", "side-gap", "depth-gap"];

/**
 * @param {number} value As the page shows it.
 * @param {Quantity} quantity
 * @param {UnitSystem} unit
 */
function flagText(value, quantity, unit) {
  const number = quantity === "share" ? value / 100 : value;
  return number.toLocaleString("en-US", { useGrouping: false, maximumFractionDigits: 9 }) + quantities[quantity][unit].written;
}

/**
 * @param {string} text
 * @param {Quantity} quantity
 */
function shownValue(text, quantity) {
  return Number((parseFloat(text) * (quantity === "share" ? 100 : 1)).toPrecision(6));
}

/**
 * The values that we fill in.
 * @param {UnitSystem} unit
 * @param {string} pallet
 */
function typicalValues(unit, pallet) {
  const [width, depth] = palletTypes[pallet].metres.map((side) => Number((side / quantities.load[unit].size).toFixed(3)));
  /** @type {Record<string, string>} */
  const values = { "load-width": flagText(width, "load", unit), "load-depth": flagText(depth, "load", unit) };
  for (const [name, { typical, quantity }] of Object.entries(settingList)) {
    if (typical && quantity) values[name] = flagText(typical[unit], quantity, unit);
  }
  return values;
}

/**
 * @param {Record<string, string>} values
 * @param {UnitSystem} from
 * @param {UnitSystem} to
 */
function convertedValues(values, from, to) {
  return Object.fromEntries(Object.entries(values).map(([name, text]) => {
    const { quantity } = settingList[name];
    if (!quantity) return [name, text];
    const factor = quantities[quantity][from].size / quantities[quantity][to].size;

    // Lanes that are drawn to a load must still hold it, so next to nothing is rounded away.
    return [name, factor === 1 ? text : flagText(Number((parseFloat(text) * factor).toPrecision(9)), quantity, to)];
  }));
}
