// What a word may be called in a text that puts it differently. These readings are for readers
// who know the official wording, their own trade's or only everyday words.
sodb.SearchOtherWords = class {
  static TRUST = { same: 0.95, related: 0.75, derived: 0.8, piece: 0.4 };
  static SHORTEST_ROOT = 4;
  static LONGEST_COMPOUND = 40;

  constructor(words, synonyms) {
    Object.assign(this, { words, lexicon: words.lexicon });
    // By a name's key, the other names in its groups, each as `{words, kind}`.
    this.groups = new Map();
    for (const kind of ["same", "related"]) {
      for (const group of synonyms[kind]) {
        const names = group.map((name) => ({ words: this.lexicon.split(name), kind }));
        for (const name of names) {
          const key = this.joined(name);
          this.groups.set(key, [...(this.groups.get(key) ?? []), ...names.filter((other) => other !== name)]);
        }
      }
    }
    this.keys = [...this.groups.keys()];
  }

  joined(name) {
    return name.words.map(({ key }) => key).join("");
  }

  /** The other members of the groups that `key` is in, whatever its ending. */
  membersWith(key) {
    const forms = [key, ...this.lexicon.bare(key).filter((stem) => stem.length > 3)];
    return this.groups.get(forms.find((each) => this.groups.has(each))) ?? [];
  }

  knows(key) {
    return this.membersWith(key).length > 0;
  }

  /** The keys of the names that mean exactly what `key` does. */
  same(key) {
    return this.membersWith(key).filter(({ kind }) => kind === "same").map((name) => this.joined(name));
  }

  synonyms(key) {
    const { words, lexicon } = this;
    return this.membersWith(key).flatMap((name) => {
      const trust = sodb.SearchOtherWords.TRUST[name.kind];
      // Without its ending, a short word turns into another: "pære" is not "par".
      const forms = lexicon.inflections(this.joined(name)).filter((form) => form.length > 3 || form === this.joined(name));
      const whole = words.readingsOf(forms, trust);
      if (whole.length) return whole;
      // Scattered words are no name, so only a related wording is looked for in that way.
      const telling = name.words.filter(({ word }) => !lexicon.stop.has(word)).map((word) => word.key);
      return name.kind === "related" && telling.length > 1 ? words.together(telling, trust) : [];
    });
  }

  /** A compound's `pieces` with a synonym in place of one of them. */
  reworded(pieces) {
    const withSynonyms = (piece, place) =>
      this.membersWith(piece).map((name) => pieces.map((each, n) => (n === place ? this.joined(name) : each)));
    return pieces.flatMap(withSynonyms);
  }

  /** The text's compounds that have a synonym in place of the last part of `key`. */
  withOtherEnd(key) {
    const { SHORTEST_ROOT, LONGEST_COMPOUND } = sodb.SearchOtherWords;
    const found = [];
    for (let cut = SHORTEST_ROOT; cut <= Math.min(key.length - SHORTEST_ROOT, LONGEST_COMPOUND); cut++) {
      found.push(...this.membersWith(key.slice(cut)).map((name) => key.slice(0, cut) + this.joined(name)));
    }
    return found.filter((each) => this.lexicon.terms.has(each));
  }

  /** The keys with the same root, which stemming keeps apart: "placering" and "placeres". */
  family(key) {
    const { derivations } = this.lexicon.language;
    const roots = [key, ...this.lexicon.bare(key)].flatMap((form) =>
      derivations.filter((suffix) => form.endsWith(suffix)).map((suffix) => form.slice(0, -suffix.length)),
    );
    return roots
      .filter((root) => root.length >= sodb.SearchOtherWords.SHORTEST_ROOT)
      .flatMap((root) => derivations.map((suffix) => root + suffix).concat(this.lexicon.terms.has(key) ? [] : root))
      .filter((each) => each !== key && this.lexicon.terms.has(each));
  }

  derived(key) {
    return this.words.readingsOf(this.family(key), sodb.SearchOtherWords.TRUST.derived);
  }

  /** A word's longest known beginning and end, each by itself: half an answer, so `partial`. */
  pieces(key) {
    const { TRUST, SHORTEST_ROOT, LONGEST_COMPOUND } = sodb.SearchOtherWords;
    if (key.length > LONGEST_COMPOUND) return [];
    const longest = (piece) => {
      for (let size = key.length - 2; size > SHORTEST_ROOT; size--) {
        // A short piece with an ending, as "land" in "gelænder", is mostly chance.
        const found = piece(size).filter((each) => each.length > SHORTEST_ROOT);
        if (found.length) return found;
      }
      return [];
    };
    const head = longest((size) => [key.slice(0, size)].filter((each) => size < key.length - 3 && this.lexicon.terms.has(each)));
    const tail = longest((size) => [...this.lexicon.inflections(key.slice(-size)), ...this.family(key.slice(-size))]);
    return this.words.readingsOf([...tail, ...head], TRUST.piece).map((reading) => ({ ...reading, partial: true }));
  }
};
