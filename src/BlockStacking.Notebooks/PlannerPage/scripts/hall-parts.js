// @ts-check
// The parts of a hall, and the changes that can be made to each. These change the hall that they are given.

/** @type {Record<DoorUse, string>} */
const doorUses = { both: "Dock, in and out", in: "Dock, in", out: "Dock, out", exit: "Exit" };

/** @type {Record<Side, string>} */
const laneOpenings = { left: "To the left", right: "To the right", front: "To the front", back: "To the back" };

/** @type {Record<string, { metres: Pair[], feet: Pair[] }>} */
const startingOutlines = {
  rectangle: { metres: [[0, 0], [90, 0], [90, 60], [0, 60]], feet: [[0, 0], [300, 0], [300, 200], [0, 200]] },
  l: {
    metres: [[0, 0], [90, 0], [90, 40], [55, 40], [55, 70], [0, 70]],
    feet: [[0, 0], [300, 0], [300, 130], [180, 130], [180, 230], [0, 230]],
  },
  u: {
    metres: [[0, 0], [100, 0], [100, 70], [65, 70], [65, 35], [35, 35], [35, 70], [0, 70]],
    feet: [[0, 0], [330, 0], [330, 230], [215, 230], [215, 115], [115, 115], [115, 230], [0, 230]],
  },
};

/**
 * A round length of about so many metres.
 * @param {number} metres
 * @param {UnitSystem} unit
 */
function roughly(metres, unit) {
  return unit === "m" ? metres : Math.round(metres / 0.3);
}

/**
 * An outline with two docks, room before them, and an exit.
 * @param {string} kind
 * @param {UnitSystem} unit
 * @returns {HallFile}
 */
function startingHall(kind, unit) {
  /** @type {(x: number, y: number) => Pair} */
  const pair = (x, y) => [roughly(x, unit), roughly(y, unit)];
  return {
    schema: 1,
    unit,
    outline: structuredClone(startingOutlines[kind][unit === "m" ? "metres" : "feet"]),
    clear: [{ name: "Staging", at: pair(30, 0), size: pair(30, 6), through: false }],
    doors: [{ use: "in", at: pair(39, 0) }, { use: "out", at: pair(51, 0) }, { use: "exit", at: pair(0, 30) }],
  };
}

/**
 * @param {HallFile} hall
 * @param {Underlay | null} underlay
 * @returns {HallPart[]}
 */
function hallParts(hall, underlay) {
  const lists = /** @type {const} */ (["doors", "blocked", "clear", "lanes", "aisles", "walkways", "outline"]);
  return [
    ...lists.flatMap((list) => (hall[list] ?? []).map((_, index) => ({ list, index }))),
    ...(hall.columns ? [{ list: /** @type {const} */ ("columns"), index: 0 }] : []),
    ...(underlay ? [{ list: /** @type {const} */ ("underlay"), index: 0 }] : []),
  ];
}

/** @param {unknown} value */
function isPair(value) {
  return Array.isArray(value) && value.length === 2 && value.every(Number.isFinite);
}

/**
 * Whether a hall that the library has not passed has the shape that the editor needs. It may throw if not.
 * @param {HallFile} hall
 */
function canBeDrawn({ unit, outline, doors, columns, lanes = [], blocked = [], clear = [], aisles = [], walkways = [] }) {
  const areas = [...lanes, ...blocked, ...clear, ...aisles, ...walkways];
  const pairs = [...outline, ...doors.map((door) => door.at), ...areas.flatMap(({ at, size }) => [at, size])];
  return (unit === "m" || unit === "ft")
    && outline.length >= 4
    && [...pairs, ...(columns ? [columns.first, columns.spacing, columns.size] : [])].every(isPair)
    && areas.every(({ size }) => Math.min(...size) > 0)
    && doors.every((door) => Object.hasOwn(doorUses, door.use))
    && lanes.every(({ opens, count = 1, step = [0, 0] }) =>
      Object.hasOwn(laneOpenings, opens) && isPair(step) && count >= 1 && count <= 10_000);
}

/** @param {HallPart | null} found */
function partKey(found) {
  return found ? `${found.list}[${found.index}]` : "";
}

/**
 * @param {HallFile} hall
 * @param {HallPart} found
 */
function partName(hall, { list, index }) {
  const number = index + 1;
  switch (list) {
    case "outline": return `Wall ${number}`;
    case "doors": return `Door ${number}: ${hall.doors[index].name || doorUses[hall.doors[index].use]}`;
    case "blocked": return hall.blocked?.[index].name || `Room ${number}`;
    case "clear": return hall.clear?.[index].name || `Staging ${number}`;
    case "aisles": return hall.aisles?.[index].name || `Aisle ${number}`;
    case "walkways": return `Walkway ${number}`;
    case "lanes": return `Block of lanes ${number}`;
    case "columns": return "Columns";
    case "underlay": return "Picture";
  }
}

