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

/**
 * The hall as the library is given it. Where lanes are drawn but no aisle is, the floor between them is aisle, as on a painted
 * sheet, and a lane ends at the first column in it.
 * @param {HallFile} hall
 * @param {Measures | undefined} measures
 * @returns {HallFile}
 */
function completedHall(hall, measures) {
  if (!measures || !hall.lanes?.length || hall.aisles?.length) return hall;
  const columns = columnsOf(hall);
  const closed = (hall.clear ?? []).filter((area) => area.through === false);
  const taken = [...columns, ...(hall.blocked ?? []), ...hall.lanes.map(blockOf), ...closed];
  const narrowest = Math.min(measures.aisle, hall.cross_aisle ?? Infinity);
  return {
    ...hall,
    aisles: largestFreeBoxes(hall.outline, taken).filter((box) => Math.min(...box.size) >= narrowest - hairline),
    lanes: hall.lanes.flatMap((row) => endedAtColumns(row, columns, measures)),
  };
}

/**
 * @param {LaneRow} row
 * @param {Area[]} columns
 * @param {Measures} measures
 * @returns {LaneRow[]}
 */
function endedAtColumns(row, columns, { positionDepth }) {
  const block = blockOf(row);
  const within = columns.filter((column) => boxesOverlap(column, block));
  if (within.length === 0) return [row];
  const axis = laneAxis(row.opens);
  return lanesOf(row).flatMap((lane) => {
    const gaps = within.filter((column) => boxesOverlap(column, lane))
      .map((column) => (opensLow(row.opens) ? column.at[axis] - lane.at[axis] : farCorner(lane)[axis] - farCorner(column)[axis]));
    if (gaps.length === 0) return [{ ...lane, opens: row.opens, depth: row.depth }];
    const depth = Math.floor(Math.min(...gaps) / positionDepth + hairline);
    const { at, size } = structuredClone(lane);
    size[axis] = tidy(depth * positionDepth);
    if (!opensLow(row.opens)) at[axis] = tidy(farCorner(lane)[axis] - size[axis]);
    return depth >= 1 ? [{ at, size, opens: row.opens, depth }] : [];
  });
}

/**
 * Every rectangle of free floor that cannot be made larger. They overlap, as aisles do where they cross.
 * @param {Pair[]} outline
 * @param {Area[]} taken
 * @returns {Area[]}
 */
function largestFreeBoxes(outline, taken) {
  const corners = [...outline, ...taken.flatMap(cornersOf)];
  const [xs, ys] = [0, 1].map((axis) => [...new Set(corners.map((corner) => corner[axis]))].sort((one, other) => one - other));
  const isFree = ys.slice(1).map((back, row) => xs.slice(1).map((right, place) => {
    const cell = boxAround([[xs[place], ys[row]], [right, back]]);
    return encloses(outline, middleOf(cell)) && !taken.some((box) => boxesOverlap(box, cell));
  }));
  /** @type {(row: number, from: number, to: number) => boolean} */
  const spans = (row, from, to) => isFree[row]?.slice(from, to).every(Boolean) ?? false;

  /** @type {Area[]} */
  const boxes = [];
  for (let first = 0; first < isFree.length; first++) {
    let open = isFree[first];
    for (let last = first; last < isFree.length && open.includes(true); last++) {
      open = open.map((cell, place) => cell && isFree[last][place]);
      for (let from = open.indexOf(true); from >= 0;) {
        const to = [...open, false].indexOf(false, from);
        const isLargest = !spans(first - 1, from, to) && !spans(last + 1, from, to);
        if (isLargest) boxes.push(boxAround([[xs[from], ys[first]], [xs[to], ys[last + 1]]]));
        from = open.indexOf(true, to);
      }
    }
  }

  return boxes;
}
