// @ts-check
// The planner's three small charts. They are plain SVG, so that they follow the theme and their points can take the focus.

/** @type {WeakMap<Element, () => void>} */
const chartPainters = new WeakMap();
const chartSizes = new ResizeObserver((entries) => requestAnimationFrame(() => entries.forEach(({ target }) => {
  if (target.isConnected) chartPainters.get(target)?.();
  else chartSizes.unobserve(target);
})));

/**
 * Round numbers from the least to the most.
 * @param {Pair} range
 * @param {number} most How many there may be.
 * @param {number} leastStep
 */
function roundTicks([low, high], most, leastStep = 0) {
  const rough = Math.max((high - low) / most, leastStep);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, place) => (first + place) * step);
}

/**
 * The first days of evenly spaced months, in days from an origin.
 * @param {string} origin
 * @param {Pair} span
 * @param {number} most How many there may be.
 */
function monthTicks(origin, span, most) {
  const start = Date.parse(`${origin}Z`);
  const [first, last] = span.map((days) => new Date(start + 86_400_000 * days)).map((day) => 12 * day.getUTCFullYear() + day.getUTCMonth());
  const rough = (last - first) / most;
  const step = [1, 2, 3, 6].find((months) => months >= rough) ?? 12 * Math.ceil(rough / 12);
  return Array.from({ length: last - first + 1 }, (_, place) => first + place)
    .filter((month) => month % step === 0)
    .map((month) => (Date.UTC(Math.floor(month / 12), month % 12) - start) / 86_400_000)
    .filter((days) => days >= span[0]);
}

/**
 * The range of some values, with room on both sides.
 * @param {number[]} values
 * @param {number} room As a share of the range.
 * @returns {Pair}
 */
function rangeOf(values, room) {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const margin = high > low ? room * (high - low) : Math.max(1, 0.05 * Math.abs(high));
  return [low - margin, high + margin];
}

/**
 * @param {ChartFrame} frame
 * @param {(x: Scale, y: Scale) => Content[]} marks
 */
function chart(frame, marks) {
  const holder = make("div", "plot");
  holder.style.height = `${frame.height}px`;
  let paintedAt = 0;
  chartPainters.set(holder, () => {
    const width = holder.clientWidth;
    if (width === 0 || width === paintedAt) return;
    paintedAt = width;
    const [left, right, top, bottom] = [56, width - 14, 26, frame.height - (frame.xTitle ? 44 : 24)];
    /** @type {Scale} */
    const x = (value) => left + ((value - frame.x[0]) / (frame.x[1] - frame.x[0])) * (right - left);
    /** @type {Scale} */
    const y = (value) => bottom - ((value - frame.y[0]) / (frame.y[1] - frame.y[0])) * (bottom - top);
    const xTicks = frame.xTicks?.((right - left) / 70) ?? roundTicks(frame.x, (right - left) / 50, frame.xStep)
      .map((value) => /** @type {[number, string]} */ ([value, numeral(value, 2)]));
    refill(holder, shape(
      "svg",
      { width, height: frame.height, role: frame.hasControls ? "group" : "img", "aria-label": frame.label },
      ...roundTicks(frame.y, (bottom - top) / 32).flatMap((value) => [
        shape("line", { class: "grid", x1: left, x2: right, y1: y(value), y2: y(value) }),
        shape("text", { x: left - 8, y: y(value) + 4, "text-anchor": "end" }, numeral(value, 2)),
      ]),
      shape("line", { class: "axis", x1: left, x2: right, y1: bottom, y2: bottom }),
      ...xTicks.map(([value, text]) =>
        shape("text", { x: Math.min(x(value), width - 3.4 * text.length), y: bottom + 18, "text-anchor": "middle" }, text)),
      shape("text", { x: 0, y: 12 }, frame.yTitle),
      shape("text", { x: (left + right) / 2, y: frame.height - 4, "text-anchor": "middle" }, frame.xTitle),
      ...marks(x, y)));
  });
  chartSizes.observe(holder);
  return holder;
}

/**
 * @param {Pair[]} points
 * @param {Scale} x
 * @param {Scale} y
 */
function linePath(points, x, y) {
  return `M${points.map(([across, up]) => `${x(across).toFixed(1)} ${y(up).toFixed(1)}`).join("L")}`;
}

