// The calculators for other scripts, without a page: `load` an edition's programs, and `run` one.
(() => {
  const { calculate, compute, compare, holds, show, approximate } = sodb.calc;

  /** The name of the step that an answer leads with. */
  const headline = (program, { values }) =>
    program.steps.find((step) => step.leads && values.has(step.name))?.name ?? "result";

  const isUnlimited = ({ taken }) => Boolean(taken.get("result")?.unlimited);

  /** The ids of the blocks that were used, the deciding one first. */
  function rules({ taken, remarks }) {
    const cases = [taken.get("result"), ...taken.values(), ...remarks];
    return [...new Set(cases.map((found) => found?.rule).filter(Boolean))];
  }

  /** The stricter cases that `texts` leave open. One without a `value` voids the answer. */
  function stricter(program, texts, calculation) {
    const figure = (found) => found.values.get(headline(program, found));
    const own = figure(calculation);
    if (!own && !isUnlimited(calculation)) return [];
    const direction = ["min", "above"].includes(program.bound) ? 1n : -1n;
    return program.doubts.flatMap((doubt) => {
      const numbers = Object.entries(doubt.numbers).map(([name, tree]) => [name, compute(tree, calculation.values)]);
      const assumed = [...Object.entries(doubt.options), ...numbers];
      const open = assumed.every(([name, value]) => value && !texts.get(name)?.trim());
      if (!open || !holds(doubt.when, calculation.values)) return [];
      const other = calculate(program, new Map([...texts, ...assumed]));
      const value = figure(other);
      if (isUnlimited(other) || (own && value && compare(value, own) * direction <= 0n)) return [];
      return [{ doubt, value, deciding: other.taken.get("result") }];
    });
  }

  /** Every input and step as text with its unit (or null), and the single numbers in their units. */
  function figures(program, { values, unused, faults }) {
    const [texts, numbers] = [{}, {}];
    for (const [name, variable] of Object.entries(program.variables)) {
      const value = values.get(name);
      texts[name] = value ? show(value, variable) : null;
      if (value && !Array.isArray(value)) numbers[name] = approximate(value, variable);
    }
    for (const { name, kind, titles } of program.inputs.filter((input) => !input.fields.length)) {
      const chosen = kind === "flag" ? sodb.t.calc[values.get(name) ? "yes" : "no"] : titles[values.get(name)];
      texts[name] = unused.has(name) || faults.has(name) ? null : chosen;
    }
    return { values: texts, numbers };
  }

  /** An edition's programs by id. */
  async function load(edition = sodb.edition) {
    const data = await sodb.load(`${edition}/calculator-data.js`);
    return Object.fromEntries(Object.entries(data).map(([id, { program }]) => [id, program]));
  }

  /** Calculate from an object of texts, numbers and booleans. docs/calculators.md has the answer's fields. */
  function run(program, inputs) {
    const given = program.inputs.filter(({ name }) => inputs[name] !== undefined && inputs[name] !== null);
    // A number has no thousands separator, and a zero after three decimals says so.
    const typed = (value) => (typeof value === "number" ? String(value).replace(/\.\d{3}$/, "$&0") : String(value));
    const texts = new Map(given.map(({ name }) => [name, typed(inputs[name])]));
    const calculation = calculate(program, texts);
    const { values, numbers } = figures(program, calculation);
    const sentence = (parts) => parts.map((part, place) => (place % 2 ? (values[part] ?? "–") : part)).join("");
    const message = ({ code, details }) => (code === "rejected" ? sentence(details.say) : sodb.format(sodb.t.calc[code], details));
    const faults = [...calculation.faults];
    const said = [...calculation.taken.values(), ...calculation.remarks].filter((found) => found.say);
    const { result: variable } = program.variables;
    const step = headline(program, calculation);
    const unlimited = isUnlimited(calculation);
    const text = values[step] ?? (faults.length ? null : sodb.t.calc[unlimited ? "unlimited" : "no_result"]);
    return {
      result: numbers.result ?? null,
      unit: variable.unit,
      bound: program.bound ?? null,
      unlimited,
      headline: { step, title: program.variables[step].title, value: numbers[step] ?? null, text },
      rules: rules(calculation),
      remarks: said.map(({ say, warn = false, rule = null, note = null }) => ({ text: sentence(say), warn, rule, note })),
      stricter: stricter(program, texts, calculation).map(({ doubt, value, deciding }) => ({
        title: sentence(doubt.title),
        inputs: [...Object.keys(doubt.options), ...Object.keys(doubt.numbers)],
        result: value ? approximate(value, variable) : null,
        text: value ? show(value, variable) : sodb.t.calc.void,
        rule: deciding?.rule ?? null,
      })),
      missing: faults.filter(([, fault]) => fault.code === "missing").map(([name]) => name),
      faults: Object.fromEntries(faults.filter(([, fault]) => fault.code !== "missing").map(([name, fault]) => [name, message(fault)])),
      values,
      numbers,
    };
  }

  Object.assign(sodb.calc, { headline, isUnlimited, rules, stricter, figures, load, run });
})();
