// Reads a query as a question to one calculator. Every word and number must be accounted for,
// since one that was passed over could be the one that changes the figure.
sodb.SearchQuestion = class {
  /** `calculator` is as SearchAnswers prepares it. Each of `phrases` has the `objects` that it names. */
  constructor(calculator, phrases) {
    this.calculator = calculator;
    this.phrases = phrases;
    this.open = new Set(phrases.filter(({ kind }) => !["stop", "framing", "comparisons"].includes(kind)));
    this.inputs = {};
    this.fixed = {};
    // The objects that it is asked of, the conditions that the calculator lacks, and a number without a unit.
    this.objects = [];
    this.ignored = [];
    this.bare = null;
    this.conflict = false;
  }

  /** Whether the query asks this calculator, and nothing more. */
  isAsked() {
    this.readFlags();
    for (const phrase of this.open) this.readKind(phrase);
    if (!this.isNamed()) return false;
    const numbers = [...this.open].filter(({ kind }) => kind === "number");
    if (!numbers.length) return false;
    const unlabelled = numbers.filter((number) => !this.readLabelled(number));
    for (const number of unlabelled) this.readUnlabelled(number);
    const overruled = Object.entries(this.fixed).some(([name, text]) => (this.inputs[name] ?? text) !== text);
    return !this.conflict && !overruled && [...this.open].every((phrase) => this.isHarmless(phrase));
  }

  set(target, name, value, ...phrases) {
    this.conflict ||= name in target && target[name] !== value;
    target[name] = value;
    for (const phrase of phrases) this.open.delete(phrase);
  }

  /** The phrase before `phrase`, stop words aside. */
  before(phrase) {
    return this.phrases.slice(0, this.phrases.indexOf(phrase)).findLast(({ kind }) => kind !== "stop");
  }

  /** The phrases that match each of `wanted`, or null. */
  find(wanted, among = this.phrases) {
    const found = wanted.map((each) => [...among].find((phrase) => sodb.SearchPhrases.alike(each, phrase)));
    return found.length && !found.includes(undefined) ? found : null;
  }

  readFlags() {
    for (const { name, words, denied } of this.calculator.flags) {
      const found = this.find(words, this.open);
      if (!found) continue;
      const denial = found.map((phrase) => this.before(phrase)).find((phrase) => phrase?.kind === "denials");
      this.set(this.inputs, name, Boolean(denial) === denied ? "yes" : "no", denial, ...found);
    }
  }

  /** An object that the calculator answers for, one of its options, or a condition that it lacks. */
  readKind(phrase) {
    const { objects, options, names } = this.calculator;
    // The quantity itself may be an object too.
    if (names.some((name) => name.length === 1 && sodb.SearchPhrases.alike(name[0], phrase))) return;
    const object = phrase.objects.find((name) => Object.hasOwn(objects, name));
    const option = options.find((each) => sodb.SearchPhrases.alike(each.phrase, phrase));
    if (object) {
      this.objects.push(object);
      for (const [name, text] of Object.entries(objects[object].fixed)) this.set(this.fixed, name, text);
      this.open.delete(phrase);
    } else if (option) {
      this.set(this.inputs, option.name, option.key, phrase);
    } else if (phrase.condition) {
      this.ignored.push(phrase);
      this.open.delete(phrase);
      if (this.before(phrase)?.kind === "denials") this.open.delete(this.before(phrase));
    }
  }

  /** By a whole name or title, or by its result where an object or option says of what. */
  isNamed() {
    const { names, result, objects, options } = this.calculator;
    if (names.some((name) => this.find(name))) return true;
    const chosen = options.some(({ phrase }) => this.find([phrase])) || this.objects.some((name) => objects[name].asked);
    return chosen && result.some((word) => this.find([word]));
  }

  accepts({ dimension }, { unit }) {
    return Object.values(this.calculator.program.units[dimension]).some(([symbol]) => symbol === unit);
  }

  /** A number after an input's name. The name of the result labels nothing: "synlighed 120". */
  readLabelled(number) {
    const label = this.before(number);
    const is = (phrase) => sodb.SearchPhrases.alike(phrase, label);
    if (!label || this.calculator.result.some(is)) return false;
    const input = this.calculator.numbers.find(({ labels }) => labels.some(is));
    if (!input || (number.unit && !this.accepts(input, number))) return false;
    this.set(this.inputs, input.name, `${number.digits} ${number.unit}`, number, label);
    return true;
  }

  /** It must fit just one of the inputs that are needed. Without a unit it can only be a speed. */
  readUnlabelled(number) {
    const fits = (input) => (number.unit ? this.accepts(input, number) : input.dimension === "speed");
    const [input, other] = this.calculator.numbers.filter((each) => each.required && fits(each));
    if (!input || other || this.before(number)?.kind === "comparisons") return;
    if (!number.unit) this.bare = { input, digits: number.digits };
    this.set(this.inputs, input.name, `${number.digits} ${number.unit}`, number);
  }

  /** A word that repeats what the calculator is: its own, its kind of limit, or its kind of measure. */
  isHarmless(phrase) {
    const { names, result, program, dimension, broader } = this.calculator;
    if (phrase.kind === "least") return ["min", "above"].includes(program.bound);
    if (phrase.kind === "most") return ["max", "below"].includes(program.bound);
    if (phrase.kind !== "word") return false;
    if (phrase.measure === dimension || phrase.objects.some((name) => broader.has(name))) return true;
    return [...names.flat(), ...result].some((word) => sodb.SearchPhrases.alike(word, phrase));
  }
};
