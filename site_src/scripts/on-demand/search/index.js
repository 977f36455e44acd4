// Runs a query: numbers first, then the ranked sections of this edition, then those of others.
sodb.SearchIndex = class {
  static LONGEST_QUERY = 160;
  // What a hit keeps of its score in another edition than the one being read.
  static OTHER_EDITION = 0.4;
  // A hit that lacks a word is left out below this share of the best score.
  static WEAKEST = 0.15;
  // Among other words, one found in fewer sections than this is also looked for piece by piece.
  static RARE = 4;
  // With fewer sections than this, a part that is mostly exceptions may be so by chance.
  static MANY = 8;

  constructor(data) {
    this.editions = data.editions;
    this.entries = this.unpacked(data.entries);
    for (const entry of this.entries) entry.special = this.isSpecial(entry);
    this.lexicon = new sodb.SearchLexicon(data);
    this.postings = new sodb.SearchPostings(this.lexicon, { ...data, entries: this.entries });
    this.words = new sodb.SearchWords(this.lexicon, this.postings, data);
    this.numbers = new sodb.SearchNumbers(this.entries, this.lexicon);
    this.spans = new Map();
  }

  /** Each entry gets its `parents`, its `children` at any depth, and `firstRuled`: the first of it and them with a rule in force. */
  unpacked(entries) {
    let above = [];
    return entries.map((packed) => {
      const passages = packed.passages.map(([id, kind, text, figures, objects]) => ({ id, kind, text, figures, objects }));
      const parents = above.filter(({ titles }) => titles.length < packed.titles.length);
      const entry = { ...packed, title: packed.titles.at(-1), passages, parents, children: [] };
      for (const parent of parents) parent.children.push(entry);
      above = [...parents, entry];
      if (passages.some(({ kind }) => kind === "rule")) for (const each of above) each.firstRuled ??= entry;
      return entry;
    });
  }

  /** Whether most of the many sections under a heading make exceptions to rules outside it. */
  isSpecial(heading) {
    const ruled = heading.children.filter((entry) => entry.firstRuled === entry);
    if (ruled.length < sodb.SearchIndex.MANY) return false;
    const own = new Set(ruled.flatMap(({ passages }) => passages.map(({ id }) => id)));
    return ruled.filter(({ excepts }) => excepts.some((id) => !own.has(id))).length > ruled.length / 2;
  }

  /**
   * `sections` are the hits, one a section, and `related` the other pages that have every word
   * or are about an object that the query names. `ranking` finds a hit's passage and the words to mark.
   */
  search(text, edition) {
    const query = text.normalize().slice(0, sodb.SearchIndex.LONGEST_QUERY);
    const { words, needed, readings } = this.words.read(query);
    const enough = needed.length > 1 ? sodb.SearchIndex.RARE : 1;
    readings.push(...needed.flatMap((word) => this.widened(word, words[word].key, readings, enough)));
    const ranking = new sodb.SearchRanking(this, { words, needed, readings });
    const hits = ranking.hits();
    // A citation means the edition that it names.
    const cited = Object.keys(this.editions).find((key) => query.includes(key.split("/")[1])) ?? edition;
    const named = this.numbers.find(query).sort(
      (a, b) => Boolean(b.exact) - Boolean(a.exact) || this.distance(a, cited) - this.distance(b, cited),
    );
    const ranked = this.ranked(hits.filter((hit) => hit.entry.kind === "section"), edition, ranking);
    const exact = named.filter((hit) => hit.exact);
    // After a number's own target come the mentions of that number, but not those of its pieces.
    const others = exact.length && needed.length > 1 ? [] : ranked;
    const pages = hits.filter(({ entry }) => entry.kind !== "section" && [edition, ""].includes(entry.edition));
    const related = pages.filter(({ entry, whole }) => whole || (entry.kind === "object" && ranking.shareAsked(entry.title) === 1));
    return {
      ranking,
      sections: this.onePerSection(exact.length || needed.length > 1 ? [...named, ...others] : [...others, ...named]),
      related: exact.length ? [] : ranking.sorted(related),
    };
  }

  /** Further readings of a word that does not find `enough` sections as it stands. */
  widened(word, key, readings, enough) {
    const found = new Set();
    for (const { terms, trust, covers } of readings) {
      if (!covers.includes(word) || trust < sodb.SearchWords.TRUST.begun) continue;
      for (const entry of this.postings.ofAll(terms).keys()) {
        if (found.add(entry.number).size >= enough) return [];
      }
    }
    return this.words.others.pieces(key).map((reading) => ({ ...reading, covers: [word], span: `${word}-${word}` }));
  }

  /** The `spans` where `text` has a word or a name that the index knows, their `starts`, and the terms `present`. */
  wordsIn(text) {
    if (!this.spans.has(text)) {
      const found = [];
      this.lexicon.scan(text, (key, start, end) => {
        const shares = this.lexicon.shares(key);
        found.push({ start, end, shares, terms: [...shares.keys()] });
      });
      const starts = [...new Set(found.map(({ start }) => start))];
      this.spans.set(text, { spans: found, starts, present: new Set(found.flatMap(({ terms }) => terms)) });
    }
    return this.spans.get(text);
  }

  /** 0 for the edition being read, 1 for a document's latest and 2 for the rest. */
  distance({ entry }, edition) {
    return entry.edition === edition ? 0 : this.editions[entry.edition].latest ? 1 : 2;
  }

  /** No other edition comes before a hit in this one that has every word. */
  ranked(hits, edition, ranking) {
    const { OTHER_EDITION, WEAKEST } = sodb.SearchIndex;
    const best = hits.reduce((top, hit) => Math.max(top, hit.score), 0);
    const sorted = ranking.sorted(
      hits
        .filter((hit) => hit.whole || hit.score >= best * WEAKEST)
        .map((hit) => ({ ...hit, score: hit.score * OTHER_EDITION ** this.distance(hit, edition) })),
    );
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
