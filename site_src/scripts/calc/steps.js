// Shows a widget's steps with the reader's numbers in them, and its plot.
(() => {
  const { sign, plot } = sodb.calc;

  function mathElement(tag, ...children) {
    const element = document.createElementNS("http://www.w3.org/1998/Math/MathML", tag);
    element.append(...children);
    return element;
  }

  /** Every formula, or once there is a calculation, only those that it used, with its numbers. */
  function showMethod(widget, solved) {
    const { taken } = widget.calculation;
    for (const element of widget.all(".calc-working")) element.remove();
    for (const step of widget.all("[data-step]")) {
      const name = step.dataset.step;
      step.hidden = solved && !taken.has(name);
      for (const element of step.querySelectorAll(".calc-case")) {
        element.hidden = solved && element.dataset.case !== String(taken.get(name)?.id);
        const formula = element.querySelector("[data-formula]");
        if (solved && !element.hidden && formula) formula.after(...working(widget, name, formula));
      }
    }
    const box = widget.one(".calc-plot");
    const width = Math.min(Math.max(box.clientWidth, 260), 560);
    box.replaceChildren(...(solved && widget.program.plot ? plot(widget.program, widget.calculation, width) : []));
    for (const scroller of widget.all("[data-formula], .calc-working")) {
      if (scroller.scrollWidth > scroller.clientWidth) scroller.tabIndex = 0;
    }
  }

  /** What follows a formula: itself with the numbers in, and its value. */
  function working(widget, name, formula) {
    const math = formula.firstElementChild.cloneNode(true);
    for (const symbol of math.querySelectorAll("[data-name]")) {
      const text = widget.shown(symbol.dataset.name);
      symbol.replaceWith(mathElement("mn", symbol.hasAttribute("data-base") || text.startsWith("−") ? `(${text})` : text));
    }
    const value = widget.shown(name);
    const equals = sign(widget.calculation.values.get(name), widget.program.variables[name]);
    const parts = [];
    if (![formula.textContent, value].includes(math.textContent)) parts.push(["= ", math]);
    if (formula.textContent !== value) parts.push([`${equals} `, sodb.element("b", {}, value)]);
    return parts.map((children) => sodb.element("span", { class: "calc-working scroll" }, ...children));
  }

  sodb.calc.showMethod = showMethod;
})();
