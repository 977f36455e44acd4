// Where each term occurs, and how much it counts in each entry (the term frequency of BM25F).
sodb.SearchPostings = class {
  // What an occurrence is worth, where one in a rule of a section of average length is worth 1.
  static PASSAGE = { rule: 1, official: 1, subheading: 1.5, text: 0.7, background: 0.5, note: 0.25, superseded: 0.25 };
  static TITLE = 4;
  static PARENT_TITLE = 2.5;
  static DEFINITION = 2;
  static SUBJECT = 3;
  // What an object is worth in a section whose every rule is labelled with it, and a broader kind of it.
  static LABEL = 2;
  static BROADER_LABEL = 1;
  // BM25's k1 and b: how slowly repeats stop counting, and how much a long text is marked down.
  static SATURATION = 4;
  static LENGTH = 0.3;

  constructor(lexicon, { entries, objects, names }) {
    this.lexicon = lexicon;
    // By key, the texts that have it, once for each occurrence. A text is `{entry, field, worth}`.
    this.texts = new Map();
    this.keysByTerm = new Map();
    this.cache = new Map();
    const lengthOf = (entry) => entry.passages.reduce((sum, { text }) => sum + text.length, 0);
    const lengths = entries.map(lengthOf).filter(Boolean);
    const average = lengths.reduce((a, b) => a + b, 0) / lengths.length || 1;
    for (const entry of entries) {
      this.addPassages(entry, lengthOf(entry) / average);
      this.addHeadings(entry, objects, names);
      this.addSubjects(entry);
    }
    for (const key of this.texts.keys()) {
      for (const [term, share] of lexicon.shares(key)) this.append(this.keysByTerm, term, [key, share]);
    }
  }

  append(lists, name, item) {
    const list = lists.get(name);
    if (list) list.push(item);
    else lists.set(name, [item]);
  }

  add(words, text) {
    this.lexicon.scan(words, (key) => this.append(this.texts, key, text));
  }

  addPassages(entry, length) {
    const { PASSAGE, LENGTH } = sodb.SearchPostings;
    for (const passage of entry.passages) {
      const worth = (PASSAGE[passage.kind] ?? 1) / (1 - LENGTH + LENGTH * length);
      this.add(passage.text, { entry, field: "body", passage, worth });
    }
  }

  addHeadings(entry, objects, names) {
    const { TITLE, PARENT_TITLE, DEFINITION, LABEL, BROADER_LABEL } = sodb.SearchPostings;
    for (const titles of [entry.titles, entry.danish]) {
      titles.forEach((title, n) => {
        const own = n === titles.length - 1;
        this.add(title, { entry, field: own ? "title" : "above", worth: own ? TITLE : PARENT_TITLE });
      });
    }
    // A definition is of the whole name, and says nothing of its parts.
    const definition = { entry, field: "definition", worth: DEFINITION, whole: true };
    for (const name of entry.defines.flatMap((term) => names[term])) {
      this.append(this.texts, this.lexicon.keysOf(name).join(""), definition);
    }
    const rules = entry.passages.filter(({ kind }) => kind === "rule");
    for (const name of new Set(rules.flatMap((rule) => rule.objects))) {
      const share = rules.filter((rule) => rule.objects.includes(name)).length / rules.length;
      this.add(objects[name]?.title ?? "", { entry, field: "label", worth: LABEL * share });
      for (const kind of objects[name]?.broader ?? []) {
        this.add(objects[kind]?.title ?? "", { entry, field: "label", worth: BROADER_LABEL * share });
      }
    }
  }

  /** A subject that opens with "when" or "who" is also found by that word. */
  addSubjects(entry) {
    for (const subject of entry.subjects) {
      const text = { entry, field: "subject", subject, worth: sodb.SearchPostings.SUBJECT };
      const { key } = this.lexicon.about(subject.split(" ", 1)[0]);
      if (this.lexicon.questions.has(key)) this.append(this.texts, key, text);
      this.add(subject, text);
    }
  }

  /** How often the text has `key`. */
  count(key) {
    return this.texts.get(key)?.length ?? 0;
  }

  /** By entry: the term's `weight` from 0 to 1, the `passages` and `subjects` that have it, and whether it is `headed` by it. */
  of(term) {
    if (!this.cache.has(term)) this.cache.set(term, this.gather(term));
    return this.cache.get(term);
  }

  gather(term) {
    const found = new Map();
    for (const [key, share] of this.keysByTerm.get(term) ?? []) {
      for (const { entry, field, passage, subject, worth, whole } of this.texts.get(key)) {
        if (whole && share < 1) continue;
        let at = found.get(entry);
        if (!at) found.set(entry, (at = { body: 0, title: 0, above: 0, definition: 0, label: 0, subject: 0, passages: new Set(), subjects: [] }));
        // Only the text counts repeats: a title is there in two languages.
        at[field] = passage ? at.body + worth * share : Math.max(at[field], worth * share);
        if (passage) at.passages.add(passage);
        if (subject) at.subjects.push(subject);
      }
    }
    // A heading stands for the sections below it, so it has the word as much as the best of them.
    for (const [entry, { body, label }] of found) {
      for (const at of entry.parents.map((parent) => found.get(parent)).filter((each) => each?.title)) {
        Object.assign(at, { body: Math.max(at.body, body), label: Math.max(at.label, label) });
      }
    }
    for (const at of found.values()) {
      const count = at.body + at.title + at.above + at.definition + at.label + at.subject;
      at.weight = count / (count + sodb.SearchPostings.SATURATION);
      at.headed = at.title + at.above > 0;
    }
    return found;
  }

  /** The same for the entries that have all of `terms`. */
  ofAll(terms) {
    const [first, ...others] = terms.map((term) => this.of(term));
    if (!others.length) return first;
    const found = new Map();
    for (const entry of first.keys()) {
      const all = [first, ...others].map((each) => each.get(entry));
      if (all.includes(undefined)) continue;
      const passages = all.flatMap((at) => [...at.passages]).filter((p) => all.every((at) => at.headed || at.passages.has(p)));
      const headed = all.every((at) => at.headed);
      const subjects = all[0].subjects.filter((subject) => all.every((at) => at.subjects.includes(subject)));
      // Words that never meet in a passage are seldom about one thing.
      const weight = Math.min(...all.map((at) => at.weight)) * (headed || passages.length || subjects.length ? 1 : 0.5);
      found.set(entry, { weight, headed, subjects, passages: new Set(passages) });
    }
    return found;
  }
};
