// @ts-check
// Today's lanes, which the user draws as blocks. In the building format a block is one row of equal lanes.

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
 * As many whole lanes and positions as fit in a box, or one. They keep to its closed end, which often stands at a wall.
 * @param {Area} box
 * @param {Side} opens
 * @param {Measures} measures
 */
function lanesFilling(box, opens, measures) {
  const axis = laneAxis(opens);
  /** @type {(length: number, pitch: number) => number} */
  const fitting = (length, pitch) => Math.min(1000, Math.max(1, Math.floor(length / pitch + 1e-4)));
  const depth = fitting(box.size[axis], measures.positionDepth);
  /** @type {Pair} */
  const at = [...box.at];
  if (opensLow(opens)) at[axis] = tidy(at[axis] + box.size[axis] - depth * measures.positionDepth);
  return laneRow(at, opens, depth, fitting(box.size[1 - axis], measures.laneWidth), measures);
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
  const opposite = /** @type {const} */ ({ left: "right", right: "left", front: "back", back: "front" })[side];
  return !isFreeSide(hall, box, side) && isFreeSide(hall, box, opposite) ? opposite : side;
}

/**
 * Whether no wall, room or block stands just before the middle of a box's side.
 * @param {HallFile} hall
 * @param {Area} box
 * @param {Side} side
 */
function isFreeSide(hall, box, side) {
  const axis = laneAxis(side);
  const step = (opensLow(side) ? -1 : 1) * (box.size[axis] / 2 + roughly(1.5, hall.unit));
  const point = shifted(middleOf(box), axis === 0 ? [step, 0] : [0, step]);
  const solids = [...(hall.lanes ?? []).map(blockOf), ...(hall.blocked ?? [])];
  return encloses(hall.outline, point) && !solids.some((solid) => distanceBetween(nearestIn(solid, point), point) < hairline);
}
