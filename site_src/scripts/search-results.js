// Search: shows a hit. It picks the passage that fits best, and marks the words that were found.
sodb.SearchResults = class {
  static SNIPPET = 190;
  static LEAD = 45;
  static LINES = 3;

  constructor(index) {
    this.index = index;
    this.spans = new Map();
  }

  /** Where `text` has a word or a glossary name that the index knows, and under which terms. */
  termsIn(text) {
    if (!this.spans.has(text)) {
      const { words } = this.index;
      const found = [];
      words.split(text).forEach(({ word, key, start, end }, n, all) => {
        if (!words.stop.has(word)) found.push({ start, end, terms: words.termsOf(key) });
        let name = key;
        for (let next = n + 1; next < all.length && words.beginnings.has(name); next++) {
          const terms = words.terms.get((name += all[next].key));
          if (terms) found.push({ start, end: all[next].end, terms });
        }
      });
      this.spans.set(text, found);
    }
    return this.spans.get(text);
  }

  /** The places to mark in `text`, and how much of the query they cover. */
  match(text, readings) {
    const spans = this.termsIn(text);
    const present = new Set();
    for (const span of spans) for (const term of span.terms) present.add(term);
    const met = readings.filter(({ terms }) => terms.every((term) => present.has(term)));
    const trusts = new Map();
    for (const { covers, trust } of met) {
      for (const word of covers) trusts.set(word, Math.max(trusts.get(word) ?? 0, trust));
    }
    const surest = met.filter(({ covers, trust }) => covers.some((word) => trusts.get(word) === trust));
    const marked = new Set(surest.flatMap((reading) => reading.terms));
    return {
      marks: spans.filter((span) => span.terms.some((term) => marked.has(term))),
      cover: [...trusts.values()].reduce((a, b) => a + b, 0),
    };
  }

  /** The first passage that has most of the query. A rule wins over other text that has as much. */
  bestPassage({ entry, passage, cover: most = 0 }, readings) {
    if (passage) return { passage, marks: [], cover: 1 };
    const worth = ({ cover, passage: [, kind] }) => cover + (kind === "rule" ? 0.01 : 0);
    let best;
    for (const each of entry.passages.filter(([, kind]) => kind !== "subheading")) {
      const next = { passage: each, ...this.match(each[2], readings) };
      if (!best || worth(next) > worth(best)) best = next;
      // Nothing beats a rule that has all that the section has, and reading on is the slow part.
      if (worth(best) > most + 0.005) break;
    }
    return best;
  }

  marked(text, marks, from = 0, to = text.length) {
    const pieces = [];
    let at = from;
    for (const { start, end } of marks.filter((mark) => mark.end <= to)) {
      if (end <= at) continue;
      pieces.push(text.slice(at, Math.max(at, start)), sodb.element("mark", {}, text.slice(Math.max(at, start), end)));
      at = end;
    }
    return [...pieces, text.slice(at, to)];
  }

  /** A few lines from the one with most marks. Table rows stay apart, or their figures would mix. */
  snippet(text, marks) {
    const { SNIPPET, LEAD, LINES } = sodb.SearchResults;
    const lineOf = (at) => text.lastIndexOf("\n", at) + 1;
    const lines = marks.map((mark) => lineOf(mark.start));
    const counts = lines.map((line) => lines.lastIndexOf(line) - lines.indexOf(line));
    const first = marks[counts.indexOf(Math.max(...counts))]?.start ?? 0;
    const line = lineOf(first);
    const from = first - line < 2 * LEAD ? line : Math.max(line, text.lastIndexOf(" ", first - LEAD) + 1);
    const shown = text.slice(from).split("\n", LINES).join("\n");
    const gap = shown.indexOf(" ", SNIPPET);
    const to = from + (gap < 0 ? shown.length : gap);
    return [from ? "… " : "", ...this.marked(text, marks, from, to), to < text.length ? " …" : ""];
  }

  /** One result. It leads to the passage shown, unless the reader asked for the section itself. */
  option(hit, readings) {
    const { entry } = hit;
    const span = (name, ...children) => sodb.element("span", { class: `hit-${name}` }, ...children);
    const sought = hit.score === undefined ? [] : readings;
    const title = this.match(entry.title, sought);
    const danish = this.match(entry.danish, sought);
    const best = this.bestPassage(hit, sought);
    const [id, kind, text] = best?.passage ?? [];
    const url = id && best.cover > 0 && (kind === "rule" || best.cover > Math.max(title.cover, danish.cover))
      ? entry.url.replace(/#.*/, `#${id}`)
      : entry.url;
    const source = kind === "rule" ? id : sodb.t.search[`kind_${kind}`];
    return sodb.element(
      "a",
      { role: "option", tabindex: "-1", href: sodb.root + url, "data-section": entry.number, "data-edition": entry.edition },
      span("title", sodb.element("b", {}, entry.number), " ", ...this.marked(entry.title, title.marks)),
      " ",
      // The Danish title is shown where it is what the reader typed.
      danish.cover > title.cover ? sodb.element("span", { class: "hit-title", lang: "da" }, "(", ...this.marked(entry.danish, danish.marks), ") ") : "",
      span("place", ...this.edition(entry), entry.parent),
      " ",
      best ? span("text", source ? span("source", source, " ") : "", ...this.snippet(text, best.marks)) : "",
    );
  }

  edition(entry) {
    if (entry.edition === sodb.edition) return [];
    const { name, status } = this.index.editions[entry.edition];
    return [sodb.element("span", { class: "hit-edition" }, `${name} · ${sodb.t.site[`status_${status}`]}`), " "];
  }

  /** The best calculators and the best glossary entry, as links. */
  related(hits) {
    return Object.entries({ calculator: 2, term: 1 })
      .flatMap(([kind, most]) => hits.filter(({ entry }) => entry.kind === kind).slice(0, most))
      .map(({ entry }) => sodb.element("a", { href: sodb.root + entry.url }, `${sodb.t.search[entry.kind]}: ${entry.title}`));
  }
};