/** @param {StockChart} stock */
function stockChart(stock) {
  if ("bars" in stock) {
    const most = Math.max(1, ...stock.bars.map(([, pallets]) => pallets));
    const title = `${stock.title}, in pallets`;
    return chart(
      { label: title, yTitle: title, height: 170, x: [0, Math.max(stock.bars.length, 12)], y: [0, 1.05 * most], xTicks: () => [] },
      (x, y) => stock.bars.map(([name, pallets], place) => shape(
        "rect",
        { class: "bar", x: x(place + 0.12), width: x(0.76) - x(0), y: y(pallets), height: y(0) - y(pallets), rx: 2 },
        shape("title", {}, `${name}: ${numeral(pallets)}`))));
  }

  const { points, origin, timeUnit } = stock;
  const span = rangeOf(points.map(([time]) => time), 0);
  const levels = points.map(([, pallets]) => pallets);
  const [least, most] = [Math.min(...levels), Math.max(...levels)];
  const isLong = origin !== null && span[1] - span[0] > 200;
  /** @param {number} days */
  const date = (days) => new Date(Date.parse(`${origin}Z`) + 86_400_000 * days).toLocaleDateString(
    "en-GB", { timeZone: "UTC", month: "short", ...(isLong ? { year: "numeric" } : { day: "numeric" }) });
  /** @param {number} time */
  const moment = (time) => (origin ? date(time) : `${timeUnit ?? ""} ${numeral(time, 2)}`);
  return chart(
    {
      label: `The stock over time, between ${numeral(least)} and ${numeral(most)} pallets`,
      yTitle: "Pallets on hand",
      height: 170,
      x: span,
      y: [0, 1.08 * Math.max(most, 1)],
      xTicks: (count) => (isLong ? monthTicks(origin, span, count) : roundTicks(span, count, origin ? 1 : 0))
        .map((time) => [time, moment(time)]),
    },
    (x, y) => [
      shape("path", { class: "area", d: `${linePath(points, x, y)}V${y(0)}H${x(points[0][0])}Z` }),
      shape("path", { class: "line", d: linePath(points, x, y) }),
    ]);
}

/**
 * The floor at each depth, as far as it is of interest: to twice the best depth, and to today's.
 * @param {DepthAnswer} answer
 * @param {string} areaUnit
 */
function depthChart({ curve, depth, area, today, nearBest }, areaUnit) {
  const deepest = Math.max(2.5 * depth, 12, (today?.depth ?? 0) + 2);
  const tallest = Math.max(1.45 * area, 1.03 * (today?.area ?? 0));
  const shown = curve.filter(([at, floor]) => at <= deepest && (floor <= tallest || Math.abs(at - depth) <= 1));
  /** @type {Pair[]} */
  const all = today ? [...shown, [today.depth, today.area]] : shown;
  /** @type {(x: number, y: number, tone: string, label: string, offset: Pair) => Element} */
  const marker = (x, y, tone, label, [right, up]) =>
    shape("g", { class: `marker ${tone}` }, shape("circle", { cx: x, cy: y, r: 7 }), shape("text", { x: x + right, y: y - up }, label));
  return chart(
    {
      label: `The floor that each lane depth takes. It is least at ${depth} deep.`,
      xTitle: "Lane depth, in pallets",
      yTitle: `Mean floor, in ${areaUnit}`,
      height: 300,
      x: [Math.min(...all.map(([at]) => at)) - 0.9, Math.max(...all.map(([at]) => at)) + 0.9],
      xStep: 1,
      y: rangeOf(all.map(([, floor]) => floor), 0.16),
    },
    (x, y) => [
      shape("path", { class: "line", d: linePath(shown, x, y) }),
      ...shown.map(([at, floor]) => shape(
        "circle",
        { class: nearBest.includes(at) ? "dot near" : "dot", cx: x(at), cy: y(floor), r: 4 },
        shape("title", {}, `${at} deep: ${numeral(floor)} ${areaUnit}`))),
      today && today.depth !== depth
        && marker(x(today.depth), y(today.area), "today", `Today: ${today.depth}`, [today.depth < depth ? 32 : -32, 11]),
      marker(x(depth), y(area), "best", `Best: ${depth}`, [0, -23]),
    ]);
}

/**
 * @param {LayoutRow[]} rows
 * @param {LayoutRow} chosen
 * @param {UnitSystem} unit
 * @param {number} height
 * @param {(row: LayoutRow) => void} choose
 */
function tradeOffChart(rows, chosen, unit, height, choose) {
  /** @type {Pair[]} */
  const front = rows.filter((row) => row.isOnFront).sort((one, other) => one.spare - other.spare).map((row) => [row.spare, row.travel]);
  return chart(
    {
      label: "Space against travel. Each point is a layout.",
      hasControls: true,
      xTitle: `Spare floor at the peak, in ${unit}²`,
      yTitle: `Travel per pallet, in ${unit}`,
      height,
      x: rangeOf(rows.map((row) => row.spare), 0.12),
      y: rangeOf(rows.map((row) => row.travel), 0.18),
    },
    (x, y) => [
      front.length > 1 && shape("path", { class: "line faint", d: linePath(front, x, y) }),
      ...[...rows.filter((row) => row !== chosen).reverse(), chosen].map((row) => {
        const point = shape(
          "g",
          {
            class: `point ${layoutTone(row)}`,
            transform: `translate(${x(row.spare)} ${y(row.travel)})`,
            role: "button",
            tabindex: -1,
            "aria-pressed": String(row === chosen),
            "aria-label": `Layout ${row.number}: ${row.description}`,
          },
          shape("circle", { class: "halo", r: 16 }),
          shape("circle", { r: 11 }),
          shape("text", { y: 4 }, String(row.number)));
        point.onclick = () => choose(row);
        return point;
      }),
    ]);
}

/** @param {LayoutRow} row */
function layoutTone(row) {
  if (row.isBest) return "best";
  if (row.isToday) return "today";
  return row.fits ? "fits" : "overflows";
}
