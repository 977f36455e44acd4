// From what the reader types to *readings*. A reading is `terms` that must all occur, with the
// `trust` that it is what was meant and the words of the query that it `covers`.
sodb.SearchWords = class {
  // How far each way to read a word is trusted.
  static TRUST = { exact: 1, inflected: 0.95, typo: 0.8, begun: 0.7, parts: 0.7, inside: 0.45 };
  static LONGEST_NAME = 5;
  static MOST_GUESSES = 16;
  static SHORTEST_PART = 3;

  constructor(lexicon, postings, synonyms) {
    Object.assign(this, { lexicon, postings, terms: lexicon.terms });
    // The commonest first, so that the likeliest guesses are too.
    const counted = [...this.terms.keys()].map((key) => [key, postings.count(key)]);
    this.keys = counted.sort((a, b) => b[1] - a[1]).map(([key]) => key);
    this.keysByInitial = new Map();
    for (const key of this.keys) postings.append(this.keysByInitial, key[0], key);
    this.framing = new Set(lexicon.language.framing.map((word) => lexicon.key(word)));
    const { least, most, measures, everyday } = lexicon.language;
    this.general = new Set([...least, ...most, ...measures, ...everyday].map((word) => lexicon.key(word.split(":")[0])));
    this.others = new sodb.SearchOtherWords(this, synonyms);
  }

  /** The `words` of a query, the places of those that are `needed`, and the `readings`. */
  read(query) {
    const words = this.lexicon.split(query);
    const all = [...words.keys()];
    // An opening "when" or "why" says which kind of section is wanted, if the synonyms or subjects know it.
    const asks = (n) => n === 0 && (this.others.knows(words[n].key) || this.lexicon.questions.has(words[n].key));
    const telling = all.filter((n) => asks(n) || !this.lexicon.stop.has(words[n].word));
    const needed = telling.length ? telling : all;
    const readings = [];
    for (const first of all) {
      let joined = "";
      for (let last = first; last < Math.min(words.length, first + sodb.SearchWords.LONGEST_NAME); last++) {
        // "1 50" is not 150.
        if (/\d$/.test(joined) && /^\d/.test(words[last].key)) break;
        joined += words[last].key;
        const covers = needed.filter((n) => n >= first && n <= last);
        if (!covers.length) continue;
        const typing = words[last].end === query.length;
        const loose = !needed.includes(first) || !needed.includes(last);
        const small = !needed.includes(first) || this.framing.has(words[first].key);
        if (first && small && this.isPreposition(words.slice(first, last + 1), query)) continue;
        // A small word is no prefix or ending: "af sporet" is no derailment, and "kunne ses" not "kunne".
        const strict = first < last && (loose || words[last].key.length <= sodb.SearchWords.SHORTEST_PART);
        const found = first === last ? this.readWord(words[last], typing) : this.readJoined(joined, typing, loose);
        const others = [...this.others.synonyms(joined), ...(strict ? [] : this.others.derived(joined))];
        if (last === first + 1) others.push(...this.agreeing(words[first].key, words[last].key));
        readings.push(...[...found, ...others].map((reading) => ({ ...reading, covers, span: `${first}-${last}` })));
      }
    }
    return { words, needed, readings: [...readings, ...this.turned(words, needed)] };
  }

  /** Whether a stop word only seems to begin a name with the next word: "for signalet", "i signaler". */
  isPreposition([small, noun, ...rest], query) {
    if (!noun || rest.length || this.lexicon.beginnings.has(small.key) || !this.lexicon.names.has(small.key + noun.key)) return false;
    const inflected = this.lexicon.bare(noun.key).some((stem) => this.lexicon.names.has(small.key + stem));
    return small.key.length > 1 || (inflected && query[small.start] === small.word);
  }

  /** A name of two words that both have another ending: "rød dværg" for "røde dværge". */
  agreeing(first, second) {
    const { names, beginnings, language } = this.lexicon;
    const forms = (key) => [key, ...this.lexicon.bare(key)].flatMap((stem) => [stem, ...language.endings.map((e) => stem + e)]);
    const heads = first.length > 2 ? forms(first).filter((head) => head !== first && beginnings.has(head)) : [];
    const found = heads.flatMap((head) => forms(second).map((tail) => head + tail)).filter((key) => names.has(key) && this.terms.has(key));
    return this.readingsOf(found, sodb.SearchWords.TRUST.inflected);
  }

  /** Two words around a stop word, as the compound that says the same: "lygte på sporskiftet". */
  turned(words, needed) {
    const firsts = needed.filter((n, place) => needed[place + 1] === n + 2 && this.lexicon.language.links.includes(words[n + 1].word));
    return firsts.flatMap((n) => {
      const heads = [words[n + 2].key, ...this.lexicon.bare(words[n + 2].key)];
      const compounds = heads.flatMap((head) => ["", ...this.lexicon.language.joints].map((joint) => head + joint + words[n].key));
      const found = [...new Set(compounds)].flatMap((key) => [...this.known(key), ...this.others.synonyms(key)]);
      return found.filter(({ terms }) => terms.length === 1).map((reading) => ({ ...reading, covers: [n, n + 2], span: `${n}-${n + 2}`, turned: true }));
    });
  }

  readWord({ word, key, figure }, typing) {
    const { TRUST } = sodb.SearchWords;
    if (!typing && this.lexicon.questions.has(key)) return [{ terms: [key], trust: TRUST.exact }];
    // A table has the unit in its heading, and the figure by itself.
    if (figure) return [...this.exactly(key, TRUST.exact), ...this.exactly(figure, TRUST.parts)];
    const known = this.known(key);
    if (/^[\d.]+$/.test(key)) return known.length || !typing ? known : this.begun(key, TRUST.begun);
    const exact = this.terms.has(key);
    // A word that is listed as a synonym is no typo, and is finished.
    const meant = exact || this.others.knows(key);
    const begun = typing || key.length > 3 ? this.begun(key, meant ? TRUST.inside : TRUST.begun) : [];
    const typos = meant ? [] : this.typos(key, known.length || begun.length ? TRUST.inside : TRUST.typo);
    const reworded = meant ? [] : this.readingsOf(this.others.withOtherEnd(key), TRUST.parts);
    const readings = [...known, ...begun, ...typos, ...reworded, ...this.inside(key, meant), ...this.apart(word, key)];
    return readings.length || meant || !typing ? readings : this.begunWithTypo(key);
  }

  /** Neighbouring words as one: a split compound, or a name. One with a `loose` stop word must be exact. */
  readJoined(key, typing, loose) {
    const { TRUST } = sodb.SearchWords;
    const known = loose && !this.lexicon.names.has(key) ? [] : this.known(key);
    if (known.length) return known;
    const begun = typing ? this.begun(key, loose ? TRUST.inside : TRUST.begun) : [];
    return begun.length || loose || key.length < 10 ? begun : this.typos(key, TRUST.begun);
  }

  readingsOf(keys, trust) {
    const terms = new Set(keys.flatMap((key) => this.terms.get(key)));
    return [...terms].slice(0, sodb.SearchWords.MOST_GUESSES).map((term) => ({ terms: [term], trust }));
  }

  exactly(key, trust) {
    return this.terms.has(key) ? this.readingsOf([key], trust) : [];
  }

  known(key) {
    const { TRUST } = sodb.SearchWords;
    return this.readingsOf(this.lexicon.inflections(key), this.terms.has(key) ? TRUST.exact : TRUST.inflected);
  }

  withInitial(key) {
    return this.keysByInitial.get(key[0]) ?? [];
  }

  begun(key, trust) {
    const readings = this.readingsOf(this.withInitial(key).filter((each) => each.startsWith(key) && each !== key), trust);
    // A letter or two says little, and the commonest words are the slowest to look up.
    return key.length < 3 ? readings.slice(0, 4) : readings;
  }

  /** Words that hold `key` although the build did not split them there. */
  inside(key, meant) {
    const stem = meant ? key : (this.lexicon.bare(key).findLast((each) => each.length > 3) ?? key);
    if (stem.length < 4) return [];
    const isSplit = (each) => Object.keys(this.lexicon.parts.get(each) ?? {}).some((part) => part.includes(stem));
    const holders = this.keys.filter((each) => each.indexOf(stem) > 1 && !isSplit(each));
    return this.readingsOf(holders, sodb.SearchWords.TRUST.inside / (meant ? 2 : 1));
  }

  /** Whether one letter added, dropped, changed or swapped with the next turns `a` into `b`. */
  static differByTypo(a, b) {
    if (Math.abs(a.length - b.length) > 1) return false;
    // One typo cannot touch both ends of a word.
    if (a.length > 2 && a[0] !== b[0] && a[a.length - 1] !== b[b.length - 1]) return false;
    let at = 0;
    while (at < a.length && a[at] === b[at]) at++;
    const sameAfter = (skipA, skipB) => a.slice(at + skipA) === b.slice(at + skipB);
    const swapped = a[at] === b[at + 1] && a[at + 1] === b[at];
    return sameAfter(1, 1) || sameAfter(1, 0) || sameAfter(0, 1) || (swapped && sameAfter(2, 2));
  }

  near(key, keys = this.keys) {
    // A figure that is one digit off is another figure.
    if (key.length < 4 || /\d/.test(key)) return [];
    return keys.filter((each) => sodb.SearchWords.differByTypo(key, each));
  }

  typos(key, trust) {
    const near = this.near(key);
    const stem = this.lexicon.bare(key).at(-1) ?? "";
    const found = this.readingsOf(near.length || stem.length < 6 ? near : this.near(stem), trust);
    if (found.length || key.length < 6) return found;
    const synonyms = this.near(key, this.others.keys).flatMap((each) => this.others.synonyms(each));
    return synonyms.map((reading) => ({ ...reading, trust: reading.trust * trust }));
  }

  begunWithTypo(key) {
    if (key.length < 5 || /\d/.test(key)) return [];
    const begins = (each) => sodb.SearchWords.differByTypo(key, each.slice(0, key.length));
    return this.readingsOf(this.withInitial(key).filter(begins), sodb.SearchWords.TRUST.inside);
  }

  /** A compound as its parts, for where the text writes them apart or has other words for them. */
  apart(word, key) {
    const { TRUST, SHORTEST_PART } = sodb.SearchWords;
    const splits = word.includes("-") ? [word.split("-").map((piece) => this.lexicon.key(piece))] : [];
    // "type1990": a figure and a word without the space.
    if (/\d/.test(key) && /[a-z]/.test(key) && !this.terms.has(key)) splits.push(key.match(/[\d.]+|[^\d.]+/g));
    const isWord = (each) => each.length >= SHORTEST_PART && (this.terms.has(each) || this.others.knows(each));
    for (let cut = SHORTEST_PART; cut <= Math.min(key.length - SHORTEST_PART, 40); cut++) {
      const head = key.slice(0, cut);
      const joints = ["", ...this.lexicon.language.joints].filter((joint) => head.endsWith(joint));
      const known = joints.map((joint) => head.slice(0, cut - joint.length)).find(isWord);
      if (known) splits.push([known, key.slice(cut)]);
    }
    if (this.terms.has(key)) return splits.flatMap((pieces) => this.together(pieces, TRUST.parts * TRUST.parts));
    const reworded = splits.flatMap((pieces) => this.others.reworded(pieces));
    return [...splits, ...reworded].flatMap((pieces) => this.together(pieces, TRUST.parts));
  }

  /** The reading that asks for all of `keys`, if the text has them. */
  together(keys, trust) {
    const terms = keys.map((key) => this.terms.get(this.lexicon.inflections(key)[0] ?? this.others.family(key)[0])?.[0]);
    return terms.length && !terms.includes(undefined) ? [{ terms: [...new Set(terms)], trust }] : [];
  }
};
