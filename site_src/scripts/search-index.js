// Search: runs a query's readings through lunr, and puts the hits in order.
sodb.SearchIndex = class {
  static FIELD = "text";
  static LONGEST_QUERY = 160;
  // What a hit keeps of its score in another edition than the one being read.
  static OTHER_EDITION = 0.4;
  // A hit that lacks a word is left out below this share of the best score.
  static WEAKEST = 0.2;
  // Among other words, one found in fewer sections than this is also looked for piece by piece.
  static RARE = 4;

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
    data.entries.forEach(({ terms, weights }, ref) => {
      // The terms come in rising order, which is how lunr keeps a vector.
      const elements = [];
      terms.forEach((term, n) => {
        elements.push(term, weights[n]);
        (invertedIndex[term] ??= { _index: term, [FIELD]: {} })[FIELD][ref] = noMetadata;
      });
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
    const { needed, keys, readings } = this.words.read(query);
    const enough = needed.length > 1 ? sodb.SearchIndex.RARE : 1;
    readings.push(...needed.flatMap((word) => this.widened(word, keys[word], readings, enough)));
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

  /** Further readings of a word that does not find `enough` sections as it stands. */
  widened(word, key, readings, enough) {
    const found = new Set();
    for (const { terms, trust, covers } of readings) {
      if (!covers.includes(word) || trust < sodb.SearchWords.TRUST.begun) continue;
      for (const ref of this.lookUp(terms).keys()) {
        if (found.add(this.entries[ref].number).size >= enough) return [];
      }
    }
    return this.words.kin.pieces(key).map((reading) => ({ ...reading, covers: [word] }));
  }

  /** The score of each entry that has all of `terms`, as lunr's cosine would have it. */
  lookUp(terms) {
    const [first, ...others] = terms.map((term) => this.scoresOf(term));
    if (!others.length) return first;
    const shared = [...first].filter(([ref]) => others.every((other) => other.has(ref)));
    const total = (ref, score) => others.reduce((sum, other) => sum + other.get(ref), score);
    return new Map(shared.map(([ref, score]) => [ref, total(ref, score) / Math.sqrt(terms.length)]));
  }

  scoresOf(term) {
    if (!this.scored.has(term)) {
      const found = this.lunr.query((query) => query.term(String(term)));
      this.scored.set(term, new Map(found.map(({ ref, score }) => [Number(ref), score])));
    }
    return this.scored.get(term);
  }

  /** Each word scores by its best reading, and an entry loses much for each word that it lacks. */
  hits(needed, readings) {
    const found = new Map();
    const best = needed.map(() => 0);
    for (const { terms, trust, covers, partial, kin } of readings) {
      const places = covers.map((word) => needed.indexOf(word));
      const scores = this.lookUp(terms);
      // A kindred or longer word may be the rarer one, but must not outdo what the reader typed.
      const guess = kin || trust <= sodb.SearchWords.TRUST.inside;
      const typed = guess && places.length === 1 ? best[places[0]] : 0;
      const share = typed ? trust * Math.min(1, typed / Math.max(...scores.values())) : trust;
      scores.forEach((score, ref) => {
        if (!found.has(ref)) found.set(ref, needed.map(() => ({ score: 0, trust: 0, whole: false })));
        for (const place of places) {
          const word = found.get(ref)[place];
          word.score = Math.max(word.score, score * share);
          word.trust = Math.max(word.trust, trust);
          word.whole ||= !partial;
          best[place] = Math.max(best[place], word.score);
        }
      });
    }
    const sum = (items, worth) => items.reduce((total, item, place) => total + worth(item, place), 0);
    const possible = sum(best, (score) => score);
    const has = (words) => sum(words, (word, place) => word.score && best[place]) / possible;
    return Array.from(found, ([ref, words]) => ({
      entry: this.entries[ref],
      whole: words.every((word) => word.whole),
      cover: sum(words, (word) => word.trust),
      score: sum(words, (word) => word.score) * has(words),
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
