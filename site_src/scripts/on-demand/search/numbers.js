// Finds a section, plan or rule by its number, however that is spelt.
sodb.SearchNumbers = class {
  constructor(entries, lexicon) {
    const { labels } = lexicon.language;
    this.lexicon = lexicon;
    this.afterWord = new RegExp(`\\p{L}+ (?:${labels.join("|")}) \\d+(?![.-]?\\d)`, "gu");
    this.labelled = new RegExp(`(?:^|[\\s,(])(?:(?:${labels.join("|")})(?![a-z])\\.?|§)\\s*`, "g");
    this.targets = entries
      .filter((entry) => entry.kind === "section")
      .flatMap((entry) => [
        { entry, id: entry.number },
        ...entry.passages.filter(({ id }) => id).map((passage) => ({ entry, passage, id: passage.id })),
      ])
      .map((target) => ({ ...target, id: target.id.toLowerCase(), key: this.key(target.id.toLowerCase()) }));
    this.sections = this.targets.filter(({ passage }) => !passage);
    // Most queries are words, and can be turned down by the first.
    this.openings = new Set(this.targets.map(({ key }) => key.split(" ", 1)[0]));
  }

  /** "Anl 05 03", "anl-5-3" and "Anl0503" all give "anl 5 3 ". */
  key(text) {
    const spaced = text.replace(/^([a-z]*\W*\d\d)(\d\d)(?!\d)/, (all, a, b) => (/^[a-z0]/.test(all) ? `${a} ${b}` : all));
    return (spaced.match(/\d+|\p{L}+/gu) ?? []).map((piece) => `${piece.replace(/^0+(?=\d)/, "")} `).join("");
  }

  /** The targets that `query` names, best first. Those that only begin with it are not `exact`. */
  find(query) {
    const text = query.toLowerCase().replace(/[‐-―−]/g, "-").trim();
    // A citation names its section and then its rule, so the last label is the most precise.
    const labelled = this.withoutNames(text).split(this.labelled).slice(1).reverse();
    for (const candidate of [...labelled.flatMap((rest) => [rest, rest.split(/, | \(|\. |\n/)[0]]), text]) {
      const found = this.named(candidate);
      if (found.length) return found;
    }
    return this.withTitle(text);
  }

  /** A label and a number that end a longer name are no reference: "detection section 12". */
  withoutNames(text) {
    const isName = (words) => this.lexicon.names.has(this.lexicon.keysOf(words).join(""));
    return text.replace(this.afterWord, (words) => (isName(words) ? "" : words));
  }

  named(text) {
    const key = this.key(text);
    if (!key) return [];
    const spelt = text.replaceAll(",", ".").replace(/\s*-\s*/g, "-").replace(/\.$/, "");
    // A plan may be named without its series, and without its sheet.
    const bare = /^(0\d[ -]?|\d\d )\d\d(?!\d)/.test(text);
    if (!bare && !this.openings.has(key.split(" ", 1)[0])) return [];
    const keyOf = (target) => (bare ? (target.key.match(/^\p{L}{3,} (.*)/u)?.[1] ?? "") : target.key);
    const begun = this.targets.filter((target) => keyOf(target).startsWith(key));
    const same = begun.filter((target) => [key, `${key}s 1 `].includes(keyOf(target)));
    // 7.2-1 is a rule and 7.2.1 a section, and neither may stand in for the other.
    const punctuated = /^\d+([.-]\w+)+$/.test(spelt) && !bare;
    const exact = same.filter((target) => !punctuated || target.id === spelt);
    const below = /\d/.test(key) ? begun.filter((target) => !target.passage && !same.includes(target)) : [];
    // Where the spelling leaves a choice, as "7 2" does, a plan or section comes before a rule.
    exact.sort((a, b) => Boolean(a.passage) - Boolean(b.passage));
    return [...exact.map((target) => ({ ...target, exact: true })), ...below];
  }

  /** A heading as it is copied: "7.2 Sikkerhedsafstand". */
  withTitle(text) {
    const headed = ({ entry, id }) =>
      text.startsWith(id) && text[id.length] === " " && text.length > id.length + 3 &&
      entry.title.toLowerCase().startsWith(text.slice(id.length).trim());
    return this.sections.filter(headed).map((target) => ({ ...target, exact: true }));
  }
};
