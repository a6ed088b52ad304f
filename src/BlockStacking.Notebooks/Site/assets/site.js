// The page's controls: the list of lessons, the theme, hiding and copying code, and tables that are too wide.
(function () {
  const root = document.documentElement;

  // The list stays open where there is room for it.
  const menu = document.querySelector(".contents details");
  const wide = matchMedia("(min-width: 1180px)");
  const fitMenu = () => (menu.open = wide.matches);
  wide.addEventListener("change", fitMenu);
  menu.addEventListener("click", (event) => event.target.closest("a") && fitMenu());
  fitMenu();

  // A button that swaps one of <html>'s data attributes between two values. `labels` gives its text for each.
  function swapBy(button, name, labels) {
    if (!button) return;
    const showLabel = () => (button.textContent = labels[root.dataset[name]]);
    button.addEventListener("click", () => {
      root.dataset[name] = Object.keys(labels).find((value) => value !== root.dataset[name]);
      choices.set(name, root.dataset[name]);
      showLabel();
    });
    showLabel();
  }

  swapBy(document.querySelector("button.theme"), "theme", { light: "Dark", dark: "Light" });
  swapBy(document.querySelector("button.hide-code"), "code", { shown: "Hide code", hidden: "Show code" });
  document.querySelector(".tools").hidden = false;

  // Only secure pages have a clipboard object. Others can still copy what is selected.
  async function copy(text) {
    try {
      await navigator.clipboard.writeText(text);
      return true;
    } catch {
      const box = document.body.appendChild(Object.assign(document.createElement("textarea"), { value: text, className: "skip" }));
      box.select();
      const isCopied = document.execCommand("copy");
      box.remove();
      return isCopied;
    }
  }

  window.copyCode = async (button, text) => {
    const label = (button.dataset.label ??= button.textContent);
    button.textContent = (await copy(text)) ? "Copied" : "Not copied";
    button.focus();
    setTimeout(() => (button.textContent = label), 1500);
  };

  // A cell that runs has buttons of its own.
  for (const block of document.querySelectorAll(":not(.cell) > pre.code")) {
    const button = Object.assign(document.createElement("button"), { textContent: "Copy" });
    button.addEventListener("click", () => copyCode(button, block.textContent));
    const frame = Object.assign(document.createElement("div"), { className: "listing" });
    block.replaceWith(frame);
    frame.append(block, button);
  }

  function labelCells(table) {
    const headers = [...table.querySelectorAll("th")];
    for (const cell of table.querySelectorAll("td")) {
      cell.dataset.label = headers[cell.cellIndex]?.textContent ?? "";
    }
  }

  // Verdicts are tinted and stand last, where scrolling would hide them, so their rows are stacked. Other tables say that they scroll.
  function fitTable(frame) {
    const table = frame.parentElement;
    table.classList.remove("stacked", "scrolls");
    if (frame.scrollWidth <= frame.clientWidth + 1) return;
    const hasVerdicts = table.querySelector('td[style*="background"]') !== null;
    if (hasVerdicts) labelCells(table);
    table.classList.add(hasVerdicts ? "stacked" : "scrolls");
  }

  // Whatever scrolls sideways takes the focus, so that the arrow keys can scroll it.
  window.fitContent = (within) => {
    within.querySelectorAll(".table > div").forEach(fitTable);
    for (const box of within.querySelectorAll("pre, .table > div, .shown, .maths.display")) {
      if (box.scrollWidth > box.clientWidth + 1) box.tabIndex = 0;
    }
  };

  // A phone also resizes the page whenever its address bar slides away.
  let fittedWidth = 0;
  function fitPage() {
    if (root.clientWidth === fittedWidth) return;
    fittedWidth = root.clientWidth;
    fitContent(document);
  }

  addEventListener("resize", fitPage);
  addEventListener("load", () => fitContent(document));
  addEventListener("toggle", (event) => fitContent(event.target), true);
  fitPage();
})();
