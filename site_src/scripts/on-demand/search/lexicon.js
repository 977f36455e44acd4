// The words that the text has. A *key* is a word in its one spelling. A *term* is what it is found
// by: its stem, a glossary entry that it names, or a figure with its unit. The build has done the
// stemming and split the compounds.
sodb.SearchLexicon = class {
  static WORD = /\d+(?:[.,]\d+)+|[\p{L}\p{N}]+(?:[-‑'’][\p{L}\p{N}]+)*/gu;
  // How much a compound counts for its parts. The last part says what the thing is.
  static LAST_PART = 0.5;
  static OTHER_PART = 0.35;
  // With an ending, a name of up to this many letters would turn into some other word.
  static ABBREVIATION = 4;
  // How many words after "ind-" the compound that completes it may stand.
  static LONGEST_LIST = 12;

  constructor({ language, stems, parts, names }) {
    this.language = language;
    this.spelling = language.spelling.map(([pattern, by]) => [new RegExp(pattern, "g"), by]);
    this.seen = new Map();
    this.learnUnits(language.units);
    this.terms = new Map(Object.entries(stems).map(([key, stem]) => [key, [stem]]));
    this.parts = new Map(Object.entries(parts));
    // The other language's stop words count, unless they mean something in this one.
    this.stop = new Set([...language.stop, ...language.foreign.filter((word) => !this.terms.has(this.key(word)))]);
    this.questions = new Set(language.questions.map((word) => this.key(word)));
    for (const key of this.questions) this.terms.set(key, [key]);
    this.figures = [];
    this.names = new Map();
    this.beginnings = new Set();
    for (const [term, all] of Object.entries(names)) for (const name of all) this.learnName(name, term);
    for (const [key, terms] of this.terms) terms.push(...(this.names.get(key) ?? []));
  }

  learnName(name, term) {
    const keys = this.keysOf(name);
    const whole = keys.join("");
    for (let end = 1; end < keys.length; end++) this.beginnings.add(keys.slice(0, end).join(""));
    if (!this.terms.has(whole)) this.terms.set(whole, []);
    for (const ending of ["", ...(whole.length > sodb.SearchLexicon.ABBREVIATION ? this.language.endings : [])]) {
      const known = this.names.get(whole + ending) ?? [];
      if (!known.includes(term)) this.names.set(whole + ending, [...known, term]);
    }
  }

  /** `this.unit` matches a unit where `lastIndex` is, and `this.symbols` gives its symbol. */
  learnUnits(units) {
    const pairs = Object.entries(units).flatMap(([symbol, all]) => all.map((each) => [each.toLowerCase(), symbol]));
    // "kmt" is km/t, but "ms" stays a unit of its own.
    this.symbols = new Map([...pairs.map(([each, symbol]) => [each.replace("/", ""), symbol]), ...pairs]);
    const longestFirst = [...this.symbols.keys()].sort((a, b) => b.length - a.length);
    const choice = longestFirst.map((each) => each.replaceAll(".", "\\.")).join("|");
    this.unit = new RegExp(` ?(${choice})(?![\\p{L}\\p{N}]|[-‑]\\p{L})`, "iuy");
  }

  learnFigure({ key, figure, unit }) {
    this.figures.push({ key, figure, unit });
    this.terms.set(key, [key]);
    if (!this.terms.has(figure)) this.terms.set(figure, [figure]);
  }

  key(word) {
    return this.spelling.reduce((key, [pattern, by]) => key.replace(pattern, by), word);
  }

  keysOf(text) {
    return this.split(text).map(({ key }) => key);
  }

  /** What is known of a word as it is written. It is worked out once, since most words recur. */
  about(written) {
    let known = this.seen.get(written);
    if (!known) {
      const word = written.toLowerCase();
      this.seen.set(written, (known = { word, key: this.key(word), digits: word.match(/^\d[\d.,]*/)?.[0] }));
    }
    return known;
  }

  /** The words of `text` with their keys and places. A figure and its `unit` are one word. */
  split(text) {
    const { WORD } = sodb.SearchLexicon;
    const words = [];
    WORD.lastIndex = 0;
    for (let found; (found = WORD.exec(text)); ) {
      const { word, key, digits } = this.about(found[0]);
      const next = { word, key, start: found.index, end: WORD.lastIndex, figure: "", unit: "" };
      this.unit.lastIndex = found.index + (digits?.length ?? 0);
      const unit = digits && this.symbols.get(this.unit.exec(text)?.[1].toLowerCase());
      if (unit) {
        const figure = this.about(digits).key;
        Object.assign(next, { word: digits, key: `${figure} ${unit}`, figure, unit, end: this.unit.lastIndex });
        WORD.lastIndex = next.end;
      }
      words.push(next);
    }
    return words;
  }

  /** Each term that a word of the text counts for, and how much. */
  shares(key) {
    const { LAST_PART, OTHER_PART } = sodb.SearchLexicon;
    const shares = new Map();
    for (const [part, last] of Object.entries(this.parts.get(key) ?? {})) {
      for (const term of this.terms.get(part) ?? []) shares.set(term, last ? LAST_PART : (shares.get(term) ?? OTHER_PART));
    }
    for (const term of this.terms.get(key) ?? []) shares.set(term, 1);
    return shares;
  }

  /** Calls `visit(key, start, end)` for each telling word of `text`, and each name of several words. */
  scan(text, visit) {
    const words = this.split(text);
    words.forEach(({ word, key, start, end, figure }, n) => {
      if (figure && !this.terms.has(key)) this.learnFigure(words[n]);
      if (figure) visit(figure, start, end);
      if (!this.stop.has(word)) visit(key, start, end);
      if (text[end] === "-") visit(this.completed(words, n, text), start, end);
      for (let name = key, next = n + 1; next < words.length && this.beginnings.has(name); next++) {
        const terms = this.names.get((name += words[next].key));
        if (terms && !this.terms.has(name)) this.terms.set(name, terms);
        if (terms) visit(name, start, words[next].end);
      }
    });
  }

  /** The word that a hyphen leaves unfinished: "indkørsel" in "ind- og udkørsel". */
  completed(words, n, text) {
    for (const { word, key, end } of words.slice(n + 1, n + sodb.SearchLexicon.LONGEST_LIST)) {
      if (text[end] === "-" || this.stop.has(word)) continue;
      for (let cut = 1; cut < key.length - 3; cut++) {
        const whole = words[n].key + key.slice(cut);
        const known = [whole, ...this.bare(whole)].find((each) => each.length > words[n].key.length + 2 && this.terms.has(each));
        if (known) return known;
      }
    }
    return "";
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
};
