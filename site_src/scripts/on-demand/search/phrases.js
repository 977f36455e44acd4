// Cuts a text into *phrases* for the calculated answer, which must not guess: a phrase is a word
// or a whole name, and `means` only its inflections, its glossary entry and its exact synonyms.
sodb.SearchPhrases = class {
  constructor({ lexicon, words }) {
    Object.assign(this, { lexicon, others: words.others });
    const keysOf = (list) => new Set(list.map((word) => lexicon.key(word)));
    const { framing, denials, comparisons, least, most, measures } = lexicon.language;
    this.kinds = Object.entries({ denials, comparisons, least, most, framing }).map(([kind, list]) => [kind, keysOf(list)]);
    this.measures = new Map(measures.map((pair) => pair.split(":")).map(([word, dimension]) => [lexicon.key(word), dimension]));
  }

  meanings(key) {
    const { lexicon } = this;
    const termsOf = (each) => [each, ...lexicon.inflections(each).flatMap((form) => lexicon.terms.get(form))];
    return new Set([key, ...this.others.same(key)].flatMap(termsOf).concat(lexicon.names.get(key) ?? []));
  }

  /** `kind` is "number", "stop", one of the language's lists of small words, or "word". */
  of(text) {
    const words = this.lexicon.split(text.replaceAll("_", " ")).flatMap((word) => this.unhyphenated(word));
    const phrases = [];
    for (let at = 0; at < words.length; ) {
      const run = this.nameAt(words, at, text);
      const key = run.map((word) => word.key).join(text[run[0].end] === ":" ? ":" : "");
      const { word, unit, start } = run[0];
      const means = this.meanings(key);
      const kind = run.length > 1 ? "word" : this.kindOf(run[0]);
      const defined = key.includes(":") || [...means].some((term) => term.startsWith("#"));
      phrases.push({ key, kind, means, defined, digits: word, unit, text: text.slice(start, run.at(-1).end) });
      at += run.length;
    }
    return phrases;
  }

  /** The phrases that say what a title or name is about. */
  telling(text) {
    return this.of(text).filter(({ kind }) => ["word", "number"].includes(kind));
  }

  kindOf({ word, key, unit }) {
    if (unit || /^[\d.]+$/.test(key)) return "number";
    return this.kinds.find(([, keys]) => keys.has(key))?.[0] ?? (this.lexicon.stop.has(word) ? "stop" : "word");
  }

  isName(key) {
    return this.lexicon.names.has(key) || this.others.same(key).length > 0;
  }

  /** "PU-synlighed" is two words, while "PU-signal" is a name and "60-80" no number. */
  unhyphenated(word) {
    if (!word.word.includes("-") || /\d/.test(word.key) || this.isName(word.key)) return [word];
    return word.word.split("-").map((piece) => ({ ...word, word: piece, key: this.lexicon.key(piece) }));
  }

  /** The longest name or ratio that starts at a word, or else the word. */
  nameAt(words, at, text) {
    const [first, next] = words.slice(at);
    if (next && /^[\d.]+:[\d.]+$/.test(first.key + text.slice(first.end, next.start) + next.key)) return [first, next];
    for (let size = Math.min(sodb.SearchWords.LONGEST_NAME, words.length - at); size > 1; size--) {
      const run = words.slice(at, at + size);
      // "AM/DS" names two things.
      const loose = this.lexicon.stop.has(run.at(-1).word) || text[first.end] === "/";
      if (!loose && this.isName(run.map(({ key }) => key).join(""))) return run;
    }
    return [first];
  }

  static alike(a, b) {
    return [...a.means].some((meaning) => b.means.has(meaning));
  }
};
