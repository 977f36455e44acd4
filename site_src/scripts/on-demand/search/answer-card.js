// Shows a calculated answer: the figure, its rule, what was assumed and what could change it.
sodb.SearchAnswerCard = class {
  constructor(answers, answer) {
    Object.assign(this, answer, { answers, calculator: answer.question.calculator, words: sodb.t.search });
  }

  element() {
    const { calculation, question, words } = this;
    const stricter = ({ title, text, rule }) =>
      this.line("warning", `${words.stricter}: ${title}: `, sodb.element("b", {}, text), ...this.source(rule));
    const remark = ({ text, warn, rule, note }) =>
      this.line(warn ? "warning" : "remark", text, ...this.source(rule), ...this.source(note));
    return sodb.element(
      "div",
      { "data-search-answer": this.calculator.program.id },
      this.figure(),
      this.about(),
      ...question.ignored.map((phrase) => this.ignored(phrase)),
      ...this.openChoices.map(({ title }) => this.line("warning", sodb.format(words.open_choice, { title }))),
      ...calculation.stricter.map(stricter),
      ...calculation.remarks.filter(({ warn }) => warn).map(remark),
      ...this.assumptions(),
      ...calculation.remarks.filter(({ warn }) => !warn).map(remark),
      ...this.otherCases(),
    );
  }

  /** It repeats the typed numbers with their units, so that a misread one is seen at once. */
  figure() {
    const { headline, values } = this.calculation;
    const typed = this.calculator.numbers.filter(({ name }) => name in this.question.inputs && values[name]);
    const at = typed.length ? ` ${this.words.at} ${typed.map(({ name }) => values[name]).join(", ")}` : "";
    const figure = sodb.element("strong", {}, headline.text);
    return this.line("figure", `${headline.title}${at}: `, figure, ...this.source(this.passage.id));
  }

  about() {
    const { about } = this.calculator;
    const subjects = [...new Set(this.question.objects)].map((name) => this.answers.objects[name].title);
    const unnamed = subjects.filter((subject) => !about.toLowerCase().includes(subject.toLowerCase()));
    return this.line("about", unnamed.length ? `${unnamed.join(", ")}. ` : "", about, " ", this.calculatorLink());
  }

  line(kind, ...children) {
    return sodb.element("p", { class: `answer-${kind}` }, ...children);
  }

  /** A link to a rule or note. */
  source(id) {
    const block = id && this.answers.blocks.get(id);
    if (!block) return [];
    const href = sodb.root + block.entry.url.replace(/#.*/, `#${id}`);
    return [" ", sodb.element("a", { href }, `${this.words[`cite_${block.passage.kind}`] ?? this.words.cite_rule} ${id}`)];
  }

  calculatorLink() {
    const { id } = this.calculator.program;
    const inputs = Object.entries({ ...this.question.fixed, ...this.question.inputs }).filter(([, text]) => text);
    const query = new URLSearchParams(inputs.map(([name, text]) => [`${id}.${name}`, text.trim()]));
    const href = `${sodb.root}${this.answers.edition}/calculators.html?${query}#calc-${id}`;
    return sodb.element("a", { href }, this.words.open_calculator);
  }

  /** Each input that counted. A "no" is left out if the object settles it, or it is a stricter case below. */
  assumptions() {
    const { values, stricter } = this.calculation;
    const { fixed, inputs } = this.question;
    const elsewhere = (name) => !(name in inputs) && (name in fixed || stricter.some((each) => each.inputs.includes(name)));
    const { program } = this.calculator;
    const shown = program.inputs.filter(({ name, kind }) => values[name] && !(kind === "flag" && elsewhere(name)));
    const premises = this.calculator.premises.filter((name) => values[name]).map((name) => ({ name, ...program.variables[name] }));
    // A long condition that ends in "no" is easily misread, so those that do not hold stand apart.
    const denied = shown.filter(({ name, kind }) => kind === "flag" && !(name in inputs));
    const held = [...shown, ...premises].filter((each) => !denied.includes(each));
    const plain = (title) => title.replace(/\?$/, "");
    return [
      [this.words.assumed, held.map(({ name, title }) => `${plain(title)}: ${values[name]}`)],
      [this.words.assumed_not, denied.map(({ title }) => plain(title))],
    ]
      .filter(([, parts]) => parts.length)
      .map(([label, parts]) => this.line("assumed", `${label}: ${parts.join("; ")}.`));
  }

  /** A condition that the calculator lacks, with the section's rules on it. */
  ignored({ text, condition }) {
    const rules = this.entry.passages.filter(({ kind, objects }) => kind === "rule" && objects.includes(condition));
    return this.line("warning", sodb.format(this.words.ignored, { words: text }), ...rules.flatMap(({ id }) => this.source(id)));
  }

  /** The cases in which an object's page does not use the calculator. */
  otherCases() {
    const cases = this.question.objects.flatMap((name) => this.calculator.objects[name].other);
    const byRule = new Map(cases.map(({ rule, text }) => [rule, text]));
    return [...byRule].map(([rule, text]) =>
      text
        ? this.line("remark", `${this.words.exempt}: ${text}`, ...this.source(rule))
        : this.line("warning", this.words.other_figure, ...this.source(rule)),
    );
  }
};
