// Shows the hits.
sodb.SearchResults = class {
  // How many links of each kind stand above the hits.
  static RELATED = { object: 1, calculator: 2, term: 1 };

  constructor(index) {
    this.index = index;
  }

  /** One result. It leads to the passage shown, unless the reader asked for the section itself. */
  option(hit, ranking) {
    const { entry } = hit;
    const span = (name, ...children) => sodb.element("span", { class: `hit-${name}` }, ...children);
    const byNumber = hit.score === undefined;
    const match = (text) => (byNumber ? { marks: [], trust: 0 } : ranking.match(text));
    const marked = (text) => new sodb.SearchSnippet(text, match(text).marks).marked();
    const first = entry.passages.find(({ kind }) => kind === "rule") ?? entry.passages[0];
    const best = byNumber ? undefined : ranking.bestPassage(entry);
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
