// Search: what a word may be called in a text that puts it differently. These readings are for
// readers who know the official wording, or their own trade's, rather than ours.
sodb.SearchKin = class {
  static TRUST = { synonym: 0.75, derived: 0.65, piece: 0.4 };
  static SHORTEST_ROOT = 4;
  static LONGEST_COMPOUND = 40;

  constructor(words, groups) {
    this.words = words;
    this.groups = new Map();
    for (const group of groups) {
      const names = group.map((name) => words.split(name).map(({ key }) => key));
      for (const name of names) {
        const others = names.filter((other) => other !== name);
        this.groups.set(name.join(""), [...(this.groups.get(name.join("")) ?? []), ...others]);
      }
    }
  }

  /** The other members of the groups that `key` is in. A name may be of several words. */
  synonyms(key) {
    const { words } = this;
    const trust = sodb.SearchKin.TRUST.synonym;
    const listed = [key, ...words.bare(key).filter((stem) => stem.length > 3)].find((each) => this.groups.has(each));
    return (this.groups.get(listed) ?? []).flatMap((name) => {
      const whole = words.readingsOf(words.inflections(name.join("")), trust);
      return whole.length ? whole : words.together(name.filter((each) => !words.stop.has(each)), trust);
    });
  }

  /** The keys with the same root, which stemming keeps apart: "placering" and "placeres". */
  family(key) {
    const { derivations } = this.words.language;
    const roots = [key, ...this.words.bare(key)].flatMap((form) =>
      derivations.filter((suffix) => form.endsWith(suffix)).map((suffix) => form.slice(0, -suffix.length)),
    );
    return roots
      .filter((root) => root.length >= sodb.SearchKin.SHORTEST_ROOT)
      .flatMap((root) => derivations.map((suffix) => root + suffix))
      .filter((each) => each !== key && this.words.terms.has(each));
  }

  derived(key) {
    return this.words.readingsOf(this.family(key), sodb.SearchKin.TRUST.derived);
  }

  /** A word's longest known beginning and end, each by itself: half an answer, so `partial`. */
  pieces(key) {
    const { TRUST, SHORTEST_ROOT, LONGEST_COMPOUND } = sodb.SearchKin;
    if (key.length > LONGEST_COMPOUND) return [];
    const longest = (piece) => {
      for (let size = key.length - 2; size > SHORTEST_ROOT; size--) {
        // A short piece with an ending, as "land" in "gelænder", is mostly chance.
        const found = piece(size).filter((each) => each.length > SHORTEST_ROOT);
        if (found.length) return found;
      }
      return [];
    };
    const head = longest((size) => [key.slice(0, size)].filter((each) => size < key.length - 3 && this.words.terms.has(each)));
    const tail = longest((size) => [...this.words.inflections(key.slice(-size)), ...this.family(key.slice(-size))]);
    return this.words.readingsOf([...tail, ...head], TRUST.piece).map((reading) => ({ ...reading, partial: true }));
  }
};
