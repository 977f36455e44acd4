// Scores the entries for a query's readings: BM25F first, then a closer look at the best.
sodb.SearchRanking = class {
  // Readings trusted this far are the word itself, in another form or by another name.
  static SURE = 0.9;
  // What is left of a word that only frames the question, of a number, of one such as
  // "minimum" or "length", and of one that is part of a name.
  static FRAMING = 0.15;
  static OWN_NUMBER = 0.3;
  static GENERAL = 0.5;
  static WITHIN_NAME = 0.6;
  // What is left of each of two words that are read as one compound.
  static TURNED = 0.7;
  // Beyond this, a word is no more telling for being rare: it is more often just not ours.
  static RAREST = 3;
  // What a plan sheet keeps of its score, and a section without a rule in force.
  static PLAN = 0.5;
  static NO_RULES = 0.8;
  // What a passage keeps when it competes with the rules of its section.
  static PASSAGE = { rule: 1, official: 0.9, text: 0.7, background: 0.7, note: 0.6, superseded: 0.6 };
  // How many hits get the closer look, and what they can gain by it.
  static CLOSER = 40;
  static ONE_PASSAGE = 1;
  static WHOLE_TITLE = 0.3;
  static WHOLE_PATH = 0.4;
  static IN_HEADINGS = 0.6;
  static DEFINES = 4;
  static ONE_SUBJECT = 5;
  // What a word counts for when it stands in another of the section's subjects, and what a
  // subject keeps when it is mostly about something else.
  static OTHER_SUBJECT = 0.4;
  static UNASKED_SUBJECT = 0.3;
  // What a heading without rules of its own keeps when the query asks for more than it says.
  static BARE_HEADING = 0.7;
  // What a hit keeps for each heading above it that narrows it to something not asked for.
  static UNASKED_PARENT = 0.85;
  // What it keeps in a part made of exceptions, unless the query names that part.
  static SPECIAL_CASE = 0.7;

  constructor(index, { words, needed, readings }) {
    Object.assign(this, { index, needed });
    this.readings = readings.map((reading) => ({ ...reading, found: index.postings.ofAll(reading.terms) }));
    const sure = this.readings.filter(({ trust, found }) => trust >= sodb.SearchRanking.SURE && found.size);
    const rarities = new Map();
    for (const { span } of sure) {
      if (rarities.has(span)) continue;
      const entries = sure.filter((each) => each.span === span).flatMap(({ found }) => [...found.keys()]);
      rarities.set(span, this.rarity(new Set(entries).size));
    }
    const { WITHIN_NAME, TURNED } = sodb.SearchRanking;
    const names = this.readings.filter(({ trust, found, turned }) => trust >= sodb.SearchOtherWords.TRUST.related && found.size && !turned);
    for (const reading of this.readings) {
      const { covers, trust, span, found, turned } = reading;
      // A word and its other names are as rare as they are together, and no guess is rarer.
      const rarity = Math.min(this.rarity(found.size), rarities.get(span) ?? Infinity);
      const name = names.find((each) => each.covers.length > covers.length && each.covers.includes(covers[0]));
      const weight = Math.max(...covers.map((word) => this.weightOf(words[word])));
      // A name of several words counts as one word.
      const share = name ? WITHIN_NAME / name.covers.length : turned ? TURNED : 1 / covers.length;
      reading.worth = trust * rarity * share * weight;
    }
    this.possible = this.worthOf(this.readings.filter(({ found }) => found.size)) || 1;
    // By entry, the readings that it has.
    this.met = new Map();
  }

  /** A small number or a speed is mostly the reader's own case, which the rule covers without printing it. */
  weightOf({ word, key, unit }) {
    const { framing, general } = this.index.words;
    if (framing.has(key) && !general.has(key)) return sodb.SearchRanking.FRAMING;
    if (/^\d{1,3}$/.test(key) || this.index.lexicon.language.speeds.includes(unit)) return sodb.SearchRanking.OWN_NUMBER;
    return general.has(key) || this.index.lexicon.stop.has(word) ? sodb.SearchRanking.GENERAL : 1;
  }

  rarity(found) {
    return Math.min(Math.log(1 + this.index.entries.length / found), sodb.SearchRanking.RAREST);
  }

  /** Each word scores by its best reading, and an entry loses much for each word that it lacks. */
  hits() {
    const scores = new Map();
    const best = this.needed.map(() => 0);
    for (const { found, worth, covers, partial } of this.readings) {
      const places = covers.map((word) => this.needed.indexOf(word));
      found.forEach(({ weight }, entry) => {
        if (!scores.has(entry)) scores.set(entry, this.needed.map(() => ({ score: 0, whole: false })));
        for (const place of places) {
          const word = scores.get(entry)[place];
          word.score = Math.max(word.score, weight * worth);
          word.whole ||= !partial;
          best[place] = Math.max(best[place], word.score);
        }
      });
    }
    const sum = (items, worth) => items.reduce((total, item, place) => total + worth(item, place), 0);
    const possible = sum(best, (score) => score);
    const has = (words) => sum(words, (word, place) => word.score && best[place]) / possible;
    return Array.from(scores, ([entry, words]) => ({
      entry,
      whole: words.every((word) => word.whole),
      score: sum(words, (word) => word.score) * has(words) * this.standing(entry),
    }));
  }

  standing(entry) {
    const { PLAN, NO_RULES } = sodb.SearchRanking;
    return (entry.plan ? PLAN : 1) * (entry.firstRuled ? 1 : NO_RULES);
  }

  /** Sorts `hits`. The best gain by having the query in one rule, and by titles that say no more than it. */
  sorted(hits) {
    const { CLOSER, ONE_PASSAGE, WHOLE_TITLE, WHOLE_PATH, IN_HEADINGS, DEFINES, ONE_SUBJECT } = sodb.SearchRanking;
    const { SURE, UNASKED_PARENT, BARE_HEADING, SPECIAL_CASE } = sodb.SearchRanking;
    const byScore = (a, b) => b.score - a.score;
    // The definition is wanted when the term is all that was asked for.
    const isDefinition = ({ entry }) => entry.defines.length && this.cover(entry, (at) => at.definition) >= SURE;
    for (const hit of hits.sort(byScore).filter((each, place) => place < CLOSER || isDefinition(each))) {
      const { titles, danish } = hit.entry;
      const path = titles.map((title, n) => Math.max(this.shareAsked(title), this.shareAsked(danish[n] ?? "")));
      const mean = path.reduce((a, b) => a + b) / path.length;
      const unasked = path.slice(0, -1).filter((share) => !share).length;
      const headed = this.cover(hit.entry, (at) => at.headed);
      const together = Math.max(headed, this.bestPassage(hit.entry)?.cover ?? 0);
      const defines = isDefinition(hit) ? DEFINES : 0;
      const titled = WHOLE_TITLE * path.at(-1) + WHOLE_PATH * mean + IN_HEADINGS * headed ** 2;
      hit.score *= (1 + ONE_PASSAGE * together) * (1 + titled) * (1 + defines) * UNASKED_PARENT ** unasked;
      hit.score *= (1 + ONE_SUBJECT * (defines ? 1 : this.subjectFit(hit.entry))) ** 2;
      if (hit.entry.firstRuled !== hit.entry && hit.entry.children.length && headed < SURE) hit.score *= BARE_HEADING;
      if (hit.entry.parents.some((parent, n) => parent.special && !path[n])) hit.score *= SPECIAL_CASE;
    }
    return hits.sort(byScore);
  }

  /** How much of the query, from 0 to 1, the readings cover whose place in `entry` passes `test`. */
  cover(entry, test) {
    if (!this.met.has(entry)) this.met.set(entry, this.readings.filter(({ found }) => found.has(entry)));
    return this.worthOf(this.met.get(entry).filter(({ found }) => test(found.get(entry)))) / this.possible;
  }

  /** Each word counts once, by the best of `readings` that covers it. */
  worthOf(readings) {
    const worths = [];
    for (const { covers, worth } of readings) for (const word of covers) worths[word] = Math.max(worths[word] ?? 0, worth);
    return worths.reduce((a, b) => a + b, 0);
  }

  /**
   * How well the best of an entry's subjects fits, from 0 to 1: it has all of the query, and says
   * no more. An entry without subjects competes by its headings.
   */
  subjectFit(entry) {
    const { OTHER_SUBJECT, UNASKED_SUBJECT } = sodb.SearchRanking;
    const fit = (cover, text) => cover && cover ** 1.5 * (UNASKED_SUBJECT + (1 - UNASKED_SUBJECT) * this.shareAsked(text));
    if (!entry.subjects.length) return fit(this.cover(entry, (at) => at.headed), entry.title);
    const inAny = this.cover(entry, (at) => at.subjects.length);
    let best = 0;
    for (const subject of inAny ? entry.subjects : []) {
      const own = this.cover(entry, (at) => at.subjects.includes(subject));
      const cover = own + OTHER_SUBJECT * (inAny - own);
      if (own && cover > best) best = Math.max(best, fit(cover, subject));
    }
    return best;
  }

  /** The passage that has most of what the headings lack. Of equal ones, a rule with figures. */
  bestPassage(entry) {
    let best;
    for (const passage of entry.passages) {
      const standing = sodb.SearchRanking.PASSAGE[passage.kind];
      if (!standing) continue;
      const own = this.cover(entry, (at) => at.passages.has(passage));
      const cover = standing * this.cover(entry, (at) => at.headed || at.passages.has(passage));
      const worth = cover + standing * (0.01 + 0.03 * own + 0.02 * passage.figures);
      if (!best || worth > best.worth) best = { passage, own, cover, worth };
    }
    return best;
  }

  /** The places in `text` that the surest readings found, and how far they are trusted in all. */
  match(text) {
    const { spans, present } = this.index.wordsIn(text);
    const met = this.readings.filter(({ terms }) => terms.every((term) => present.has(term)));
    if (!met.length) return { marks: [], marked: new Set(), trust: 0 };
    const trusts = new Map();
    for (const { covers, trust } of met) for (const word of covers) trusts.set(word, Math.max(trusts.get(word) ?? 0, trust));
    const surest = met.filter(({ covers, trust }) => covers.some((word) => trusts.get(word) === trust));
    const marked = new Set(surest.flatMap((reading) => reading.terms));
    return {
      marks: spans.filter((span) => span.terms.some((term) => marked.has(term))),
      marked,
      trust: [...trusts.values()].reduce((a, b) => a + b, 0),
    };
  }

  /** The share of a title's words that the query asks for. */
  shareAsked(title) {
    this.asked ??= new Map();
    if (!this.asked.has(title)) {
      const { marks, marked } = this.match(title);
      const share = (mark) => Math.max(...mark.terms.map((term) => (marked.has(term) ? mark.shares.get(term) : 0)));
      const { starts } = this.index.wordsIn(title);
      const asked = starts.map((at) => Math.max(0, ...marks.filter(({ start, end }) => start <= at && at < end).map(share)));
      this.asked.set(title, asked.reduce((a, b) => a + b, 0) / (starts.length || 1));
    }
    return this.asked.get(title);
  }
};
