// Checks the number in an exercise's box against its key, as the library's Exercise does in a notebook.
(function () {
  function decode(key) {
    const bytes = key.match(/../g).map((pair, place) => parseInt(pair, 16) ^ ((91 + 37 * place) % 256));
    const [answer, within] = String.fromCharCode(...bytes).split(" ").map(Number);
    return { answer, within };
  }

  // A comma may mark decimals or thousands, so "1,309" has two readings. A fraction such as 116/47 is worked out.
  function readings(typed) {
    const text = typed.replace(/[\s%]/g, "").replace("−", "-");
    const spellings = [text.replace(",", "."), text.replace(/,(?=\d{3}(\D|$))/g, "")];
    const value = (spelling) => spelling.split("/").map(parseWhole).reduce((quotient, divisor) => quotient / divisor);
    return spellings.map(value).filter(Number.isFinite);
  }

  const parseWhole = (text) => (text === "" ? NaN : Number(text));

  for (const [place, form] of document.querySelectorAll("form.answer").entries()) {
    const { answer, within } = decode(form.dataset.key);
    const isRight = (value) => Math.abs(value - answer) <= within + 1e-9 * Math.max(1, Math.abs(answer));
    const verdict = form.querySelector("output");
    const input = form.querySelector("input");
    const name = `answer:${location.pathname}:${place}:${form.dataset.key}`;
    input.value = choices.get(name) ?? "";
    form.addEventListener("input", () => {
      verdict.textContent = "";
      choices.set(name, input.value);
    });
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      const values = readings(input.value);
      verdict.className = values.some(isRight) ? "right" : "wrong";
      if (values.length === 0) verdict.textContent = "Type one number, such as 12.5, without its unit.";
      else verdict.textContent = values.some(isRight) ? "✓ Right." : "✗ Not yet. Check the unit and the rounding, and try again.";
    });
  }
})();
