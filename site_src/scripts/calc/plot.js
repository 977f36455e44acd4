// Draws a calculator's result against one input, with the printed points and the current case.
(() => {
  const { fraction, parse, times, compare, compute, holds, runSteps, approximate: float, show } = sodb.calc;
  const SAMPLES = 240n;
  const HEIGHT = 220;
  const MARGIN = { left: 44, right: 16, top: 22, bottom: 38 };

  function svg(tag, attributes, ...children) {
    const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    element.append(...children);
    return element;
  }

  /** Round numbers from below `low` to above `high`. */
  function ticks(low, high) {
    const rough = (high - low || 1) / 6;
    const power = 10 ** Math.floor(Math.log10(rough));
    const step = [1, 2, 5, 10].find((factor) => factor * power >= rough) * power;
    const first = Math.floor(low / step);
    const count = Math.max(Math.ceil(high / step - 1e-9) - first, 1) + 1;
    return Array.from({ length: count }, (_, place) => (first + place) * step);
  }

  /** The calculation at even steps up to `end`, and at each of the `marked` inputs. */
  function sample(program, inputs, end, marked) {
    const even = Array.from({ length: Number(SAMPLES) }, (_, n) => times(end, fraction(BigInt(n + 1), SAMPLES)));
    const rejects = program.inputs.flatMap((input) => input.reject);
    return [...even, ...marked].sort((a, b) => Number(compare(a, b) > 0n) - Number(compare(a, b) < 0n)).map((x) => {
      const values = new Map(inputs).set(program.plot.input, x);
      if (!rejects.some((item) => holds(item.when, values))) runSteps(program, values);
      return values;
    });
  }

  function axes(xs, ys, x, y, across, up) {
    const label = (number) => number.toLocaleString(sodb.lang, { useGrouping: false });
    const [left, right, bottom] = [x(xs[0]), x(xs.at(-1)), y(ys[0])];
    return [
      ...ys.map((at) => svg("path", { class: "rule", d: `M${left} ${y(at)}H${right}` })),
      ...ys.map((at) => svg("text", { x: left - 6, y: y(at) + 4, "text-anchor": "end" }, label(at))),
      ...xs.map((at) => svg("text", { x: x(at), y: bottom + 16, "text-anchor": "middle" }, label(at))),
      svg("text", { x: left - 6, y: 10, "text-anchor": "end" }, up.unit),
      svg("text", { x: right, y: HEIGHT - 4, "text-anchor": "end" }, `${across.symbol.replace("_", " ")} (${across.unit})`),
    ];
  }

  /** The plot and its legend, for a calculation without faults. */
  function plot(program, { inputs, values }, width) {
    const { input, curve } = program.plot;
    const { [input]: across, result: up } = program.variables;
    const words = sodb.t.calc;
    const current = values.get(input);
    const usual = compute(program.plot.end, values);
    if (!current || !usual) return [];
    const end = compare(current, usual) > 0n ? current : usual;
    const table = program.plot.points.map((point) => point.map(parse));
    const samples = sample(program, inputs, end, [current, ...table.map(([at]) => at)]);
    // An option may replace the table, and then its points would mislead.
    const same = (a, b) => a && compare(a, b) === 0n;
    const printed = table.filter(([at, value]) =>
      samples.some((found) => same(found.get(input), at) && (same(found.get("result"), value) || same(found.get(curve), value))));
    const point = ([at, value]) => value && [float(at, across), float(value, up)];
    const trace = (name) => samples.map((found) => point([found.get(input), found.get(name)]));
    const lines = [["curve", curve], ["result", "result"]].filter(([, name]) => name).map(([kind, name]) => [kind, name, trace(name)]);
    const heights = [...lines.flatMap((line) => line[2]), ...printed.map(point)].filter(Boolean).map(([, at]) => at);
    const xs = ticks(0, float(end, across));
    const ys = ticks(Math.max(Math.min(0, ...heights), -Math.max(0, ...heights)), Math.max(0, ...heights));
    const x = (at) => (MARGIN.left + (at / xs.at(-1)) * (width - MARGIN.left - MARGIN.right)).toFixed(1) * 1;
    const y = (at) => (MARGIN.top + ((ys.at(-1) - Math.max(at, ys[0])) / (ys.at(-1) - ys[0])) * (HEIGHT - MARGIN.top - MARGIN.bottom)).toFixed(1) * 1;
    const path = (points) => points.map((at, n) => (at ? `${points[n - 1] ? "L" : "M"}${x(at[0])} ${y(at[1])}` : "")).join("");
    const dot = (kind, r) => (at) => svg("circle", { class: kind, r, cx: x(at[0]), cy: y(at[1]) });
    const name = sodb.format(words.plot, { result: up.title, input: across.title });
    const drawing = svg(
      "svg",
      { viewBox: `0 0 ${width} ${HEIGHT}`, role: "img", "aria-label": name },
      ...axes(xs, ys, x, y, across, up),
      svg("path", { class: "guide", d: `M${x(float(current, across))} ${y(ys[0])}V${MARGIN.top}` }),
      ...lines.map(([kind, , points]) => svg("path", { class: kind, d: path(points) })),
      ...printed.map(point).map(dot("printed", 3)),
      ...[point([current, values.get("result")])].filter(Boolean).map(dot("current", 6)),
    );
    const keys = lines.map(([kind, step]) => [kind, program.variables[step].title]).reverse();
    if (printed.length) keys.push(["printed", words.printed]);
    keys.push(["current", `${words.your_input}: ${show(current, across)}`]);
    return [drawing, sodb.element("p", {}, ...keys.map(([kind, title]) => sodb.element("span", { class: kind }, title)))];
  }

  sodb.calc.plot = plot;
})();
