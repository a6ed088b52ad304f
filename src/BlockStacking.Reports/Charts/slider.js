// @ts-check
// The controls under a figure that has steps: Play, a slider with labelled ticks, and the current step in words.
/* exported sliderControls */

/** @typedef {{ label: string, tick: string }} Step */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @returns {HTMLElementTagNameMap[Tag]}
 */
function sliderPart(tag, properties) {
  return Object.assign(document.createElement(tag), properties);
}

/**
 * Labels every step, or every second or third and so on: as many as stand clear of each other.
 * @param {HTMLElement} scale
 * @param {Step[]} steps
 */
function drawTicks(scale, steps) {
  const width = scale.clientWidth;
  if (!width) return;

  // The middle of the slider's handle stops this far from each end.
  const inset = 8;
  const gap = 10;
  const pitch = (width - 2 * inset) / Math.max(1, steps.length - 1);
  const labels = steps.map((step) => sliderPart("span", { textContent: step.tick }));
  scale.replaceChildren(...labels);
  const ticks = labels.map((label, index) => {
    const middle = inset + index * pitch;
    const left = Math.max(0, Math.min(middle - label.offsetWidth / 2, width - label.offsetWidth));
    return { label, middle, left, right: left + label.offsetWidth };
  });

  /** @param {number} stride */
  const isClear = (stride) => ticks.every((tick, index) => index % stride || tick.right + gap <= (ticks[index + stride]?.left ?? Infinity));
  let stride = 1;
  while (!isClear(stride)) stride++;

  scale.replaceChildren();
  for (const [index, tick] of ticks.entries()) {
    const isLabelled = index % stride === 0;
    if (!isLabelled && pitch < 5) continue;
    const mark = sliderPart("i", { className: isLabelled ? "labelled" : "" });
    mark.style.left = `${tick.middle}px`;
    tick.label.style.left = `${tick.left}px`;
    scale.append(mark, isLabelled ? tick.label : "");
  }
}

/**
 * Makes a button move a slider on, a step at a time, to its end. Moving the slider by hand pauses it.
 * @param {HTMLButtonElement} button
 * @param {HTMLInputElement} slider
 * @param {(index: number) => void} moveTo
 */
function connectPlay(button, slider, moveTo) {
  const last = Number(slider.max);

  // About twelve seconds in all, unless that would flicker or drag.
  const millisecondsPerStep = Math.min(900, Math.max(120, 12000 / last));
  let timer = 0;

  // A figure opens on a telling moment, but the first Play shows the story from its start.
  let isUntouched = true;

  function pause() {
    isUntouched = false;
    clearTimeout(timer);
    timer = 0;
    button.textContent = "Play";
  }

  function advance() {
    const next = isUntouched || slider.valueAsNumber === last ? 0 : slider.valueAsNumber + 1;
    isUntouched = false;
    moveTo(next);
    if (next === last || !slider.isConnected) {
      pause();
    } else {
      timer = window.setTimeout(advance, millisecondsPerStep);
      button.textContent = "Pause";
    }
  }

  button.addEventListener("click", () => (timer ? pause() : advance()));
  slider.addEventListener("input", pause);
}

/**
 * @param {string} name What the slider is, for those who cannot see it.
 * @param {Step[]} steps
 * @param {number} start The step that the figure shows now.
 * @param {(index: number) => void} show Redraws the figure.
 * @returns {HTMLElement}
 */
function sliderControls(name, steps, start, show) {
  const current = sliderPart("p", { className: "slider-step" });
  const button = sliderPart("button", { type: "button", textContent: "Play" });
  const slider = sliderPart("input", { type: "range", max: `${steps.length - 1}`, autocomplete: "off" });
  const scale = sliderPart("div", { className: "slider-ticks" });
  const controls = sliderPart("div", { className: "slider-controls" });
  scale.setAttribute("aria-hidden", "true");
  slider.setAttribute("aria-label", name);
  controls.setAttribute("role", "group");
  controls.setAttribute("aria-label", name);
  controls.append(current, button, slider, scale);

  /** @param {number} index */
  function mark(index) {
    slider.valueAsNumber = index;
    slider.setAttribute("aria-valuetext", steps[index].label);
    current.textContent = steps[index].label;
  }

  /** @param {number} index */
  function moveTo(index) {
    mark(index);
    show(index);
  }

  mark(start);
  slider.addEventListener("input", () => moveTo(slider.valueAsNumber));
  connectPlay(button, slider, moveTo);
  new ResizeObserver(() => drawTicks(scale, steps)).observe(scale);
  return controls;
}
