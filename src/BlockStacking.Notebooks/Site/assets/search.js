// Searches every section of the site as the reader types. The index is loaded at the first use.
(function () {
  const mostResults = 20;
  const box = document.querySelector(".tools input");
  const results = document.querySelector(".results");
  const element = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });
  let loading;

  function loadIndex() {
    loading ??= new Promise((onload) =>
      document.head.append(Object.assign(document.createElement("script"), { src: "assets/search-index.js", onload })));
    return loading;
  }

  const holds = (text, word) => text.toLowerCase().includes(word);

  // Nought unless every word is there. A word in a heading counts for more than many in the text, and one in code for little.
  function score(section, words) {
    const heading = (section.title || section.page).toLowerCase();
    const inHeading = (word) => (heading.includes(word) ? 10 : 0);
    const inText = (word) => Math.min(5, section.text.toLowerCase().split(word).length - 1);
    const inCode = (word) => (holds(section.code, word) ? 0.5 : 0);
    const scores = words.map((word) => inHeading(word) + inText(word) + inCode(word));
    if (scores.includes(0)) return 0;
    const forWholeHeading = heading === words.join(" ") ? 10 : 0;
    const total = scores.reduce((sum, one) => sum + one, forWholeHeading);
    // The reference repeats the field's words in every comment, so it comes after the course unless a type is asked for by name.
    return /^(library-)?reference[-.]/.test(section.address) && !forWholeHeading ? total / 100 : total;
  }

  function excerpt(section, word) {
    const isOnlyInCode = holds(section.code, word) && !holds(section.title + section.text, word);
    const text = isOnlyInCode ? section.code : section.text;
    const at = text.toLowerCase().indexOf(word);
    if (at < 0) return element("span", text.slice(0, 100) + "…");
    const end = at + word.length;
    const before = at > 40 ? "…" + text.slice(at - 40, at) : text.slice(0, at);
    const passage = element("span", before);
    passage.append(element("mark", text.slice(at, end)), text.slice(end, end + 60) + "…");
    return passage;
  }

  function entry(section, word) {
    const link = Object.assign(document.createElement("a"), { href: section.address });
    link.append(element("b", section.title || section.page), element("small", section.title && section.page), excerpt(section, word));
    return link;
  }

  async function search() {
    await loadIndex();
    const words = box.value.toLowerCase().split(/\s+/).filter(Boolean);
    const found = window.searchIndex
      .map((section) => ({ section, score: score(section, words) }))
      .filter((match) => match.score > 0)
      .sort((one, other) => other.score - one.score);
    const entries = found.slice(0, mostResults).map((match) => entry(match.section, words[0]));
    if (words.length === 0) results.replaceChildren();
    else if (entries.length === 0) results.replaceChildren(element("p", "No section has all these words."));
    else results.replaceChildren(...entries);
  }

  function close() {
    box.value = "";
    results.replaceChildren();
  }

  box.addEventListener("input", search);
  box.addEventListener("keydown", (event) => event.key === "Enter" && results.querySelector("a")?.click());
  results.addEventListener("click", (event) => event.target.closest("a") && setTimeout(close));
})();