/**
 * Where a part is. A door, and the grid of columns, are points.
 * @param {HallFile} hall
 * @param {Underlay | null} underlay
 * @param {HallPart} found
 * @returns {Area}
 */
function partBox(hall, underlay, { list, index }) {
  if (list === "outline") return wallsOf(hall.outline)[index];
  if (list === "doors") return { at: hall.doors[index].at, size: [0, 0] };
  if (list === "columns") return { at: given(hall.columns).first, size: [0, 0] };
  if (list === "lanes") return blockOf(given(hall.lanes)[index]);
  const { at, size } = list === "underlay" ? given(underlay) : given(hall[list])[index];
  return { at, size };
}

/**
 * @template T
 * @param {T | null | undefined} value Something that a selected part implies.
 * @returns {T}
 */
function given(value) {
  if (value === null || value === undefined) throw new Error("The hall has no such part.");
  return value;
}

/**
 * Moves a part, and sizes it if the box's size is new.
 * @param {Drawing} drawing
 * @param {HallPart} found
 * @param {Area} box
 * @param {Measures | undefined} measures
 */
function placePart({ hall, underlay }, found, box, measures) {
  const { list, index } = found;
  const old = partBox(hall, underlay, found);
  if (list === "outline") pushWall(hall, index, box.at[acrossWall(old)]);
  else if (list === "doors") hall.doors[index].at = box.at;
  else if (list === "columns") given(hall.columns).first = box.at;
  else if (list === "underlay") Object.assign(given(underlay), box);
  else if (list === "blocked") placeRoom(hall, given(hall.blocked)[index], box);
  else if (list !== "lanes") Object.assign(given(hall[list])[index], box);
  else {
    const rows = given(hall.lanes);
    const isResized = distanceBetween(old.size, box.size) > hairline;
    if (!isResized) rows[index].at = shifted(rows[index].at, shiftBetween(old.at, box.at));
    else if (measures) rows[index] = resizedRow(rows[index], box, measures);
  }
}

/**
 * Moves a wall square to itself. Its doors go with it.
 * @param {HallFile} hall
 * @param {number} index
 * @param {number} coordinate
 */
function pushWall({ outline, doors }, index, coordinate) {
  const wall = wallsOf(outline)[index];
  const inWall = doors.filter((door) => distanceBetween(nearestIn(wall, door.at), door.at) < hairline).map((door) => door.at);
  for (const point of [outline[index], outline[(index + 1) % outline.length], ...inWall]) point[acrossWall(wall)] = tidy(coordinate);
}

/**
 * Sets the hall's overall size along one axis, by moving its furthest walls. If that would leave a door behind, or the hall is
 * still as it started, the doors and the room before them move in proportion.
 * @param {HallFile} hall
 * @param {number} axis
 * @param {number} size
 */
function resizeHall(hall, axis, size) {
  const bounds = boxAround(hall.outline);
  const end = bounds.at[axis] + size;
  const others = hall.outline.map((corner) => corner[axis]).filter((place) => place < farCorner(bounds)[axis] - hairline);

  // Inner walls move in proportion if they would be overtaken, or if they are still where a starting shape has them.
  /** @param {Pair[]} outline */
  const placesOf = (outline) => outline.map((corner) => corner[axis]).join();
  const isUntouched = Object.values(startingOutlines).flatMap(Object.values).map(placesOf).includes(placesOf(hall.outline));
  const movesAll = isUntouched || Math.max(...others) >= end;
  const moves = wallsOf(hall.outline).map((wall, index) => ({ wall, index }))
    .filter(({ wall }) => acrossWall(wall) === axis && (movesAll || !others.includes(wall.at[axis])));
  const movedWalls = moves.map(({ wall }) => wall.at[axis]);
  const ofRooms = (hall.blocked ?? []).flatMap((room) => doorsOfRoom(hall, room));
  const alongWalls = hall.doors.filter((door) => !movedWalls.includes(door.at[axis]) && !ofRooms.includes(door));
  /** @param {number} place */
  const inProportion = (place) => bounds.at[axis] + ((place - bounds.at[axis]) * size) / bounds.size[axis];
  for (const { wall: { at }, index } of moves) {
    pushWall(hall, index, isUntouched && others.includes(at[axis]) ? Math.round(inProportion(at[axis])) : inProportion(at[axis]));
  }

  const startingDoors = startingHall("rectangle", hall.unit).doors;
  const isBare = isUntouched && placesOf(hall.doors.map((door) => door.at)) === placesOf(startingDoors.map((door) => door.at));
  if (!isBare && alongWalls.every((door) => door.at[axis] < end - hairline)) return;
  for (const door of alongWalls) door.at[axis] = Number(inProportion(door.at[axis]).toFixed(1));
  for (const area of (hall.clear ?? []).filter(({ size: sides }) => sides[axis] > sides[1 - axis])) {
    const [from, to] = [area.at, farCorner(area)].map((corner) => Number(inProportion(corner[axis]).toFixed(1)));
    [area.at[axis], area.size[axis]] = [from, tidy(to - from)];
  }
}

