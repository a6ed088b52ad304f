// Replaces the page with one <output> for each of `items`, a Plotly figure or SVG text, holding it as a PNG.
(async function () {
  const width = 840;

  async function fromSvg(svg) {
    const image = new Image();
    await new Promise((loaded, failed) =>
      Object.assign(image, { onload: loaded, onerror: failed, src: "data:image/svg+xml," + encodeURIComponent(svg) }));
    const canvas = Object.assign(document.createElement("canvas"), { width, height: Math.round((width * image.height) / image.width) });
    const pen = canvas.getContext("2d");
    pen.fillStyle = "#fff";
    pen.fillRect(0, 0, canvas.width, canvas.height);
    pen.drawImage(image, 0, 0, canvas.width, canvas.height);
    return canvas.toDataURL("image/png");
  }

  function fromChart(figure) {
    // A slider cannot be moved in a still, so the step that is shown goes into the title.
    const layout = figure.layout || {};
    const [slider] = layout.sliders || [];
    if (slider && layout.title) {
      const step = slider.steps[slider.active || 0];
      layout.title.text += "<br><sup>" + (step.name ?? step.label) + "</sup>";
      layout.title.pad = { t: 24 };
    }
    delete layout.sliders;
    delete layout.updatemenus;
    return Plotly.toImage(figure, { format: "png", width, height: layout.height || 450 });
  }

  const outputs = [];
  for (const item of items) {
    const textContent = await (typeof item === "string" ? fromSvg(item) : fromChart(item));
    outputs.push(Object.assign(document.createElement("output"), { textContent }));
  }
  document.body.replaceChildren(...outputs);
})();
