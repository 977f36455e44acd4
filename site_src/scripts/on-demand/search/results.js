// Shows the hits.
sodb.SearchResults = class {
  // How many links of each kind stand above the hits.
  static RELATED = { object: 1, calculator: 2, term: 1 };

  /** Search works without the calculators, should they fail to load. */
  static async load() {
    const data = await sodb.load("search/index.js");
    const offered = Object.keys(data.calculators[sodb.edition] ?? {}).length > 0;
    const programs = offered ? sodb.calc.load(sodb.edition).catch(() => ({})) : {};
    const index = new sodb.SearchIndex(data);
    return new sodb.SearchResults(index, new sodb.SearchAnswers(index, data, sodb.edition, await programs));
  }

  constructor(index, answers) {
    Object.assign(this, { index, answers });
  }

  /** The hits and the calculated `answers`. An answer's rule is the first hit. */
  search(query) {
    const found = this.index.search(query, sodb.edition);
    const answers = this.answers.to(query);
    const deciding = answers.map(({ entry, passage }) => ({ entry, passage, score: Infinity }));
    return { ...found, answers, sections: this.index.onePerSection([...deciding, ...found.sections]) };
  }

  cards(answers) {
    return answers.map((answer) => new sodb.SearchAnswerCard(this.answers, answer).element());
  }

  /** One result. It leads to the passage shown, unless the reader asked for the section itself. */
  option(hit, ranking) {
    const { entry } = hit;
    const span = (name, ...children) => sodb.element("span", { class: `hit-${name}` }, ...children);
    const byNumber = hit.score === undefined;
    const match = (text) => (byNumber ? { marks: [], trust: 0 } : ranking.match(text));
    const marked = (text) => new sodb.SearchSnippet(text, match(text).marks).marked();
    // A bare heading shows a rule from below it.
    const shown = entry.passages.length ? entry : (entry.firstRuled ?? entry);
    const first = shown.passages.find(({ kind }) => kind === "rule") ?? shown.passages[0];
    const best = byNumber ? undefined : ranking.bestPassage(shown);
    const passage = hit.passage ?? best?.passage ?? first;
    const opens = hit.passage || (best && (best.own > 0 || passage.kind === "rule"));
    const url = opens && passage.id ? entry.url.replace(/#.*/, `#${passage.id}`) : entry.url;
    // The Danish title is shown where it is what the reader typed.
    const danish = entry.danish.at(-1) ?? "";
    const inDanish = match(danish).trust > match(entry.title).trust;
    return sodb.element(
      "a",
      { role: "option", tabindex: "-1", href: sodb.root + url, "data-section": entry.number, "data-edition": entry.edition },
      span("title", sodb.element("b", {}, entry.number), " ", ...marked(entry.title)),
      " ",
      inDanish ? sodb.element("span", { class: "hit-title", lang: "da" }, "(", ...marked(danish), ") ") : "",
      span("place", ...this.edition(entry), entry.titles.at(-2) ?? ""),
      " ",
      passage ? span("text", ...this.source(passage), ...this.snippet(passage, match(passage.text).marks)) : "",
    );
  }

  snippet({ text }, marks) {
    const figures = this.index.lexicon.split(text).filter(({ unit }) => unit);
    return new sodb.SearchSnippet(text, marks, figures).nodes();
  }

  /** A rule's id, or what else the passage is. */
  source({ id, kind }) {
    const label = (name, text) => (text ? [sodb.element("span", { class: name }, text, " ")] : []);
    const words = sodb.t.search[`kind_${kind}`];
    if (kind === "superseded") return [...label("hit-source", id), ...label("hit-superseded", words)];
    return label("hit-source", kind === "rule" ? id : words);
  }

  edition(entry) {
    if (entry.edition === sodb.edition) return [];
    const { name, status } = this.index.editions[entry.edition];
    return [sodb.element("span", { class: "hit-edition" }, `${name} · ${sodb.t.site[`status_${status}`]}`), " "];
  }

  related(hits) {
    return Object.entries(sodb.SearchResults.RELATED)
      .flatMap(([kind, most]) => hits.filter(({ entry }) => entry.kind === kind).slice(0, most))
      .map(({ entry }) => sodb.element("a", { href: sodb.root + entry.url }, `${sodb.t.search[entry.kind]}: ${entry.title}`));
  }
};
