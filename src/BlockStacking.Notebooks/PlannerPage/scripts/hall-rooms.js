// @ts-check
// A room's door. To the library it is an exit, to which every plan leaves a way. It goes where its room goes.

/**
 * @param {HallFile} hall
 * @param {Area} room
 */
function doorsOfRoom({ doors, outline }, room) {
  return doors.filter(({ at, use }) => use === "exit" && isOnEdge(cornersOf(room), at) && !isOnEdge(outline, at));
}

/**
 * The middle of the side that is nearest to the middle of the hall, of those that face its floor.
 * @param {HallFile} hall
 * @param {Area} room
 * @returns {Pair | undefined}
 */
function roomDoorPlace(hall, room) {
  const middle = middleOf(boxAround(hall.outline));
  return Object.values(oppositeSides)
    .filter((side) => isFreeSide(hall, room, side))
    .map((side) => shifted(middleOf(room), stepTo(side, room.size[laneAxis(side)] / 2)))
    .sort((one, other) => distanceBetween(one, middle) - distanceBetween(other, middle))[0];
}

/**
 * @param {HallFile} hall
 * @param {Area} room
 */
function addRoomDoor(hall, room) {
  const at = roomDoorPlace(hall, room);
  if (at) hall.doors.push({ use: "exit", at, name: "Room door" });
}

/**
 * @param {HallFile} hall
 * @param {Area} box
 * @returns {number} Its index.
 */
function addRoom(hall, box) {
  const index = (hall.blocked ??= []).push({ name: "Room", ...box }) - 1;

  // What is smaller is a column or a machine.
  if (Math.min(...box.size) >= roughly(3, hall.unit)) addRoomDoor(hall, box);
  return index;
}

/**
 * Moves or sizes a room. A door that then faces a wall moves to a free side.
 * @param {HallFile} hall
 * @param {Area} room
 * @param {Area} box
 */
function placeRoom(hall, room, box) {
  const doors = doorsOfRoom(hall, room);
  for (const door of doors) {
    const [x, y] = shiftBetween(room.at, door.at).map((length, axis) => (length * box.size[axis]) / room.size[axis]);
    door.at = shifted(box.at, [x, y]);
  }

  Object.assign(room, box);
  for (const door of doors.filter(({ at }) => isOnEdge(hall.outline, at) || !encloses(hall.outline, at))) {
    door.at = roomDoorPlace(hall, room) ?? door.at;
  }
}

/**
 * @param {HallFile} hall
 * @param {number} index
 */
function removeRoom(hall, index) {
  const own = doorsOfRoom(hall, given(hall.blocked).splice(index, 1)[0]);
  hall.doors = hall.doors.filter((door) => !own.includes(door));
}
