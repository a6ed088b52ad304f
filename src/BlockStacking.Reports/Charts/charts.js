// Draws each <figure class="chart"> from the JSON inside it, and sets data-drawn when it is done.
// A chart in the project's theme (it has layout.meta) also follows the page's width and its light or dark background.
(function () {
  const phoneWidth = 600;
  const printWidth = 660;
  const ownSliderHeight = 100;

  // Theme.cs has the colours on the left. The rest of its palette reads well on both backgrounds.
  const darkColours = {
    "#1f2328": "#e6edf3",
    "#57606a": "#a2acb8",
    "#e6e8eb": "#30363d",
    "#0072b2": "#2389cf",
    "rgba(0, 114, 178, 1.0)": "#2389cf", // The same blue, as Plotly.NET writes it.
    "#56b4e9": "#79c7f2",
    "#d55e00": "#ff6a45",
    "rgba(31,35,40,0.2)": "rgba(230,237,243,0.2)",
    "rgba(31,35,40,0.22)": "rgba(230,237,243,0.22)",
    "rgba(31,35,40,0.6)": "rgba(230,237,243,0.6)",
  };

  // The background behind a figure if it is dark, and otherwise null.
  function darkBackground(figure) {
    for (let element = figure; element; element = element.parentElement) {
      const [red, green, blue, opacity = 1] = getComputedStyle(element).backgroundColor.match(/[\d.]+/g).map(Number);
      if (opacity > 0.5) return red + green + blue < 300 ? `rgb(${red},${green},${blue})` : null;
    }
    return null;
  }

  function parse(figure, background) {
    const json = figure.querySelector("script").textContent;
    const spec = JSON.parse(json);
    if (!background || !spec.layout?.meta?.caption) return spec;
    const colours = { ...darkColours, "#fff": background };
    const dark = JSON.parse(json, (key, value) => (key.endsWith("color") && colours[value]) || value);
    // Plotly's own arrows are dark grey.
    for (const note of dark.layout.annotations ?? []) {
      note.arrowcolor ??= dark.layout.font?.color;
    }
    return dark;
  }

  const axis = (layout, name, panel) => layout[name + "axis" + (panel ? panel + 1 : "")];

  function stackCharts(layout) {
    const panels = layout.grid.rows * layout.grid.columns;
    const rows = [...Array(panels).keys()].filter((panel) => axis(layout, "x", panel)).length;
    Object.assign(layout.grid, { rows, columns: 1 });
    layout.height = layout.sliders ? 230 * rows + 70 : 290 * rows + 70;
    if (layout.sliders) layout.grid.ygap = 0.55;
  }

  // The drawings keep their row and the charts go under it, all low enough to stay in view with the slider.
  function stackUnderDrawings(layout) {
    const drawings = layout.meta.drawings;
    const charts = layout.annotations.length - drawings;
    const drawingHeight = drawings === 1 ? 160 : 110;
    const chartHeight = 105;
    const chartPitch = chartHeight + 76;
    const total = drawingHeight + 30 + chartHeight + chartPitch * (charts - 1);
    for (let panel = 0; panel < drawings; panel++) {
      axis(layout, "y", panel).domain = [1 - drawingHeight / total, 1];
    }
    for (let chart = 0; chart < charts; chart++) {
      const bottom = chartPitch * (charts - 1 - chart);
      axis(layout, "x", drawings + chart).domain = [0, 1];
      axis(layout, "y", drawings + chart).domain = [bottom / total, (bottom + chartHeight) / total];
    }
    layout.height = total + 150;
  }

  // A heat map with a number in every cell needs the room more than it needs its colour bar.
  function dropColourBar(spec) {
    const maps = spec.data.filter((trace) => trace.type === "heatmap");
    if (maps.length && maps.every((map) => map.texttemplate)) spec.layout.coloraxis.showscale = false;
  }

  // A figure's slider, if it is of the kind that our controls can work.
  function sliderOf(layout) {
    const slider = layout.sliders?.length === 1 ? layout.sliders[0] : undefined;
    return slider?.steps?.length && slider.steps.every((step) => step.method === "update") ? slider : undefined;
  }

  // Plotly's own slider and buttons follow only a mouse or a finger.
  function hideOwnControls(layout, themed) {
    layout.sliders[0].visible = false;
    if (!themed) return;
    delete layout.updatemenus;
    layout.height -= ownSliderHeight;
  }

  function fitted(figure, width, background) {
    const spec = parse(figure, background);
    const layout = (spec.layout = spec.layout || {});
    const themed = layout.meta?.caption !== undefined;
    if (themed && layout.meta.caption) {
      delete layout.title;
      layout.margin.t = layout.meta.top;
    }
    if (sliderOf(layout)) hideOwnControls(layout, themed);
    if (width < phoneWidth) {
      // On a phone, panels stand one above another and a swipe scrolls the page.
      layout.dragmode = false;
      if (themed && layout.grid) stackCharts(layout);
      if (themed && layout.meta.drawings) stackUnderDrawings(layout);
      if (themed && layout.coloraxis) dropColourBar(spec);
    }
    if (themed && layout.grid) {
      // The gap is a share of a panel, and must hold the next panel's axis at any width.
      layout.grid.xgap = Math.max(layout.grid.xgap, (80 * layout.grid.columns) / width);
    }
    layout.width = width;
    spec.config = { displaylogo: false, typesetMath: false, displayModeBar: false };
    return spec;
  }

  function showStep(area, index) {
    area.step = index;
    const [traces, layout, indices] = sliderOf(area.layout).steps[index].args;
    return Plotly.update(area, traces, { ...layout }, indices);
  }

  // Plotly's labels are a small HTML, and ours are text.
  const plain = (label) => new DOMParser().parseFromString(label ?? "", "text/html").body.textContent;

  function addControls(figure, area) {
    const slider = sliderOf(area.layout);
    const steps = slider.steps.map((step) => ({ label: plain(step.name ?? step.label), tick: plain(step.label) }));
    const name = `Step of the figure: ${figure.querySelector("figcaption")?.textContent ?? "a chart"}`;
    area.after(sliderControls(name, steps, slider.active || 0, (index) => showStep(area, index)));
  }

  async function draw(figure, width, background) {
    const area = figure.querySelector("div");
    const look = `${width} ${background}`;
    if (!width || area.drawnAs === look) return;
    const isNew = !area.drawnAs;
    area.drawnAs = look;
    const drawing = Plotly.newPlot(area, fitted(figure, width, background));
    if (isNew && sliderOf(area.layout)) addControls(figure, area);
    if (area.step !== undefined) showStep(area, area.step);
    await drawing;
    figure.dataset.drawn = "true";
  }

  const inside = (root, selector) => [...(root.matches?.(selector) ? [root] : []), ...root.querySelectorAll(selector)];
  const charts = (root = document) => inside(root, "figure.chart");
  const printing = () => matchMedia("print").matches;

  // A page that is opened only to be printed is drawn for that at once: a heat map redrawn while printing never finishes loading.
  const forPdf = location.hash === "#pdf";

  // A chart inside a closed fold may have no width yet; it is drawn again when it gets one.
  const fit = (figure) => draw(figure, forPdf ? printWidth : figure.clientWidth || 700, darkBackground(figure));
  const refit = (figures) => requestAnimationFrame(() => printing() || [...figures].filter((figure) => figure.clientWidth).forEach(fit));
  const sizes = new ResizeObserver((entries) => refit(entries.map((entry) => entry.target)));
  const themes = new MutationObserver(() => refit(charts()));

  // Draws whatever is undrawn in an element of the page, so call it after adding HTML. The promise is kept once all is drawn.
  window.drawCharts = (root = document) => {
    inside(root, ".floor").forEach(connectFloor);
    charts(root).forEach((figure) => sizes.observe(figure));
    return Promise.all(charts(root).map(fit));
  };
  themes.observe(document.documentElement, { attributeFilter: ["data-theme", "class"] });
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => refit(charts()));
  addEventListener("beforeprint", () => charts().forEach((figure) => draw(figure, printWidth, null)));
  addEventListener("afterprint", () => charts().forEach(fit));
  window.drawCharts();
})();
