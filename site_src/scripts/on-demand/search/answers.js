// Finds the calculators that a query asks, and runs them. None is named here: their definitions
// give the words, and the objects' pages say which calculator answers for which object.
sodb.SearchAnswers = class {
  static MOST = 2;
  // A smaller number without a unit is more often a chapter, or half typed.
  static LOWEST_BARE_SPEED = 20;
  // Signs that make a number a limit or a range rather than a value.
  static NOT_A_VALUE = /[<>≤≥+]|(?:^|\s)[-–−]\d/;

  /** `programs` are the edition's, as `sodb.calc.load` gives them. */
  constructor(index, { calculators, objects }, edition, programs) {
    Object.assign(this, { index, edition, objects, phrases: new sodb.SearchPhrases(index) });
    this.calculators = Object.entries(programs).map(([id, program]) => this.prepared(calculators[edition][id], program));
    this.objectNames = Object.entries(objects).flatMap(([id, { title, names }]) =>
      [id, title, ...names].map((name) => [id, { means: this.phrases.meanings(index.lexicon.keysOf(name).join("")) }]),
    );
    // An object that some calculator has as a flag is a condition, rather than a thing to ask about.
    this.conditions = new Set(this.calculators.flatMap(({ flags }) => flags.map(({ name }) => name)));
    const sections = index.entries.filter((entry) => entry.kind === "section" && entry.edition === edition);
    this.blocks = new Map(sections.flatMap((entry) => entry.passages.map((passage) => [passage.id, { entry, passage }])));
  }

  prepared({ names, inputs, ...rest }, program) {
    const { phrases } = this;
    const ofKind = (kind) => program.inputs.filter((input) => input.kind === kind);
    const single = (texts) => texts.map((text) => phrases.telling(text)).filter((found) => found.length === 1).flat();
    const flag = (name, text) => ({ name, words: phrases.telling(text), denied: phrases.of(text)[0]?.kind === "denials" });
    const flags = ofKind("flag").flatMap(({ name }) => inputs[name].map((text) => flag(name, text)));
    const number = ({ name, required, fields: [{ dimension }] }) => ({ name, required, dimension, labels: single(inputs[name]) });
    return {
      ...rest,
      program,
      names: [program.title, ...names].map((name) => phrases.telling(name)),
      result: phrases.telling(program.variables.result.title),
      broader: new Set(Object.keys(rest.objects).flatMap((name) => this.objects[name].broader)),
      // The longest name is tried first, so that it takes all its words.
      flags: flags.sort((a, b) => b.words.length - a.words.length),
      options: ofKind("choice").flatMap((input) => this.optionsOf(input)),
      numbers: ofKind("number").map(number),
    };
  }

  /** An option is chosen only by a defined term. A word such as "new" does not say what is new. */
  optionsOf({ name, names = {}, titles }) {
    const texts = [...Object.entries(names), ...Object.entries(titles).map(([key, title]) => [title, key])];
    return texts.flatMap(([text, key]) => {
      const defined = this.phrases.of(text).filter((phrase) => phrase.defined && phrase.kind === "word");
      return defined.length === 1 ? [{ name, key, phrase: defined[0] }] : [];
    });
  }

  /** Each answer has the `question` as it was read, the `calculation`, and the rule's `entry` and `passage`. */
  to(text) {
    const query = text.normalize();
    const { NOT_A_VALUE, MOST } = sodb.SearchAnswers;
    if (!/\d/.test(query) || NOT_A_VALUE.test(query) || query.length > sodb.SearchIndex.LONGEST_QUERY) return [];
    const phrases = this.phrases.of(query).map((phrase) => {
      const objects = this.objectNames.filter(([, name]) => sodb.SearchPhrases.alike(name, phrase)).map(([id]) => id);
      const condition = objects.find((id) => this.conditions.has(id));
      return { ...phrase, objects, condition, measure: this.phrases.measures.get(phrase.key) };
    });
    const questions = this.calculators.map((calculator) => new sodb.SearchQuestion(calculator, phrases));
    return questions.filter((each) => each.isAsked()).flatMap((each) => this.answer(each)).slice(0, MOST);
  }

  /** Nothing, unless text that is in force gives a figure that holds for the objects. */
  answer(question) {
    const { program, objects } = question.calculator;
    const calculation = sodb.calc.run(program, { ...question.fixed, ...question.inputs });
    const block = this.blocks.get(calculation.rules[0]);
    if (calculation.headline.value === null || !block || block.passage.kind === "superseded") return [];
    const fails = question.objects.flatMap((name) => objects[name].fails);
    if (calculation.remarks.some(({ warn, note }) => warn && fails.includes(note))) return [];
    if (question.bare && !this.isSpeed(question, block.entry)) return [];
    if (question.objects.some((name) => this.isRuledOut(name, question))) return [];
    return [{ question, calculation, openChoices: this.openChoices(question, calculation), ...block }];
  }

  /** The choices that were left at their first option, although another gives another figure. */
  openChoices(question, { headline }) {
    const { program } = question.calculator;
    const given = { ...question.fixed, ...question.inputs };
    const figureWith = (name, option) => sodb.calc.run(program, { ...given, [name]: option }).headline.value ?? headline.value;
    const open = program.inputs.filter(({ kind, name }) => kind === "choice" && !(name in given));
    return open.filter(({ name, options }) => options.some((option) => figureWith(name, option) !== headline.value));
  }

  /** Whether another of the object's calculators says that it is not allowed with these inputs. */
  isRuledOut(name, { calculator, inputs }) {
    const others = this.calculators.filter((other) => other !== calculator && other.objects[name]?.fails.length);
    return others.some(({ program, objects }) => {
      const { result, remarks } = sodb.calc.run(program, { ...inputs, ...objects[name].fixed });
      return result === null && remarks.some(({ rule }) => objects[name].fails.includes(rule));
    });
  }

  /**
   * A bare number is a speed if the chapter prints it as one. Otherwise it must be within the
   * text's speeds, and not be a figure that the sections around the rule print in another unit.
   */
  isSpeed(question, { parents, ...entry }) {
    const { input, digits } = question.bare;
    const number = Number(digits.replace(",", "."));
    const { figures } = this.index.lexicon;
    const speeds = figures.filter((each) => question.accepts(input, each) && this.printing(each.key).length);
    const [chapter, around = chapter] = [...parents, entry].map((each) => each.number);
    const isIn = (top) => (each) => each.edition === this.edition && [each, ...each.parents].some((above) => above.number === top);
    const prints = (top, among) =>
      among.some(({ key, figure }) => Number(figure) === number && this.printing(key).some(isIn(top)));
    if (number < sodb.SearchAnswers.LOWEST_BARE_SPEED) return false;
    return prints(chapter, speeds) || (speeds.some(({ figure }) => Number(figure) > number) && !prints(around, figures));
  }

  /** The entries whose text has a figure. The subject index is no part of the text. */
  printing(key) {
    return [...this.index.postings.of(key)].filter(([, at]) => at.passages.size).map(([entry]) => entry);
  }
};
