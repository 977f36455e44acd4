// Search: from what the reader types to the terms of the index. The build has done the stemming
// and split the compounds; this only spells a word as a key and looks it up.
sodb.SearchWords = class {
  static WORD = /\d+(?:[.,]\d+)+|[\p{L}\p{N}]+(?:[-‑'’][\p{L}\p{N}]+)*/gu;
  // How far each way to read a word is trusted.
  static TRUST = { exact: 1, inflected: 0.95, typo: 0.8, begun: 0.7, parts: 0.55, inside: 0.45 };
  static LONGEST_NAME = 5;
  static MOST_GUESSES = 16;
  static SHORTEST_PART = 3;

  constructor({ language, keys, parts, beginnings, synonyms }) {
    this.language = language;
    this.spelling = language.spelling.map(([pattern, by]) => [new RegExp(pattern, "g"), by]);
    this.stop = new Set(language.stop);
    this.terms = new Map(Object.entries(keys));
    this.parts = new Map(Object.entries(parts));
    this.keys = [...this.terms.keys()].sort();
    this.byInitial = new Map(this.keys.map((key) => [key[0], []]));
    for (const key of this.keys) this.byInitial.get(key[0]).push(key);
    this.tokenSet = lunr.TokenSet.fromArray(this.keys);
    this.beginnings = new Set(beginnings);
    this.spelt = new Map();
    this.indexed = new Map();
    // The other language's stop words, unless they mean something in this one.
    for (const word of language.foreign) if (!this.terms.has(this.key(word))) this.stop.add(word);
    this.kin = new sodb.SearchKin(this, synonyms);
  }

  /** The words of `text`, each with its key and its place. */
  split(text) {
    return Array.from(text.matchAll(sodb.SearchWords.WORD), ({ 0: word, index }) => {
      const lower = word.toLowerCase();
      return { word: lower, key: this.key(lower), start: index, end: index + word.length };
    });
  }

  key(word) {
    if (!this.spelt.has(word)) {
      this.spelt.set(word, this.spelling.reduce((key, [pattern, by]) => key.replace(pattern, by), word));
    }
    return this.spelt.get(word);
  }

  /** The terms under which a word of the text is indexed, those of its parts included. */
  termsOf(key) {
    if (!this.indexed.has(key)) {
      const keys = [key, ...(this.parts.get(key)?.split(" ") ?? [])];
      this.indexed.set(key, keys.flatMap((each) => this.terms.get(each) ?? []));
    }
    return this.indexed.get(key);
  }

  /**
   * The ways to read a query. A reading is terms that must all occur, and stands for the words in
   * `covers`. `needed` lists the words that are not stop words, and `keys` spells every word.
   */
  read(query) {
    const { LONGEST_NAME } = sodb.SearchWords;
    const words = this.split(query);
    const all = [...words.keys()];
    const telling = all.filter((n) => !this.stop.has(words[n].word));
    const needed = telling.length ? telling : all;
    const readings = [];
    for (const first of all) {
      let joined = "";
      for (let last = first; last < Math.min(words.length, first + LONGEST_NAME); last++) {
        // "1 50" is not 150.
        if (/\d$/.test(joined) && /^\d/.test(words[last].key)) break;
        joined += words[last].key;
        const covers = needed.filter((n) => n >= first && n <= last);
        if (!covers.length) continue;
        const typing = words[last].end === query.length;
        const found = first === last ? this.readWord(words[last], typing) : this.readJoined(joined, typing);
        const kin = [...this.kin.synonyms(joined), ...this.kin.derived(joined)].map((each) => ({ ...each, kin: true }));
        readings.push(...[...found, ...kin].map((reading) => ({ ...reading, covers })));
      }
    }
    return { needed, keys: words.map(({ key }) => key), readings };
  }

  readWord({ word, key }, typing) {
    const { TRUST } = sodb.SearchWords;
    const known = this.known(key);
    if (/^[\d.]+$/.test(key)) return known.length || !typing ? known : this.begun(key, TRUST.begun);
    const exact = this.terms.has(key);
    const begun = typing || key.length > 3 ? this.begun(key, exact ? TRUST.inside : TRUST.begun) : [];
    const typos = exact ? [] : this.typos(key, known.length || begun.length ? TRUST.inside : TRUST.typo);
    const readings = [...known, ...begun, ...typos, ...this.inside(key, exact), ...this.apart(word, key)];
    if (readings.length) return readings;
    return typing ? this.begunWithTypo(key) : [];
  }

  /** Neighbouring words as one: a split compound, or a name from the glossary. */
  readJoined(key, typing) {
    const { TRUST } = sodb.SearchWords;
    const known = this.known(key);
    if (known.length) return known;
    const begun = typing ? this.begun(key, TRUST.begun) : [];
    return begun.length || key.length < 10 ? begun : this.typos(key, TRUST.begun);
  }

  readingsOf(keys, trust) {
    const terms = new Set(keys.flatMap((key) => this.terms.get(key)));
    return [...terms].slice(0, sodb.SearchWords.MOST_GUESSES).map((term) => ({ terms: [term], trust }));
  }

  /** `key` without each ending that it may have, longest first. */
  bare(key) {
    const stems = this.language.endings.filter((e) => key.endsWith(e)).map((e) => key.slice(0, -e.length));
    const single = stems.filter((stem) => stem.at(-1) === stem.at(-2)).map((stem) => stem.slice(0, -1));
    return [...stems, ...single].filter((stem) => stem.length > 2).sort((a, b) => b.length - a.length);
  }

  /** The word itself, or else another inflection of it. */
  inflections(key) {
    if (this.terms.has(key)) return [key];
    const stems = this.bare(key);
    const shorter = stems.filter((stem) => this.terms.has(stem));
    if (shorter.length) return shorter;
    const longer = [key, ...stems].filter((stem) => stem.length > 3);
    return longer.flatMap((stem) => this.language.endings.map((e) => stem + e)).filter((k) => this.terms.has(k));
  }

  known(key) {
    const { TRUST } = sodb.SearchWords;
    return this.readingsOf(this.inflections(key), this.terms.has(key) ? TRUST.exact : TRUST.inflected);
  }

  /** Terms are numbered from the commonest, so this puts the likeliest guesses first. */
  commonest(keys) {
    return keys.sort((a, b) => this.terms.get(a)[0] - this.terms.get(b)[0]);
  }

  startingWith(start) {
    return (this.byInitial.get(start[0]) ?? []).filter((key) => key.startsWith(start));
  }

  begun(key, trust) {
    const readings = this.readingsOf(this.commonest(this.startingWith(key).filter((k) => k !== key)), trust);
    // A letter or two says little, and the commonest words are the slowest to look up.
    return key.length < 3 ? readings.slice(0, 4) : readings;
  }

  /** Words that hold `key` although the build did not split them there. */
  inside(key, exact) {
    const stem = exact ? key : (this.bare(key).findLast((each) => each.length > 3) ?? key);
    if (stem.length < 4) return [];
    const holders = this.keys.filter((k) => k.indexOf(stem) > 1 && !this.parts.get(k)?.includes(stem));
    return this.readingsOf(this.commonest(holders), sodb.SearchWords.TRUST.inside / (exact ? 2 : 1));
  }

  near(key) {
    // A figure that is one digit off is another figure.
    if (key.length < 4 || key.length > 40 || /\d/.test(key)) return [];
    return this.tokenSet.intersect(lunr.TokenSet.fromFuzzyString(key, 1)).toArray();
  }

  typos(key, trust) {
    const near = this.near(key);
    const stem = this.bare(key).at(-1) ?? "";
    return this.readingsOf(near.length || stem.length < 6 ? near : this.near(stem), trust);
  }

  begunWithTypo(key) {
    if (key.length < 5 || /\d/.test(key)) return [];
    const starts = [...new Set(this.startingWith(key[0]).map((k) => k.slice(0, key.length)))];
    const near = lunr.TokenSet.fromArray(starts).intersect(lunr.TokenSet.fromFuzzyString(key.slice(0, 40), 1));
    const found = near.toArray().flatMap((start) => this.startingWith(start));
    return this.readingsOf(this.commonest(found), sodb.SearchWords.TRUST.inside);
  }

  /** A compound as its parts, for where the text writes them apart. */
  apart(word, key) {
    const { TRUST, SHORTEST_PART } = sodb.SearchWords;
    const splits = word.includes("-") ? [word.split("-").map((piece) => this.key(piece))] : [];
    // "type1990" or "25km": a figure and a word without the space.
    if (/\d/.test(key) && /[a-z]/.test(key) && !this.terms.has(key)) splits.push(key.match(/[\d.]+|[^\d.]+/g));
    for (let cut = SHORTEST_PART; cut <= Math.min(key.length - SHORTEST_PART, 40); cut++) {
      const head = key.slice(0, cut);
      const heads = ["", ...this.language.joints].filter((j) => head.endsWith(j)).map((j) => head.slice(0, cut - j.length));
      const known = heads.find((each) => each.length >= SHORTEST_PART && this.terms.has(each));
      if (known) splits.push([known, key.slice(cut)]);
    }
    return splits.flatMap((pieces) => this.together(pieces, TRUST.parts));
  }

  /** The reading that asks for all of `keys`, if the text has them. */
  together(keys, trust) {
    const terms = keys.map((key) => this.terms.get(this.inflections(key)[0] ?? this.kin.family(key)[0])?.[0]);
    return terms.length && !terms.includes(undefined) ? [{ terms: [...new Set(terms)], trust }] : [];
  }
};
