// Enlarges a drawing to fill the window. Without scripts, the same link opens its SVG file.
sodb.ready(() => {
  const STEP = 1.4;
  const [LEAST, MOST] = [0.3, 5];

  function enlarge(figure) {
    const words = sodb.t.zoom;
    const drawing = figure.querySelector("svg.drawing").cloneNode(true);
    const { width, height } = drawing.viewBox.baseVal;
    const title = figure.querySelector(".plan-view").getAttribute("aria-label");
    let scale = Math.max(1.1, Math.min(2, (innerWidth - 40) / width, (innerHeight - 90) / height));
    const zoom = (factor) => {
      scale = Math.min(MOST, Math.max(LEAST, scale * factor));
      drawing.style.width = `${width * scale}px`;
    };
    const button = (sign, label, act) => {
      const element = sodb.element("button", { type: "button", "aria-label": label }, sign);
      element.addEventListener("click", act);
      return element;
    };
    const dialog = sodb.element(
      "dialog",
      { class: "plan-dialog", "aria-label": title },
      sodb.element(
        "header",
        {},
        sodb.element("strong", {}, title),
        button("−", words.zoom_out, () => zoom(1 / STEP)),
        button("+", words.zoom_in, () => zoom(STEP)),
        button(words.close, words.close, () => dialog.close()),
      ),
      sodb.element("div", { tabindex: "0" }, drawing),
    );
    drawing.addEventListener("click", (event) => event.target.closest("a") && dialog.close());
    dialog.addEventListener("close", () => dialog.remove());
    zoom(1);
    document.body.append(dialog);
    dialog.showModal();
  }

  document.addEventListener("click", (event) => {
    const figure = event.target.closest("article figure.plan");
    const onDrawing = event.target.closest("svg") && !event.target.closest("a");
    if (!figure || !(onDrawing || event.target.closest("[data-enlarge]"))) return;
    event.preventDefault();
    enlarge(figure);
  });
});
