// @ts-check
// Today's lanes, which the user draws as blocks. In the building format a block is one row of equal lanes.

/** @type {Record<Side, Side>} */
const oppositeSides = { left: "right", right: "left", front: "back", back: "front" };

/**
 * The axis along which a lane runs.
 * @param {Side} opens
 */
function laneAxis(opens) {
  return opens === "left" || opens === "right" ? 0 : 1;
}

/** @param {Side} opens */
function opensLow(opens) {
  return opens === "left" || opens === "front";
}

/**
 * @param {Side} side
 * @param {number} length
 */
function stepTo(side, length) {
  return scaled(laneAxis(side) === 0 ? [1, 0] : [0, 1], opensLow(side) ? -length : length);
}

/**
 * @param {LaneRow} row
 * @returns {Area[]}
 */
function lanesOf({ at, size, opens, count = 1, step }) {
  const pitch = step ?? (laneAxis(opens) === 0 ? [0, size[1]] : [size[0], 0]);
  return Array.from({ length: count }, (_, place) => ({ at: shifted(at, scaled(pitch, place)), size }));
}

/** @param {LaneRow} row */
function blockOf(row) {
  const lanes = lanesOf(row);
  return boxAround([lanes[0], lanes[lanes.length - 1]].flatMap(cornersOf));
}

/**
 * @param {Pair} at
 * @param {Side} opens
 * @param {number} depth
 * @param {number} count
 * @param {Measures} measures
 * @returns {LaneRow}
 */
function laneRow(at, opens, depth, count, { positionDepth, laneWidth }) {
  const length = tidy(depth * positionDepth);
  return { at, size: laneAxis(opens) === 0 ? [length, laneWidth] : [laneWidth, length], opens, depth, count };
}

/**
 * A row that keeps to a box's closed end, which often stands at a wall.
 * @param {Area} box
 * @param {Side} opens
 * @param {number} depth
 * @param {number} count
 * @param {Measures} measures
 */
function rowFromBack(box, opens, depth, count, measures) {
  const axis = laneAxis(opens);
  /** @type {Pair} */
  const at = [...box.at];
  if (opensLow(opens)) at[axis] = tidy(at[axis] + box.size[axis] - depth * measures.positionDepth);
  return laneRow(at, opens, depth, count, measures);
}

/**
 * As many whole lanes as fit in a box, or one. A drag is never exact, so they take the nearest depth.
 * @param {Area} box
 * @param {Side} opens
 * @param {Measures} measures
 */
function lanesFilling(box, opens, measures) {
  const axis = laneAxis(opens);
  const [depth, count] = [Math.round(box.size[axis] / measures.positionDepth), Math.floor(box.size[1 - axis] / measures.laneWidth + 1e-4)]
    .map((number) => Math.min(1000, Math.max(1, number)));
  return rowFromBack(box, opens, depth, count, measures);
}

/**
 * A row that is pulled to a new box. The edges that were not pulled stay where they are.
 * @param {LaneRow} row
 * @param {Area} box
 * @param {Measures} measures
 */
function resizedRow(row, box, measures) {
  const old = blockOf(row);
  const resized = lanesFilling(box, row.opens, measures);
  const { size } = blockOf(resized);
  const [x, y] = old.at.map((low, axis) => (Math.abs(box.at[axis] - low) < hairline ? low : tidy(farCorner(old)[axis] - size[axis])));
  resized.at = [x, y];
  return resized;
}

/**
 * A copy that opens the other way.
 * @param {LaneRow} row
 * @param {number | null} aisle The width of the aisle across which it faces the row; null to stand back to back with it.
 * @returns {LaneRow}
 */
function mirroredRow(row, aisle) {
  const length = row.size[laneAxis(row.opens)];
  return { ...row, at: shifted(row.at, stepTo(row.opens, aisle === null ? -length : length + aisle)), opens: oppositeSides[row.opens] };
}

/**
 * From a block's open side to the first block, room or wall before it. It starts off the middle, where a grip is.
 * @param {HallFile} hall
 * @param {LaneRow} row
 * @returns {[Pair, Pair]}
 */
function gapBefore(hall, row) {
  const block = blockOf(row);
  const axis = laneAxis(row.opens);
  const from = shifted(middleOf(block), stepTo(row.opens, block.size[axis] / 2));
  from[1 - axis] -= block.size[1 - axis] / 4;
  const others = (hall.lanes ?? []).filter((other) => other !== row).map(blockOf);
  const gaps = [...others, ...(hall.blocked ?? []), ...wallsOf(hall.outline)]
    .map((solid) => shiftBetween(from, nearestIn(solid, from)))
    .filter((shift) => Math.abs(shift[1 - axis]) < hairline)
    .map((shift) => shift[axis] * stepTo(row.opens, 1)[axis])
    .filter((gap) => gap > -hairline);
  return [from, shifted(from, stepTo(row.opens, gaps.length > 0 ? Math.min(...gaps) : 0))];
}

/**
 * Adds a block that opens on a long side: the one that is free, or else the one towards the middle of the hall.
 * @param {HallFile} hall
 * @param {Area} box
 * @param {Measures} measures
 * @returns {number} Its index.
 */
function addBlock(hall, box, measures) {
  const rows = (hall.lanes ??= []);
  const axis = box.size[0] <= box.size[1] ? 0 : 1;
  const isBeyondMiddle = middleOf(box)[axis] > middleOf(boxAround(hall.outline))[axis];
  const inward = /** @type {const} */ ([["right", "left"], ["back", "front"]])[axis][Number(isBeyondMiddle)];
  const wereFree = rows.filter((row) => isFreeSide(hall, blockOf(row), row.opens));
  rows.push(lanesFilling(box, freerSide(hall, box, inward), measures));

  // Two blocks that are drawn against each other stand back to back.
  for (const row of wereFree) row.opens = freerSide(hall, blockOf(row), row.opens);
  return rows.length - 1;
}

/**
 * @param {HallFile} hall
 * @param {Area} box
 * @param {Side} side Stands unless only the opposite one is free.
 * @returns {Side}
 */
function freerSide(hall, box, side) {
  const opposite = oppositeSides[side];
  return !isFreeSide(hall, box, side) && isFreeSide(hall, box, opposite) ? opposite : side;
}

/**
 * Whether no wall, room or block stands just before the middle of a box's side.
 * @param {HallFile} hall
 * @param {Area} box
 * @param {Side} side
 */
function isFreeSide(hall, box, side) {
  const point = shifted(middleOf(box), stepTo(side, box.size[laneAxis(side)] / 2 + roughly(1.5, hall.unit)));
  const solids = [...(hall.lanes ?? []).map(blockOf), ...(hall.blocked ?? [])];
  return encloses(hall.outline, point) && !solids.some((solid) => distanceBetween(nearestIn(solid, point), point) < hairline);
}
