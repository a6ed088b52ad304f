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
  async function copy(code) {
    try {
      await navigator.clipboard.writeText(code.textContent);
      return true;
    } catch {
      getSelection().selectAllChildren(code);
      return document.execCommand("copy");
    }
  }

  for (const block of document.querySelectorAll("pre.code")) {
    const button = Object.assign(document.createElement("button"), { textContent: "Copy" });
    button.addEventListener("click", async () => {
      button.textContent = (await copy(block.querySelector("code"))) ? "Copied" : "Selected";
      setTimeout(() => (button.textContent = "Copy"), 1500);
    });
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

  // A phone also resizes the page whenever its address bar slides away.
  let fittedWidth = 0;
  function fitTables() {
    if (root.clientWidth === fittedWidth) return;
    fittedWidth = root.clientWidth;
    document.querySelectorAll(".table > div").forEach(fitTable);
  }

  addEventListener("resize", fitTables);
  fitTables();
})();
