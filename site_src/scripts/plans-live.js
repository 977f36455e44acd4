// Shows a calculator's numbers in its drawings. The build made the drawings; this fills them in.
sodb.ready(() => {
  const NO_FIGURE = "–";
  const inCalculator = (event, selector) => [...(event.target.closest(".calc")?.querySelectorAll(selector) ?? [])];
  const variables = (event) => inCalculator(event, "figure.plan [data-variable]");

  /** One of a figure's `when` conditions. A comparison with a missing number is false. */
  function holds(condition, numbers) {
    if (condition.startsWith("not ")) return !holds(condition.replace("not ", ""), numbers);
    const [name, limit] = condition.split(" < ");
    return limit ? numbers[name] < numbers[limit] : name in numbers;
  }

  /** Shows the drawing of the reader's case. The first one stands in where there is none. */
  function chooseCase(figures, { solved, numbers }) {
    const fits = ({ dataset }) => dataset.when.split(",").every((condition) => holds(condition, numbers));
    const chosen = solved ? figures.find(fits) : figures[0];
    for (const figure of figures) figure.hidden = figure !== (chosen ?? figures[0]);
    figures[0]?.querySelector(".plan-other-case")?.toggleAttribute("hidden", Boolean(chosen));
  }

  /** On a narrow screen the distance may lie outside the part of the drawing that shows. */
  function centre(group) {
    const view = group.closest(".plan-view");
    const [inner, outer] = [group.getBoundingClientRect(), view.getBoundingClientRect()];
    view.scrollLeft += (inner.left + inner.right - outer.left - outer.right) / 2;
  }

  document.addEventListener("sodb:calculated", (event) => {
    const { values, headline } = event.detail;
    chooseCase(inCalculator(event, "figure.plan[data-when]"), event.detail);
    for (const group of variables(event)) {
      // The result is drawn as the answer gives it, which may be from a stricter step.
      const { variable } = group.dataset;
      const name = variable === "result" && headline ? headline : variable;
      group.querySelector(".live").textContent = values[name] ?? NO_FIGURE;
    }
  });

  document.addEventListener("sodb:field", (event) => {
    for (const group of variables(event)) {
      if (group.classList.toggle("asked", group.dataset.variable === event.detail.name)) centre(group);
    }
  });
});
