// Numbers as the reader sees them. src/sodb/calc/wording.py is its twin.
(() => {
  const { fraction, parse, times, divide, WHOLE } = sodb.calc;
  const danish = sodb.lang === "da";
  const isExact = (number) => 1_000_000n % number.d === 0n;

  /** A number or list, from base units to the variable's own. */
  const inUnit = (value, variable) => [value].flat().map((number) => divide(number, parse(variable.factor)));

  function figure(number) {
    const places = isExact(number) ? 6 : 2;
    const scaled = WHOLE.nearest(times(number, fraction(10n ** BigInt(places))));
    const digits = String(scaled < 0n ? -scaled : scaled).padStart(places + 1, "0");
    let [whole, decimals] = [digits.slice(0, -places), digits.slice(-places)];
    if (isExact(number)) decimals = decimals.replace(/0+$/, "");
    if (whole.length > 4) whole = whole.replace(/\B(?=(\d{3})+$)/g, danish ? "." : ",");
    return (scaled < 0n ? "−" : "") + whole + (decimals && (danish ? "," : ".") + decimals);
  }

  /** A value with its unit, or a dash if there is none. */
  function show(value, variable) {
    if (value === undefined) return "–";
    const figures = inUnit(value, variable).map(figure);
    const text = figures.length > 1 ? `(${figures.join("; ")})` : figures[0];
    return variable.unit ? `${text}\u00a0${variable.unit}` : text;
  }

  const sign = (value, variable) => (inUnit(value, variable).every(isExact) ? "=" : "≈");

  /** A single value as floating point, in the variable's unit, for drawings and other scripts. */
  function approximate(value, variable) {
    const [{ n, d }] = inUnit(value, variable);
    return Number((n * 1_000_000_000n) / d) / 1e9;
  }

  Object.assign(sodb.calc, { approximate, inUnit, show, sign });
})();
