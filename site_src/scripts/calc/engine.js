// Runs a calculator's program with exact fractions. src/sodb/calc/exact.py is its twin.
(() => {
  const LIMIT = 1n << 8192n;
  const NO_VALUE = new Error("the formula has no value");

  /** `n / d` in lowest terms, with `d` positive. */
  function fraction(n, d = 1n) {
    if (d === 0n) throw NO_VALUE;
    let [a, b] = [n < 0n ? -n : n, d < 0n ? -d : d];
    while (b) [a, b] = [b, a % b];
    const divisor = d < 0n ? -a : a;
    return { n: n / divisor, d: d / divisor };
  }

  const ZERO = fraction(0n);
  const HALF = fraction(1n, 2n);
  const parse = (text) => fraction(...text.split("/").map(BigInt));
  const add = (a, b) => fraction(a.n * b.d + b.n * a.d, a.d * b.d);
  const times = (a, b) => fraction(a.n * b.n, a.d * b.d);
  const divide = (a, b) => fraction(a.n * b.d, a.d * b.n);
  const compare = (a, b) => a.n * b.d - b.n * a.d;
  const larger = (a, b) => (compare(a, b) >= 0n ? a : b);
  const floor = ({ n, d }) => n / d - (n % d < 0n ? 1n : 0n);
  const WHOLE = {
    up: ({ n, d }) => -floor({ n: -n, d }),
    down: floor,
    nearest: (number) => floor(add(number, HALF)),
  };

  function wholeRoot(square) {
    let [root, next] = [square, (square + 1n) / 2n];
    while (next < root) [root, next] = [next, (next + square / next) / 2n];
    return root;
  }

  const rounded = (mode) => (number, step) => {
    if (step.n <= 0n) throw NO_VALUE;
    return times(fraction(WHOLE[mode](divide(number, step))), step);
  };

  const roundedRoot = (mode) => (square, offset, step) => {
    if (square.n < 0n || step.n <= 0n) throw NO_VALUE;
    const shift = add(divide(offset, step), mode === "nearest" ? HALF : ZERO);
    const scale = divide(fraction(shift.d), step);
    const scaled = times(square, times(scale, scale));
    let root = wholeRoot(floor(scaled));
    if (mode === "up" && compare(fraction(root * root), scaled) !== 0n) root += 1n;
    return times(fraction(WHOLE[mode === "up" ? "up" : "down"](fraction(root + shift.n, shift.d))), step);
  };

  const bounded = (operation) => (a, b) => {
    const result = operation(a, b);
    if (result.n >= LIMIT || -result.n >= LIMIT || result.d >= LIMIT) throw NO_VALUE;
    return result;
  };

  // These work on numbers, and on lists row by row.
  const ROW_BY_ROW = {
    "+": bounded(add),
    "-": bounded((a, b) => add(a, { n: -b.n, d: b.d })),
    "*": bounded(times),
    "/": bounded(divide),
    "^": bounded((a, b) => fraction(a.n ** b.n, a.d ** b.n)),
    min: (a, b) => (compare(a, b) <= 0n ? a : b),
    max: larger,
  };
  for (const mode of Object.keys(WHOLE)) {
    ROW_BY_ROW[mode] = rounded(mode);
    ROW_BY_ROW[`root_${mode}`] = roundedRoot(mode);
  }
  const WHOLE_VALUES = {
    "<": (a, b) => compare(a, b) < 0n,
    "<=": (a, b) => compare(a, b) <= 0n,
    ">": (a, b) => compare(a, b) > 0n,
    ">=": (a, b) => compare(a, b) >= 0n,
    "=": (a, b) => (typeof a === "string" ? a === b : compare(a, b) === 0n),
    not: (a) => !a,
    sum: (rows) => rows.reduce(add),
    largest: (rows) => rows.reduce(larger),
    before: (rows) => rows.map((_, count) => rows.slice(0, count).reduce(add, ZERO)),
  };

  function evaluate(tree, values) {
    if (typeof tree === "string") return parse(tree);
    const [op, ...parts] = tree;
    const value = (part) => evaluate(part, values);
    if (op === "word") return parts[0];
    if (op === "given") return values.has(parts[0][1]);
    if (op === "and") return parts.every(value);
    if (op === "or") return parts.some(value);
    if (op === "name") {
      if (!values.has(parts[0])) throw NO_VALUE;
      return values.get(parts[0]);
    }
    if (op === "pick") {
      const found = parts.findIndex((part, place) => place % 2 === 0 && value(part));
      if (found < 0) throw NO_VALUE;
      return value(parts[found + 1]);
    }
    const operands = parts.map(value);
    if (op in WHOLE_VALUES) return WHOLE_VALUES[op](...operands);
    const rows = operands.find(Array.isArray);
    if (!rows) return ROW_BY_ROW[op](...operands);
    return rows.map((_, row) => ROW_BY_ROW[op](...operands.map((a) => (Array.isArray(a) ? a[row] : a))));
  }

  /** A formula's value in base units, or undefined. */
  function compute(tree, values) {
    try {
      return evaluate(tree, values);
    } catch (error) {
      if (error === NO_VALUE) return undefined;
      throw error;
    }
  }

  const holds = (condition, values) => !condition || Boolean(compute(condition, values));

  /** The first case that holds, or the strictest, with its value. Of equals, the first decides. */
  function decidingCase(step, values) {
    const found = [];
    for (const item of step.cases) {
      if (!holds(item.when, values)) continue;
      const value = item.value && compute(item.value, values);
      if (!value || !step.prefer) return [item, value];
      found.push([item, value]);
    }
    const direction = step.prefer === "smallest" ? -1n : 1n;
    const stricter = (a, b) => (compare(b[1], a[1]) * direction > 0n ? b : a);
    return found.length ? found.reduce(stricter) : [];
  }

  /** Add each step's value to the map `values`, and return the case that each step took. */
  function runSteps(program, values) {
    const taken = new Map();
    for (const step of program.steps) {
      const [found, value] = holds(step.when, values) ? decidingCase(step, values) : [];
      if (value) values.set(step.name, value);
      if (found && (value || !found.value)) taken.set(step.name, found);
    }
    return taken;
  }

  sodb.calc = { ...sodb.calc, fraction, parse, times, divide, compare, WHOLE, compute, holds, runSteps };
})();
