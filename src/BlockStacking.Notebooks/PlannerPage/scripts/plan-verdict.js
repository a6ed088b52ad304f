// @ts-check
// What a layout comes to: its main figures and its costs, beside today's if there is another layout today.

/**
 * @param {LayoutRow} row
 * @param {LayoutRow | undefined} today
 * @param {UnitSystem} unit
 */
function layoutFigures(row, today, unit) {
  const { trucks, cost } = row;
  /** @param {number} value */
  const length = (value) => `${numeral(value, 1)} ${unit}`;
  const fitting = row.isTight ? ["Tight", ""] : ["Fits", "good"];
  const [fit, tone] = row.fits ? fitting : ["Overflows", "bad"];
  const left = row.peakOverflow > 0 ? `Up to ${counted(row.peakOverflow, "pallet")} without a lane` : "Every pallet has a lane";

  // A charge for overflow is an assumption, and would flatter whatever is compared with it.
  const isCharged = row.isCharged || today?.isCharged;
  const travel = isCharged ? "measuredTravel" : "travel";
  const shorter = today ? today[travel] - row[travel] : 0;
  return make(
    "dl",
    "key-figures",
    keyFigure("Your stock", fit, left, tone),
    keyFigure(
      isCharged ? "Travel per pallet in a lane" : "Travel per pallet",
      length(row[travel]),
      today ? `${length(Math.abs(shorter))} ${shorter >= 0 ? "less" : "more"} than today` : "In and out",
      shorter > 0 ? "good" : ""),
    keyFigure("Floor positions", numeral(row.positions), today ? `${numeral(today.positions)} today` : `In ${counted(row.lanes, "lane")}`),
    trucks && keyFigure("Trucks at the peak", numeral(trucks.atPeak, 2), `${counted(trucks.hours, "hour")} a year`),
    cost && keyFigure("Cost a year", numeral(cost.total), ...againstTodaysCost(cost, today?.cost, isCharged ? "withoutCharge" : "total")));
}

/**
 * Floor that is freed is not cash, so it is never added to the rest.
 * @param {YearlyCost} cost
 * @param {YearlyCost | null | undefined} todays
 * @param {"total" | "withoutCharge"} sum Which total is compared.
 * @returns {[remark: string, tone: string]}
 */
function againstTodaysCost(cost, todays, sum) {
  if (!todays) return ["At your prices", ""];
  const onFloor = todays.floor - cost.floor;
  const inCash = todays[sum] - cost[sum] - onFloor;
  /** @param {number} saved */
  const change = (saved) => `${numeral(Math.abs(saved))} ${saved >= 0 ? "less" : "more"}`;
  const remark = cost.floor > 0 ? `${change(inCash)} in cash, and ${change(onFloor)} in floor` : `${change(inCash)} than today`;
  return [remark, inCash > 0 ? "good" : ""];
}

/**
 * @param {LayoutRow} row
 * @param {LayoutRow | undefined} today
 * @param {UnitSystem} unit
 */
function costCard(row, today, unit) {
  const { cost } = row;
  if (!cost) return null;
  const todays = today?.cost;
  /** @type {[keyof YearlyCost, string][]} */
  const parts = [["trucks", "Trucks"], ["overflow", "Pallets without a lane"], ["floor", "Floor in use at the peak"], ["total", "In all"]];
  const lines = parts.filter(([key]) => key === "total" || cost[key] > 0 || (todays?.[key] ?? 0) > 0).map(([key, label]) => {
    const amounts = todays ? [todays[key], cost[key], todays[key] - cost[key]] : [cost[key]];
    return make("tr", key, headerCell("row", label), ...amounts.map((amount) => make("td", "", numeral(amount))));
  });
  const heads = ["A year of", ...(todays ? ["Today", `Layout ${row.number}`, "Saving"] : ["Cost"])];
  const freed = todays ? todays.floorArea - cost.floorArea : 0;
  const chargeSaved = todays ? todays.total - todays.withoutCharge - (cost.total - cost.withoutCharge) : 0;
  return make(
    "div",
    "card costs",
    make("h3", "", todays ? "Where the saving comes from" : "What it costs"),
    tableOf("figures", heads.map((text) => headerCell("col", text)), lines),
    cost.floor > 0 && make(
      "p",
      "muted",
      "Lanes that are empty even at the peak are not charged for. ",
      freed >= 1
        && `The rent does not fall, so the saving on floor is cash only if you can let or use the ${numeral(freed)} ${unit}² freed.`),
    chargeSaved >= 1 && make(
      "p",
      "muted",
      `Of the trucks’ saving, ${numeral(chargeSaved)} is no sure cash: it is for assumed drives of pallets with no lane.`));
}