/**
 * Sets a wall's length by moving its further neighbour, or the nearer one if only that keeps the hall's overall size.
 * @param {HallFile} hall
 * @param {number} index
 * @param {number} length
 */
function setWallLength(hall, index, length) {
  const { outline } = hall;
  const wall = wallsOf(outline)[index];
  const along = 1 - acrossWall(wall);
  const endsHigh = outline[index][along] < outline[(index + 1) % outline.length][along];
  const [next, previous] = [1, outline.length - 1].map((step) => (index + step) % outline.length);
  const bounds = boxAround(outline);
  const end = farCorner(wall)[along];
  const movesNearer = end > farCorner(bounds)[along] - hairline && wall.at[along] > bounds.at[along] + hairline;
  pushWall(hall, endsHigh === movesNearer ? previous : next, movesNearer ? end - length : wall.at[along] + length);
}

/**
 * Pushes a stretch of a wall inwards.
 * @param {HallFile} hall
 * @param {number} index
 * @param {Pair} stretch Where it starts and ends, as shares of the wall.
 * @returns {number} The index of that stretch, which is now a wall.
 */
function indentWall(hall, index, [from, to]) {
  const { outline } = hall;
  const [start, end] = [outline[index], outline[(index + 1) % outline.length]];
  const wall = wallsOf(outline)[index];
  const length = distanceBetween(start, end);
  const depth = Math.max(1, Math.round(boxAround(outline).size[acrossWall(wall)] / 8));
  const inward = scaled(inwardFrom(outline, wall), depth);
  /** @param {number} share */
  const pointAt = (share) => (share === 1 ? end : shifted(start, scaled(shiftBetween(start, end), Math.round(share * length) / length)));
  const [first, last] = [pointAt(from), pointAt(to)];
  for (const door of hall.doors.filter(({ at }) => distanceBetween(nearestIn(boxAround([first, last]), at), at) < hairline)) {
    door.at = shifted(door.at, inward);
  }

  if (to === 1) outline[(index + 1) % outline.length] = shifted(end, inward);
  outline.splice(index + 1, 0, first, shifted(first, inward), ...(to === 1 ? [] : [shifted(last, inward), last]));
  return index + 2;
}

/**
 * @param {Drawing} drawing
 * @param {HallPart} found
 */
function removePart(drawing, { list, index }) {
  if (list === "underlay") drawing.underlay = null;
  else if (list === "columns") delete drawing.hall.columns;
  else if (list === "blocked") removeRoom(drawing.hall, index);
  else if (list !== "outline") drawing.hall[list]?.splice(index, 1);
}

/**
 * Adds a part in a box. A door or the first column stands at its corner.
 * @param {HallFile} hall
 * @param {HallTool} tool
 * @param {Area} box
 * @param {Measures | undefined} measures
 * @returns {HallPart | null}
 */
function addPart(hall, tool, box, measures) {
  switch (tool) {
    case "dock": return { list: "doors", index: hall.doors.push({ use: "both", at: box.at }) - 1 };
    case "exit": return { list: "doors", index: hall.doors.push({ use: "exit", at: box.at }) - 1 };
    case "room": return { list: "blocked", index: addRoom(hall, box) };
    case "staging": return { list: "clear", index: (hall.clear ??= []).push({ name: "Staging", ...box, through: false }) - 1 };
    case "aisle": return { list: "aisles", index: (hall.aisles ??= []).push(box) - 1 };
    case "lanes": return measures ? { list: "lanes", index: addBlock(hall, box, measures) } : null;
    case "columns":
      hall.columns = { first: box.at, spacing: scaled([1, 1], roughly(18, hall.unit)), size: hall.unit === "m" ? [0.5, 0.5] : [1.5, 1.5] };
      return { list: "columns", index: 0 };
    default: return null;
  }
}

/**
 * The size of a part that is placed by a click or by keyboard.
 * @param {HallTool} tool
 * @param {UnitSystem} unit
 * @param {Measures | undefined} measures
 * @returns {Pair}
 */
function usualSize(tool, unit, measures) {
  if (tool === "aisle") return [measures?.aisle ?? roughly(3.6, unit), roughly(24, unit)];
  if (tool === "lanes" && measures) return [tidy(6 * measures.positionDepth), tidy(15 * measures.laneWidth)];
  return [roughly(12, unit), roughly(6, unit)];
}
