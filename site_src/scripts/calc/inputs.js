// Reads what the user typed, and calculates. src/sodb/calc/inputs.py and run.py are its twins.
(() => {
  const { fraction, parse, times, compare, compute, holds, runSteps } = sodb.calc;
  const MAX_ROWS = 20;
  const NUMBER = /^([-+−]?)(?=[.,]?\d)(\d{0,15})(?:[.,](\d{0,15}))?$/;
  const THOUSANDS = /^[1-9]\d{0,2}[.,]\d{3}$/;
  const YES = ["yes", "ja", "true", "1"];
  const NO = ["no", "nej", "false", "0"];

  /** `code` is the message's key in strings/calc.yml, and `details` fills it in. */
  class Fault extends Error {
    constructor(code, details = {}) {
      super(code);
      Object.assign(this, { code, details });
    }
  }

  function admits(field, number) {
    const low = field.min ? compare(number, parse(field.min)) < 0n : compare(number, parse(field.above)) <= 0n;
    return !low && !(field.max && compare(number, parse(field.max)) > 0n);
  }

  function readNumber(program, field, text) {
    const match = NUMBER.exec(text);
    if (!match) throw new Fault("not_number");
    const [, sign, whole, decimals = ""] = match;
    const digits = BigInt(whole + decimals) * (sign && sign !== "+" ? -1n : 1n);
    const factor = parse(program.variables[field.name].factor);
    const number = times(fraction(digits, 10n ** BigInt(decimals.length)), factor);
    if (THOUSANDS.test(text) && (whole.length === 1 || admits(field, times(number, fraction(1000n))))) throw new Fault("ambiguous");
    if (!admits(field, number)) throw new Fault("out_of_range", field);
    return number;
  }

  function readRows(program, input, text) {
    const rows = text.replace(/ *@ */g, "@").split(/[ ;/]+/).filter(Boolean).map((row) => row.split("@"));
    if (!rows.length || rows.length > MAX_ROWS || rows.some((row) => row.length !== input.fields.length)) {
      throw new Fault("not_list", { rows: MAX_ROWS });
    }
    const column = (field, place) => [field.name, rows.map((row) => readNumber(program, field, row[place]))];
    return [[input.name, true], ...input.fields.map(column)];
  }

  /** The names and values that one input sets. */
  function readInput(program, input, text) {
    if (!text) {
      if (input.required) throw new Fault("missing");
      return input.fields.length ? [] : [[input.name, input.options[0] ?? false]];
    }
    if (input.kind === "number") return [[input.name, readNumber(program, input.fields[0], text)]];
    if (input.kind === "list") return readRows(program, input, text);
    const word = text.toLowerCase();
    if (input.kind === "flag" && [...YES, ...NO].includes(word)) return [[input.name, YES.includes(word)]];
    if (input.options.includes(text.replaceAll(",", "."))) return [[input.name, text.replaceAll(",", ".")]];
    throw new Fault("not_option");
  }

  /** Calculate from a map of each input's text. With `faults`, there are no steps or remarks. */
  function calculate(program, texts) {
    const values = new Map();
    const faults = new Map();
    const unused = new Set();
    for (const input of program.inputs) {
      if (!holds(input.when, values)) unused.add(input.name);
      if (unused.has(input.name) && input.fields.length) continue;
      const text = unused.has(input.name) ? "" : (texts.get(input.name) ?? "").trim();
      try {
        const usual = !text && input.default;
        const found = usual ? [[input.name, compute(usual, values)]] : readInput(program, input, text);
        for (const [name, value] of found) if (value !== undefined) values.set(name, value);
      } catch (fault) {
        if (!(fault instanceof Fault)) throw fault;
        faults.set(input.name, fault);
      }
    }
    for (const input of faults.size ? [] : program.inputs) {
      const refusal = input.reject.find((item) => holds(item.when, values));
      if (refusal) faults.set(input.name, new Fault("rejected", refusal));
    }
    const inputs = new Map(values);
    const taken = faults.size ? new Map() : runSteps(program, values);
    const remarks = faults.size ? [] : program.remarks.filter((item) => holds(item.when, values));
    return { inputs, values, faults, unused, taken, remarks };
  }

  sodb.calc.calculate = calculate;
})();
