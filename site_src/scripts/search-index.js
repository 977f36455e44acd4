// Search: runs a query's readings through lunr, and puts the hits in order.
sodb.SearchIndex = class {
  static FIELD = "text";
  static LONGEST_QUERY = 160;
  // What a hit keeps of its score in another edition than the one being read.
  static OTHER_EDITION = 0.4;
  // A hit that lacks a word is left out below this share of the best score.
  static WEAKEST = 0.2;

  static async load() {
    const [data] = await Promise.all([sodb.load("search/index.js"), sodb.load("search/lunr.js")]);
    return new sodb.SearchIndex(data);
  }

  constructor(data) {
    const { FIELD } = sodb.SearchIndex;
    this.entries = data.entries;
    this.editions = data.editions;
    this.words = new sodb.SearchWords(data);
    this.numbers = new sodb.SearchNumbers(data.entries, data.language.labels);
    this.scored = new Map();

    const invertedIndex = Object.create(null);
    const fieldVectors = {};
    const noMetadata = {};
    data.entries.forEach(({ vector }, ref) => {
      // Numeric keys come in rising order, which is how lunr keeps a vector.
      const elements = [];
      for (const term in vector) {
        elements.push(Number(term), vector[term]);
        (invertedIndex[term] ??= { _index: Number(term), [FIELD]: {} })[FIELD][ref] = noMetadata;
      }
      fieldVectors[`${FIELD}/${ref}`] = new lunr.Vector(elements);
    });
    const tokenSet = lunr.TokenSet.fromArray(Object.keys(invertedIndex).sort());
    this.lunr = new lunr.Index({ invertedIndex, fieldVectors, tokenSet, fields: [FIELD], pipeline: new lunr.Pipeline() });
  }

  /**
   * `sections` are the hits, one a section, and `related` the glossary entries and calculators.
   * `readings` are for marking the hits.
   */
  search(text, edition) {
    const query = text.normalize().slice(0, sodb.SearchIndex.LONGEST_QUERY);
    const { needed, readings } = this.words.read(query);
    const hits = this.hits(needed, readings);
    // A citation means the edition that it names.
    const cited = Object.keys(this.editions).find((key) => query.includes(key.split("/")[1])) ?? edition;
    const named = this.numbers.find(query).sort(
      (a, b) => Boolean(b.exact) - Boolean(a.exact) || this.distance(a, cited) - this.distance(b, cited),
    );
    const ranked = this.ranked(hits.filter((hit) => hit.entry.kind === "section"), edition);
    const exact = named.filter((hit) => hit.exact);
    // After a number's own target come the mentions of that number, but not those of its pieces.
    const others = exact.length && needed.length > 1 ? [] : ranked;
    const related = hits.filter(({ entry, whole }) => whole && entry.kind !== "section" && [edition, ""].includes(entry.edition));
    return {
      readings,
      sections: this.onePerSection(exact.length || needed.length > 1 ? [...named, ...others] : [...others, ...named]),
      related: exact.length ? [] : related.sort((a, b) => b.score - a.score),
    };
  }

  /** lunr's hits for terms that must all occur. */
  lookUp(terms) {
    const name = terms.join(" ");
    if (!this.scored.has(name)) {
      const options = terms.length > 1 ? { presence: lunr.Query.presence.REQUIRED } : {};
      const found = this.lunr.query((query) => terms.forEach((term) => query.term(String(term), { ...options })));
      this.scored.set(name, found.map(({ ref, score }) => [Number(ref), score]));
    }
    return this.scored.get(name);
  }

  /** Each word scores by its best reading, and an entry loses much for each word that it lacks. */
  hits(needed, readings) {
    const scores = new Map();
    const best = new Map();
    for (const { terms, trust, covers } of readings) {
      for (const [ref, score] of this.lookUp(terms)) {
        if (!scores.has(ref)) scores.set(ref, new Map());
        for (const word of covers) {
          for (const top of [scores.get(ref), best]) top.set(word, Math.max(top.get(word) ?? 0, score * trust));
        }
      }
    }
    const sum = (numbers) => [...numbers].reduce((a, b) => a + b, 0);
    const possible = sum(best.values());
    return Array.from(scores, ([ref, words]) => ({
      entry: this.entries[ref],
      whole: words.size === needed.length,
      score: sum(words.values()) * (sum([...words.keys()].map((word) => best.get(word))) / possible),
    }));
  }

  /** 0 for the edition being read, 1 for a document's latest and 2 for the rest. */
  distance({ entry }, edition) {
    return entry.edition === edition ? 0 : this.editions[entry.edition].latest ? 1 : 2;
  }

  /** No other edition comes before a hit in this one that has every word. */
  ranked(hits, edition) {
    const { OTHER_EDITION, WEAKEST } = sodb.SearchIndex;
    const best = hits.reduce((top, hit) => Math.max(top, hit.score), 0);
    const sorted = hits
      .filter((hit) => hit.whole || hit.score >= best * WEAKEST)
      .map((hit) => ({ ...hit, score: hit.score * OTHER_EDITION ** this.distance(hit, edition) }))
      .sort((a, b) => b.score - a.score);
    const here = (hit) => hit.entry.edition === edition;
    const last = sorted.findLastIndex((hit) => here(hit) && hit.whole);
    const first = new Set(sorted.slice(0, last + 1).filter(here));
    return [...first, ...sorted.filter((hit) => !first.has(hit))];
  }

  /** A section is listed once, in the edition that ranks highest. */
  onePerSection(hits) {
    const seen = new Set();
    return hits.filter(({ entry }) => {
      const section = `${this.editions[entry.edition].document}/${entry.number}`;
      return !seen.has(section) && seen.add(section);
    });
  }
};
