// Puts an answer into words: the figure with its rules, what is still unknown, and the remarks.
(() => {
  const { compare, show } = sodb.calc;
  const words = sodb.t.objects;
  const joined = (parts) => parts.flatMap((part, place) => (place ? [", ", part] : [part]));
  const distinct = (names) => [...new Set(names)].filter(Boolean);
  const line = (name, ...children) => sodb.element("p", { class: name }, ...children);

  /** Links to rules and notes, in brackets. */
  function sources({ blocks }, ids) {
    const links = distinct(ids).filter((id) => id in blocks).map((id) => {
      const kind = sodb.t.calc[`block_${blocks[id].kind}`];
      return sodb.element("a", { class: "ref", href: sodb.root + blocks[id].url }, `${kind}\u00a0${id}`);
    });
    return links.length ? [" (", ...joined(links), ")"] : [];
  }

  /** The figure, or the span of figures that the unknown facts allow. */
  function figureLine(data, label, found, variable) {
    const values = found.map(({ value }) => value).sort((a, b) => Number(compare(a, b)));
    const [low, high] = [values[0], values.at(-1)].map((value) => show(value, variable));
    const bounded = sodb.format(words[`bound_${found[0].bound}`] ?? "{value}", { value: low });
    const text = low === high ? bounded : sodb.format(words.range, { low: bounded, high });
    const rules = sources(data, found.map(({ rule }) => rule));
    return line("required", `${label} `, sodb.element("strong", {}, text), ...rules);
  }

  function figureLines(data, { verdict, outcomes }) {
    const figured = outcomes.filter(({ value }) => value);
    // While a number is missing, the figures that are known may not be the strictest.
    if (!figured.length || verdict === "missing") return [];
    const { variable } = figured[0];
    const lines = [figureLine(data, words.required, figured, variable)];
    const others = outcomes.filter(({ value }) => !value);
    const exempt = others.every((outcome) => outcome.verdict === "exempt");
    if (others.length) lines[0].append(". ", exempt ? words.unless_exempt : words.unless);
    const reliefs = outcomes.map(({ relief }) => relief).filter(Boolean);
    if (verdict === "permission" && reliefs.length) lines.push(figureLine(data, words.relief, reliefs, variable));
    return lines;
  }

  function unknownLines({ situation }, { verdict, unknown }) {
    const label = { failed: words.maybe_permission, fault: words.correct }[verdict] ?? words.give;
    const buttons = situation.inputs.filter(({ name }) => unknown.includes(name)).map(({ name, title }) =>
      sodb.element("li", {}, sodb.element("a", { href: "#part-check", "data-go": name }, title)));
    return buttons.length ? [line("give", label), sodb.element("ul", { class: "give" }, ...buttons)] : [];
  }

  /** What holds in every case, and then the warnings of cases that are not ruled out. */
  function remarksOf({ verdict, outcomes }) {
    const applying = verdict === "exempt" ? outcomes : outcomes.filter((outcome) => outcome.verdict !== "exempt");
    // Of two remarks with the same words, the warning is kept.
    const mildFirst = applying.flatMap(({ said }) => said).sort((a, b) => Boolean(a.warn) - Boolean(b.warn));
    const byText = new Map(mildFirst.map((remark) => [remark.text, remark]));
    const all = [...byText.values()].map((remark) => ({
      ...remark,
      sure: applying.every(({ said }) => said.some(({ text }) => text === remark.text)),
    }));
    // Until there is a measurement, only a warning that takes the figure away is worth the room.
    const early = ["missing", "unmeasured", "figure"].includes(verdict);
    const pressing = applying.filter(({ value }) => !(early && value)).flatMap(({ said }) => said);
    const kept = all.filter(({ sure, warn, text }) => sure || (warn && pressing.some((remark) => remark.text === text)));
    return kept.sort((a, b) => Boolean(b.warn) - Boolean(a.warn) || b.sure - a.sure);
  }

  /** A link that opens the calculator with this situation, once every input is settled. */
  function workingLines({ outcomes }) {
    const addresses = distinct(outcomes.map(({ call }) => {
      if (!call) return "none";
      const { program, entries } = call;
      const typed = [...entries].filter(([, entry]) => entry).map(([name, entry]) => {
        const text = entry.d ? String(sodb.calc.approximate(entry, program.variables[name])) : entry;
        return [`${program.id}.${name}`, { true: "yes", false: "no" }[text] ?? text.replace(/\.\d{3}$/, "$&0")];
      });
      return `${sodb.root}${sodb.edition}/calculators.html?${new URLSearchParams(typed)}#calc-${program.id}`;
    }));
    if (addresses.length !== 1 || addresses[0] === "none") return [];
    return [line("working", sodb.element("a", { href: addresses[0] }, words.working))];
  }

  /** The answer's `lines`, the rules that they cite, and the table rows that surely apply. */
  sodb.objects.reasons = (data, answer) => {
    const remarks = remarksOf(answer);
    const said = remarks.map(({ text, warn, sure, rule, note }) =>
      line(warn ? "remark warn" : "remark", sure ? "" : `${words.possibly} `, text, ...sources(data, [rule, note])));
    const { outcomes } = answer;
    const deciding = outcomes.flatMap(({ rule, relief }) => [rule, relief?.rule]);
    return {
      lines: [...figureLines(data, answer), ...unknownLines(data, answer), ...said, ...workingLines(answer)],
      rules: distinct([...deciding, ...remarks.map(({ rule }) => rule)]),
      rows: (outcomes[0]?.rows ?? []).filter((row) => outcomes.every(({ rows }) => rows.includes(row))),
    };
  };
})();
