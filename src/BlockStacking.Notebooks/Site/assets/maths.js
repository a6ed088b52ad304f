// Typesets the formulas where KaTeX is loaded, and makes each equation's number a link to it.
(function () {
  if (!window.katex) return;

  // One table for the page, so that a \newcommand holds in later formulas. KaTeX has no labels.
  const macros = { "\\label": "\\@firstoftwo{}{#1}", "\\mbox": "\\text{#1}" };

  // Jupyter knows two environments that KaTeX lacks, and lets \newcommand take a name that KaTeX has, such as \R.
  const supported = (tex) => tex
    .replace(/\{eqnarray(\*?)\}/g, "{align$1}")
    .replace(/\{multline(\*?)\}/g, "{gather$1}")
    .replace(/\\newcommand\{(\\[a-zA-Z]+)\}/g, "\\def$1{}\\renewcommand{$1}");

  // Punctuation joins the formula before it, or a line could begin with a full stop.
  function takePunctuation(formula) {
    const next = formula.nextSibling;
    const found = next?.nodeType === Node.TEXT_NODE && next.data.match(/^[.,;:?)]+(?=\s|$)/);
    if (!found) return "";
    next.deleteData(0, found[0].length);
    return ` \\text{${found[0]}}`;
  }

  function linkNumbers(formula) {
    for (const number of formula.querySelectorAll(".katex-tag .text")) {
      const id = "eq-" + number.textContent.replace(/[()]/g, "");
      if (!document.getElementById(id) || number.closest("a")) continue;
      const link = Object.assign(document.createElement("a"), { href: `#${id}`, title: "Link to this equation", tabIndex: -1 });
      number.replaceWith(link);
      link.append(number);
    }
  }

  window.typesetMaths = (within) => {
    for (const formula of within.querySelectorAll(".maths")) {
      const displayMode = formula.classList.contains("display");
      const tex = supported(formula.dataset.tex) + (displayMode ? "" : takePunctuation(formula));
      katex.render(tex, formula, { displayMode, macros, globalGroup: true, throwOnError: false });
      formula.classList.add("typeset");
      linkNumbers(formula);
    }
  };

  typesetMaths(document);
})();
