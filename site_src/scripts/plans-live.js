// Shows a calculator's numbers in its drawings. The build made the drawings; this fills them in.
sodb.ready(() => {
  const NO_FIGURE = "–";
  const variables = (event) =>
    event.target.closest(".calc")?.querySelectorAll("figure.plan [data-variable]") ?? [];

  document.addEventListener("sodb:calculated", (event) => {
    for (const group of variables(event)) {
      const figure = event.detail.values[group.dataset.variable];
      group.querySelector(".live").textContent = figure ?? NO_FIGURE;
    }
  });

  document.addEventListener("sodb:field", (event) => {
    for (const group of variables(event)) {
      group.classList.toggle("asked", group.dataset.variable === event.detail.name);
    }
  });
});
