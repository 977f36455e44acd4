// Reads a number as people type it. src/sodb/core/read/numbers.py is its twin.
(() => {
  const { fraction, parse, times, compare } = sodb.calc;
  const PLAIN = /^(?=[.,]?\d)\d{0,15}(?:[.,]\d{0,15})?$/;
  const GROUPED = /^[1-9]\d{0,2}([., '])\d{3}(?:\1\d{3}){0,3}(?:(?!\1)[.,]\d{1,15})?$/;
  const MEASURE = /^([-+−]?)([\d.,][\d.,' ]*)([^\d.,' ]\D*(?:(?<=[msk^])2)?)?$/;

  /** `code` is the message's key in strings/calc.yml, and `details` fills it in. */
  class Fault extends Error {
    constructor(code, details = {}) {
      super(code);
      Object.assign(this, { code, details });
    }
  }

  const unitKey = (word) => word.toLowerCase().replace(/[\s._/^-]/g, "").replaceAll("²", "2");

  function exact(digits) {
    const [whole, decimals = ""] = digits.split(/[.,]/);
    return fraction(BigInt(whole + decimals), 10n ** BigInt(decimals.length));
  }

  /** A number in base units. `units` has the symbol and factor for each spelling that fits. */
  function readMeasure(text, units, usual, largest) {
    const [, sign, typed, word] = MEASURE.exec(text.trim().replace(/\s+/g, " ")) ?? [];
    if (!typed) throw new Fault("not_number");
    const key = word ? unitKey(word) : unitKey(usual);
    if (!Object.hasOwn(units, key) || (word && !key)) throw new Fault("wrong_unit");
    const [symbol, factor] = units[key];
    const digits = typed.trimEnd();
    const [plain, grouped] = [PLAIN.test(digits), GROUPED.exec(digits)];
    if (!plain && !grouped) throw new Fault("not_number");
    const inBase = (number) => times(exact(number), parse(factor));
    const thousands = grouped && digits.replaceAll(grouped[1], "");
    if (plain && grouped && symbol !== "km") {
      const possible = !largest || compare(inBase(thousands), largest) <= 0n;
      if (possible || thousands.length === 4) throw new Fault("ambiguous");
    }
    return times(inBase(plain ? digits : thousands), fraction(sign && sign !== "+" ? -1n : 1n));
  }

  Object.assign(sodb.calc, { Fault, readMeasure });
})();
