// Reads what the user typed, and calculates. src/sodb/calc/inputs.py and run.py are its twins.
(() => {
  const { parse, compare, compute, holds, runSteps, Fault, readMeasure } = sodb.calc;
  const MAX_ROWS = 20;
  // The slash in km/t divides no rows.
  const BETWEEN_ROWS = /[ ;/]+(?=[-+−.,\d]|$)/;
  const LETTERS = { æ: "ae", ø: "oe", å: "aa", "-": "_", " ": "_", ",": "." };
  const YES = ["yes", "ja", "true", "1"];
  const NO = ["no", "nej", "false", "0"];

  function admits(field, number) {
    const low = field.min ? compare(number, parse(field.min)) < 0n : compare(number, parse(field.above)) <= 0n;
    return !low && !(field.max && compare(number, parse(field.max)) > 0n);
  }

  function readNumber(program, field, text) {
    const { unit } = program.variables[field.name];
    const number = readMeasure(text, program.units[field.dimension], unit, field.max && parse(field.max));
    if (!admits(field, number)) throw new Fault("out_of_range", field);
    return number;
  }

  function readRows(program, input, text) {
    const rows = text.replace(/ *@ */g, "@").split(BETWEEN_ROWS).filter(Boolean).map((row) => row.split("@"));
    if (!rows.length || rows.length > MAX_ROWS || rows.some((row) => row.length !== input.fields.length)) {
      throw new Fault("not_list", { rows: MAX_ROWS });
    }
    const column = (field, place) => [field.name, rows.map((row) => readNumber(program, field, row[place]))];
    return [[input.name, true], ...input.fields.map(column)];
  }

  /** The names and values that one input sets. `entry` is its text, or a number in base units. */
  function readInput(program, input, entry, values) {
    if (typeof entry !== "string") {
      if (!admits(input.fields[0], entry)) throw new Fault("out_of_range", input.fields[0]);
      return [[input.name, entry]];
    }
    const text = entry.trim();
    if (!text) {
      if (input.default) return [[input.name, compute(input.default, values)]];
      if (input.required) throw new Fault("missing");
      return input.fields.length ? [] : [[input.name, input.options[0] ?? false]];
    }
    if (input.kind === "number") return [[input.name, readNumber(program, input.fields[0], text)]];
    if (input.kind === "list") return readRows(program, input, text);
    const word = text.toLowerCase();
    if (input.kind === "flag" && [...YES, ...NO].includes(word)) return [[input.name, YES.includes(word)]];
    if (input.options.includes(text)) return [[input.name, text]];
    const name = word.replace(/[æøå ,-]/g, (letter) => LETTERS[letter]);
    if (Object.hasOwn(input.names ?? {}, name)) return [[input.name, input.names[name]]];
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
      const text = unused.has(input.name) ? "" : (texts.get(input.name) ?? "");
      try {
        for (const [name, value] of readInput(program, input, text, values)) if (value !== undefined) values.set(name, value);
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
