// The calculation note: inputs, steps, result, remarks, rules and edition, to copy or print.
(() => {
  const { show, sign, rules, headline } = sodb.calc;
  const clean = (element) => element.textContent.replace(/\s+/g, " ").trim();

  function inputLines(widget, program, { values, unused }) {
    return program.inputs.filter((input) => !unused.has(input.name)).flatMap((input) => {
      if (input.fields.length) {
        const given = input.fields.map((field) => field.name).filter((name) => values.has(name));
        return given.map((name) => `${program.variables[name].title}: ${show(values.get(name), program.variables[name])}`);
      }
      const field = widget.querySelector(`[data-input="${input.name}"]`);
      const chosen = field.querySelector("option:checked");
      const answer = chosen ? clean(chosen) : sodb.t.calc[values.get(input.name) ? "yes" : "no"];
      return `${clean(field.querySelector(".calc-label"))}: ${answer}`;
    });
  }

  function stepLines(program, { values, taken }) {
    const variables = Object.entries(program.variables);
    const shown = Object.fromEntries(variables.map(([name, variable]) => [name, show(values.get(name), variable)]));
    return [...taken].filter(([, found]) => found.value).map(([name, found]) => {
      const variable = program.variables[name];
      const working = sodb.format(found.line, shown);
      const equation = working === shown[name] ? working : `${working} ${sign(values.get(name), variable)} ${shown[name]}`;
      return `${variable.title}: ${equation} [${found.rule}]`;
    });
  }

  /** The note as headings, each with its lines. */
  function sheet(widget, program, calculation, address) {
    const words = sodb.t.calc;
    const remarks = [...widget.querySelectorAll(".calc-remarks li:not([hidden])")];
    const answer = `${program.variables[headline(program, calculation)].title}: ${clean(widget.querySelector("[data-result]"))}`;
    return [
      [`${words.note}: ${program.title}`, [answer]],
      [words.inputs, inputLines(widget, program, calculation)],
      [words.steps, stepLines(program, calculation)],
      [words.remarks, remarks.map((item) => clean(item.matches(".open") ? item.firstChild : item))],
      [words.rules, [rules(calculation).join(", ")]],
      [words.edition, [sodb.meta("citation"), sodb.provenance(), address]],
    ].filter(([, lines]) => lines.length);
  }

  function copySheet(parts) {
    const text = parts.map(([heading, lines]) => [heading, ...lines].join("\n")).join("\n\n");
    return sodb.copy(text.replaceAll("\u00a0", " "));
  }

  /** A copy with ids of its own, since a drawing cannot borrow parts from a hidden one. */
  function copyOf(figure) {
    const copy = figure.cloneNode(true);
    const ids = new Set([...copy.querySelectorAll("[id]")].map(({ id }) => id));
    for (const { attributes } of copy.querySelectorAll("*")) {
      for (const attribute of attributes) {
        const names = /^(id|aria-\w+by)$/.test(attribute.name) ? /\S+/g : /(?<=^#|url\(#)[^)]+/g;
        attribute.value = attribute.value.replace(names, (id) => (ids.has(id) ? `${id}-note` : id));
      }
    }
    return copy;
  }

  /** While the sheet is in the page, the styles let nothing else print. */
  function printSheet(parts, figure) {
    const children = parts.flatMap(([heading, lines], place) => [
      sodb.element(place ? "h2" : "h1", {}, heading),
      ...lines.map((line) => sodb.element("p", {}, line)),
      ...(figure && !place ? [copyOf(figure)] : []),
    ]);
    document.querySelector(".calc-sheet")?.remove();
    const paper = sodb.element("div", { class: "calc-sheet md-typeset" }, ...children);
    document.body.append(paper);
    addEventListener("afterprint", () => paper.remove(), { once: true });
    print();
  }

  Object.assign(sodb.calc, { sheet, copySheet, printSheet });
})();
