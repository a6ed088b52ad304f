// What the live pages share: finding and making elements, loading scripts, and showing outputs.

/**
 * An element that the site's builder is known to have written.
 * @template {Element} T
 * @param {ParentNode} parent
 * @param {string} selector
 * @param {new () => T} type
 * @returns {T}
 */
function part(parent, selector, type) {
  const found = parent.querySelector(selector);
  if (!(found instanceof type)) throw new Error(`The page has no ${selector}.`);
  return found;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @returns {HTMLElementTagNameMap[Tag]}
 */
function element(tag, properties = {}) {
  return Object.assign(document.createElement(tag), properties);
}

/**
 * Runs a script of the site. A page opened from disk may fetch nothing, so data comes this way too.
 * @param {string} address
 * @returns {Promise<unknown>} What the script carried.
 */
function loadScript(address) {
  return new Promise((resolve, reject) => {
    /** @type {HTMLScriptElement & { carried?: unknown }} */
    const script = element("script", { src: address });
    script.onload = () => {
      resolve(script.carried);
      script.remove();
    };
    script.onerror = () => {
      const file = decodeURIComponent(address.split("?")[0]);
      reject(new Error(`${file} could not be loaded. Check that you have the site's whole folder, unzipped, or that you are online.`));
      script.remove();
    };
    document.head.append(script);
  });
}

/** @type {Promise<unknown> | undefined} */
let chartsLoading;

/**
 * Puts outputs on the page, and does for them what the site's other scripts did for the saved ones.
 * @param {HTMLElement} place
 * @param {string} html From the library, which escapes all text in it.
 */
async function showOutputs(place, html) {
  // The old height stays until the charts are drawn, so that the page does not jump.
  place.style.minHeight = `${place.offsetHeight}px`;
  try {
    place.replaceChildren(document.createRange().createContextualFragment(html));
    window.typesetMaths?.(place);
    window.fitContent(place);
    if (place.querySelector("figure.chart")) {
      if (!window.drawCharts) await (chartsLoading ??= loadScript("assets/charts.js"));
      await window.drawCharts?.(place);
    }
  } finally {
    place.style.minHeight = "";
  }
}

/** A line of text with a progress bar beside it. */
class StatusLine {
  /** @param {HTMLElement} holder */
  constructor(holder) {
    this.text = part(holder, ".status", HTMLElement);
    this.bar = part(holder, "progress", HTMLProgressElement);
  }

  /**
   * @param {string} text
   * @param {number} [share] How much of some work is done, from 0 to 1.
   */
  show(text, share) {
    if (this.text.textContent !== text) this.text.textContent = text;
    this.bar.hidden = share === undefined;
    this.bar.value = share ?? 0;
  }
}

/** @param {unknown} failure */
function messageOf(failure) {
  return failure instanceof Error ? failure.message : String(failure);
}
