// @ts-check
// The geometry of drawing a hall. Whether a hall is sound is for the library to say.

const hairline = 1e-6;

/** @param {number} value */
function tidy(value) {
  return Number(value.toFixed(9)) || 0;
}

/**
 * @param {Pair} pair
 * @param {number} factor
 * @returns {Pair}
 */
function scaled([x, y], factor) {
  return [tidy(x * factor), tidy(y * factor)];
}

/**
 * @param {Pair} pair
 * @param {Pair} shift
 * @returns {Pair}
 */
function shifted([x, y], [dx, dy]) {
  return [tidy(x + dx), tidy(y + dy)];
}

/**
 * @param {Pair} from
 * @param {Pair} to
 * @returns {Pair}
 */
function shiftBetween(from, to) {
  return shifted(to, scaled(from, -1));
}

/**
 * @param {Pair} one
 * @param {Pair} other
 */
function distanceBetween(one, other) {
  return Math.hypot(...shiftBetween(one, other));
}

/**
 * @param {Pair[]} points
 * @returns {Area}
 */
function boxAround(points) {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  /** @type {Pair} */
  const at = [Math.min(...xs), Math.min(...ys)];
  return { at, size: shiftBetween(at, [Math.max(...xs), Math.max(...ys)]) };
}

/** @param {Area} box */
function farCorner({ at, size }) {
  return shifted(at, size);
}

/** @param {Area} box */
function middleOf({ at, size }) {
  return shifted(at, scaled(size, 0.5));
}

/**
 * @param {Area} box
 * @returns {Pair[]}
 */
function cornersOf(box) {
  const [[left, front], [right, back]] = [box.at, farCorner(box)];
  return [[left, front], [right, front], [right, back], [left, back]];
}

/**
 * @param {Area} box
 * @param {Pair} point
 * @returns {Pair}
 */
function nearestIn(box, [x, y]) {
  const [right, back] = farCorner(box);
  return [Math.min(Math.max(x, box.at[0]), right), Math.min(Math.max(y, box.at[1]), back)];
}

/**
 * Each wall as a box with no thickness. Wall i runs from corner i to the next.
 * @param {Pair[]} outline
 */
function wallsOf(outline) {
  return outline.map((corner, place) => boxAround([corner, outline[(place + 1) % outline.length]]));
}

/**
 * @param {Pair[]} corners
 * @param {Pair} point
 */
function isOnEdge(corners, point) {
  return wallsOf(corners).some((wall) => distanceBetween(nearestIn(wall, point), point) < hairline);
}

/**
 * The axis along which a wall can be pushed.
 * @param {Area} wall
 */
function acrossWall(wall) {
  return wall.size[0] < wall.size[1] ? 0 : 1;
}

/**
 * @param {Pair[]} outline
 * @param {Pair} point
 */
function encloses(outline, [x, y]) {
  const crossings = outline.filter(([cornerX, cornerY], place) =>
    cornerX > x && cornerY > y !== outline[(place + 1) % outline.length][1] > y);
  return crossings.length % 2 === 1;
}

/**
 * The direction from a wall into the hall.
 * @param {Pair[]} outline
 * @param {Area} wall
 * @returns {Pair}
 */
function inwardFrom(outline, wall) {
  /** @type {Pair} */
  const forward = acrossWall(wall) === 0 ? [1, 0] : [0, 1];
  return encloses(outline, shifted(middleOf(wall), scaled(forward, 1e-3))) ? forward : scaled(forward, -1);
}

/**
 * The outline without corners that turn no corner.
 * @param {Pair[]} outline
 * @returns {Pair[]}
 */
function withoutStraightCorners(outline) {
  const straight = outline.findIndex((corner, place) => {
    const [before, after] = [outline[(place + outline.length - 1) % outline.length], outline[(place + 1) % outline.length]];
    return [0, 1].some((axis) => Math.abs(before[axis] - corner[axis]) < hairline && Math.abs(after[axis] - corner[axis]) < hairline);
  });
  return straight < 0 || outline.length <= 4 ? outline : withoutStraightCorners(outline.filter((_, place) => place !== straight));
}

/**
 * Where the lines of the columns' grid cross, to be drawn until the library has said which columns count.
 * @param {HallFile} hall
 * @returns {Pair[]} None if there are too many to draw.
 */
function gridCrossings({ outline, columns }) {
  if (!columns) return [];
  const end = farCorner(boxAround(outline));
  const counts = [0, 1].map((axis) => 1 + Math.floor((end[axis] - columns.first[axis]) / columns.spacing[axis]));
  if (!(Math.min(...counts) > 0 && counts[0] * counts[1] <= 5000)) return [];
  const [xs, ys] = counts.map((length, axis) => Array.from({ length }, (_, place) => columns.first[axis] + place * columns.spacing[axis]));
  return xs.flatMap((x) => ys.map((y) => /** @type {Pair} */ ([x, y]))).filter((centre) => encloses(outline, centre));
}

/**
 * @param {HallFile} hall
 * @param {number} factor
 * @returns {HallFile}
 */
function scaledHall(hall, factor) {
  const pairs = ["at", "size", "step", "first", "spacing"];
  return JSON.parse(JSON.stringify(hall), (key, value) => {
    if (key === "outline") return value.map((/** @type {Pair} */ corner) => scaled(corner, factor));
    if (key === "cross_aisle") return tidy(value * factor);
    return pairs.includes(key) ? scaled(value, factor) : value;
  });
}
