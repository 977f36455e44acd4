// Answers one question for one situation, without a page. What is not known is tried in every way,
// so a measurement is met only if it is met in all of them. docs/objects.md lists the verdicts.
(() => {
  const { calculate, compute, compare, parse, holds, figures } = sodb.calc;
  const MEETS = {
    min: (order) => order >= 0n,
    above: (order) => order > 0n,
    max: (order) => order <= 0n,
    below: (order) => order < 0n,
  };

  /** Thrown where the answer needs an unknown `fact`. With `options`, each is tried under `key`. */
  class Unknown {
    constructor(fact, options = null, key = fact) {
      Object.assign(this, { fact, options, key });
    }
  }

  /** The facts as formulas read them: what is known, and what this attempt assumes. */
  function factsOf({ known, data }, assumed) {
    const get = (name) => {
      if (known.has(name)) return known.get(name);
      if (assumed.has(name)) return assumed.get(name);
      const { kind, options } = data.situation.inputs.find((input) => input.name === name);
      throw new Unknown(name, { flag: [true, false], choice: options }[kind]);
    };
    return { get, has: (name) => get(name) !== undefined, assumed };
  }

  /** One input of a calculator. An unknown number leaves an option open, or spans its whole range. */
  function entryFor(input, tree, facts, key) {
    if (facts.assumed.has(key)) return facts.assumed.get(key);
    try {
      const value = compute(tree, facts);
      return input.kind === "number" ? (value ?? "") : String(value);
    } catch (error) {
      if (!(error instanceof Unknown) || error.options) throw error;
      if (input.required) return error;
      const [field] = input.fields;
      const options = field ? [parse(field.min), parse(field.max)] : input.options;
      throw new Unknown(error.fact, options.length ? options : ["true", "false"], key);
    }
  }

  /** The table rows behind a step's figure, each as "rule table row". */
  function rowsBehind(step, calculation, uses) {
    const { steps = [], rows = [] } = uses[calculation.taken.get(step)?.id] ?? {};
    const own = rows.map(([rule, table, tree]) => `${rule} ${table} ${compute(tree, calculation.values)?.n}`);
    return [...own, ...steps.flatMap((name) => rowsBehind(name, calculation, uses))];
  }

  /** What a case or a relief requires: its `value`, the deciding `rule`, and what goes with them. */
  function requirement(context, source, facts) {
    const { bound, rule } = source;
    if (source.figure) return { value: compute(source.figure, facts), bound, rule, said: [], rows: [] };
    const program = context.programs[source.calculator];
    const entries = new Map(Object.entries(source.fixed));
    const lacking = new Map();
    for (const input of program.inputs.filter(({ name }) => name in source.inputs)) {
      const entry = entryFor(input, source.inputs[input.name], facts, `${program.id}.${input.name}`);
      if (entry instanceof Unknown) lacking.set(input.name, entry);
      else entries.set(input.name, entry);
    }
    const calculation = calculate(program, entries);
    // A number that the situation allows may still be one that the calculator refuses.
    for (const [name] of calculation.faults) throw lacking.get(name) ?? new Unknown(firstFact(source.inputs[name]));
    const texts = figures(program, calculation).values;
    const deciding = calculation.taken.get(source.step);
    const said = [...calculation.taken.values(), ...calculation.remarks].filter(({ say }) => say);
    const sentence = (parts) => parts.map((part, place) => (place % 2 ? (texts[part] ?? "–") : part)).join("");
    return {
      value: calculation.values.get(source.step),
      bound,
      rule: deciding?.rule,
      variable: program.variables[source.step],
      said: said.map((found) => ({ ...found, text: sentence(found.say), decides: found === deciding })),
      rows: rowsBehind(source.step, calculation, context.data.rows[program.id]),
      steps: calculation.values,
      call: { program, entries },
    };
  }

  const firstFact = (tree) => (tree?.[0] === "name" ? tree[1] : tree?.slice?.(1).filter(Array.isArray).map(firstFact).find(Boolean));
  const isAmong = (names, remark) => names.includes(remark.rule) || names.includes(remark.note);
  const meets = (measured, value, bound) => Boolean(measured && value) && MEETS[bound](compare(measured, value));

  /** The calculator's remarks, with the weight that the case gives them. */
  function weighed(source, { said, steps, bound }, measured) {
    const kept = said.filter((remark) => remark.decides || !isAmong(source.ignores, remark));
    return kept.map((remark) => {
      const step = source.cleared_by[remark.note] ?? source.cleared_by[remark.rule];
      const cleared = step && meets(measured, steps.get(step), bound);
      return { ...remark, warn: !cleared && (remark.warn || isAmong(source.doubts, remark)) };
    });
  }

  /** A figure that falls short may be enough under a rule that is an exception to the deciding one. */
  function relieved(context, source, outcome, facts) {
    const unknown = [];
    for (const relief of source.reliefs) {
      try {
        if (!holds(relief.when, facts)) continue;
        const found = requirement(context, relief, facts);
        const relaxes = context.data.blocks[found.rule]?.relaxes.includes(outcome.rule);
        if (relaxes && meets(outcome.measured, found.value, found.bound)) {
          const said = [...outcome.said, ...found.said];
          return { ...outcome, verdict: "permission", relief: found, said, rows: [...outcome.rows, ...found.rows] };
        }
      } catch (error) {
        if (!(error instanceof Unknown) || error.options) throw error;
        unknown.push(error.fact);
      }
    }
    return { ...outcome, verdict: "failed", unknown };
  }

  /** The outcome in one situation. */
  function attempt(context, question, facts) {
    const source = question.cases.find((each) => each.objects.includes(context.object) && holds(each.when, facts));
    if (source.exempt) {
      return { verdict: "exempt", rule: source.rule, said: [{ text: source.exempt, rule: source.rule }], rows: [] };
    }
    const measured = context.known.get(source.measured);
    const found = requirement(context, source, facts);
    const said = weighed(source, found, measured);
    const variable = context.data.situation.variables[source.measured] ?? found.variable;
    const outcome = { ...found, said, measured, variable, fact: source.measured };
    if (said.some((remark) => remark.warn && isAmong(source.fails, remark))) {
      return { ...outcome, verdict: "failed", value: undefined, rows: [] };
    }
    if (!found.value) return { ...outcome, verdict: "none" };
    said.push(...question.remarks.filter((remark) => holds(remark.when, facts)));
    if (!source.measured) return { ...outcome, verdict: "figure" };
    if (!measured) return { ...outcome, verdict: "unmeasured" };
    if (!meets(measured, found.value, found.bound)) return relieved(context, source, outcome, facts);
    if (context.data.blocks[found.rule]?.permission) return { ...outcome, verdict: "permission" };
    return { ...outcome, verdict: said.some(({ warn }) => warn) ? "reserved" : "met" };
  }

  /** What a reader would see differ. Until there is a measurement, that is the figure too. */
  const gist = ({ verdict, value }) => (["unmeasured", "figure"].includes(verdict) ? `${value.n}/${value.d}` : verdict);

  /** Every outcome that the unknown facts allow, and the facts that make a difference. */
  function explore(context, question, assumed) {
    try {
      const outcome = attempt(context, question, factsOf(context, assumed));
      return { outcomes: [outcome], unknown: outcome.unknown ?? [] };
    } catch (error) {
      if (!(error instanceof Unknown)) throw error;
      if (!error.options) return { outcomes: [{ verdict: "missing", said: [], rows: [] }], unknown: [error.fact] };
      const ways = error.options.map((option) => explore(context, question, new Map([...assumed, [error.key, option]])));
      const gists = ways.map(({ outcomes }) => [...new Set(outcomes.map(gist))].sort().join());
      const own = new Set(gists).size > 1 ? [error.fact] : [];
      return { outcomes: ways.flatMap((way) => way.outcomes), unknown: [...own, ...ways.flatMap((way) => way.unknown)] };
    }
  }

  /** One verdict for several outcomes. Only outcomes that all pass can give "met". */
  function verdictOf(outcomes) {
    const verdicts = new Set(outcomes.map(({ verdict }) => verdict));
    const within = (...allowed) => [...verdicts].every((verdict) => allowed.includes(verdict));
    if (verdicts.size === 1) return outcomes[0].verdict;
    if (within("met", "exempt")) return "met";
    if (within("met", "exempt", "reserved")) return "reserved";
    if (within("failed", "permission")) return "failed";
    return ["missing", "unmeasured", "figure"].find((verdict) => verdicts.has(verdict)) ?? "open";
  }

  /** The values of the facts that `typed` gives, and a message for each that is wrong. */
  function readSituation(data, typed) {
    const { values } = calculate(data.situation, new Map(Object.entries(typed)));
    const { faults } = sodb.calc.run(data.situation, typed);
    const known = new Map([...values].filter(([name]) => typed[name]?.trim()));
    return { known, faults };
  }

  /** `context` has the edition's `data` and `programs`, the `object`, and the situation as read. */
  function judge(context, id) {
    const question = context.data.questions[id];
    // A wrong entry can hide a contradiction between two others, so it stops every answer.
    const faulty = Object.keys(context.faults);
    if (faulty.length) return { verdict: "fault", outcomes: [], unknown: faulty };
    const { outcomes, unknown } = explore(context, question, new Map());
    const verdict = verdictOf(outcomes);
    const unmeasured = outcomes.filter((outcome) => outcome.verdict === "unmeasured").map(({ fact }) => fact);
    return { verdict, outcomes, unknown: verdict === "met" ? [] : [...new Set([...unknown, ...unmeasured])] };
  }

  sodb.objects = { ...sodb.objects, readSituation, judge };
})();
