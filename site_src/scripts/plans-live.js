// Shows a calculator's numbers in its drawings. The build made the drawings; this fills them in.
sodb.ready(() => {
  const NO_FIGURE = "–";
  const variables = (event) =>
    event.target.closest(".calc")?.querySelectorAll("figure.plan [data-variable]") ?? [];

  document.addEventListener("sodb:calculated", (event) => {
    const { values, headline } = event.detail;
    for (const group of variables(event)) {
      // The result is drawn as the answer gives it, which may be from a stricter step.
      const { variable } = group.dataset;
      const name = variable === "result" && headline ? headline : variable;
      group.querySelector(".live").textContent = values[name] ?? NO_FIGURE;
    }
  });

  document.addEventListener("sodb:field", (event) => {
    for (const group of variables(event)) {
      group.classList.toggle("asked", group.dataset.variable === event.detail.name);
    }
  });
});
