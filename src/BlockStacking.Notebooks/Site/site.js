// Typesets the formulas where KaTeX is loaded, and keeps the list of lessons open where there is room for it.
if (window.katex) {
  for (const formula of document.querySelectorAll(".maths")) {
    const displayMode = formula.classList.contains("display");

    // Punctuation joins the formula before it, or a line could begin with a full stop.
    const next = formula.nextSibling;
    const [mark] = (!displayMode && next?.nodeType === Node.TEXT_NODE && next.data.match(/^[.,;:?)]+(?=\s|$)/)) || [];
    if (mark) next.deleteData(0, mark.length);
    katex.render(formula.dataset.tex + (mark ? ` \\text{${mark}}` : ""), formula, { displayMode, throwOnError: false });
    formula.classList.add("typeset");
  }
}

(function () {
  const menu = document.querySelector(".contents details");
  const wide = matchMedia("(min-width: 1180px)");
  const fit = () => (menu.open = wide.matches);
  wide.addEventListener("change", fit);
  menu.addEventListener("click", (event) => event.target.closest("a") && fit());
  fit();
})();
