// Draws each <figure class="chart"> from the JSON inside it, and sets data-drawn when it is done.
(function () {
  const narrow = 600;

  function fitted(figure, width) {
    const spec = JSON.parse(figure.querySelector("script").textContent);
    const layout = (spec.layout = spec.layout || {});
    if (layout.meta && layout.meta.caption) {
      delete layout.title;
      layout.margin.t = layout.meta.top;
    }
    if (width < narrow) {
      // On a phone, panels stand one above another and a swipe scrolls the page.
      layout.dragmode = false;
      if (layout.meta && layout.grid) {
        const panels = layout.annotations.length;
        Object.assign(layout.grid, { rows: panels, columns: 1 });
        layout.height = 290 * panels + (layout.sliders ? 150 : 70);
      }
    }
    if (layout.meta && layout.grid) {
      // The gap is a share of a panel, and must hold the next panel's axis at any width.
      layout.grid.xgap = Math.max(layout.grid.xgap, (80 * layout.grid.columns) / width);
    }
    layout.width = width;
    spec.config = { displaylogo: false, typesetMath: false, displayModeBar: false };
    return spec;
  }

  function draw(figure, width) {
    const area = figure.querySelector("div");
    if (!width || (area.layout && area.layout.width === width)) return;
    Plotly.newPlot(area, fitted(figure, width)).then(() => (figure.dataset.drawn = "true"));
  }

  const charts = () => document.querySelectorAll("figure.chart");

  // A chart inside a closed fold may have no width yet; it is drawn again when it gets one.
  const fit = (figure) => draw(figure, figure.clientWidth || 700);
  const watcher = new ResizeObserver((entries) =>
    requestAnimationFrame(() => matchMedia("print").matches || entries.forEach((entry) => draw(entry.target, entry.target.clientWidth))));

  window.drawCharts = () => charts().forEach((figure) => { fit(figure); watcher.observe(figure); });
  addEventListener("beforeprint", () => charts().forEach((figure) => draw(figure, 660)));
  addEventListener("afterprint", () => charts().forEach(fit));
  window.drawCharts();
})();
