// Measures each drawing as the browser laid it out, in the drawing's own units.
/* oxlint-disable no-unused-vars */
function collisions() {
  const STEP = 1;
  const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const around = (x, y, r) => ({ left: x - r, right: x + r, top: y - r, bottom: y + r });
  const faults = [];
  const drawings = document.querySelectorAll("svg.drawing:not([aria-hidden])");

  // One path for each unbroken line, so that a walk along it can take long steps between labels.
  for (const path of document.querySelectorAll("svg.drawing path")) {
    const pieces = path.getAttribute("d").split(/(?=M)/).map((d) => {
      const piece = path.cloneNode();
      piece.setAttribute("d", d);
      return piece;
    });
    path.replaceWith(...pieces);
  }

  for (const svg of drawings) {
    const title = svg.closest(".plan-view")?.getAttribute("aria-label") ?? svg.querySelector("title").textContent;
    const report = (text, fault) => faults.push(`${title}: "${text.textContent}" ${fault}`);
    const fromScreen = svg.getScreenCTM().inverse();
    const toDrawing = (element) => fromScreen.multiply(element.getScreenCTM());
    const boxOf = (element) => {
      const { x, y, width, height } = element.getBBox();
      const matrix = toDrawing(element);
      const [a, b] = [new DOMPoint(x, y), new DOMPoint(x + width, y + height)].map((p) => p.matrixTransform(matrix));
      const [left, right] = [a.x, b.x].sort((p, q) => p - q);
      const [top, bottom] = [a.y, b.y].sort((p, q) => p - q);
      return { left, right, top, bottom };
    };
    const labels = [...svg.querySelectorAll("text")].map((text) => [text, boxOf(text)]);
    const view = svg.viewBox.baseVal;

    for (const [number, [text, box]] of labels.entries()) {
      const inside = box.left >= view.x && box.right <= view.x + view.width && box.top >= view.y && box.bottom <= view.y + view.height;
      if (!inside || box.left === box.right) report(text, "is clipped");
      for (const [other, otherBox] of labels.slice(number + 1)) {
        if (meet(box, otherBox)) report(text, `touches "${other.textContent}"`);
      }
    }

    for (const shape of svg.querySelectorAll("path, circle, rect:not(.paper)")) {
      const style = getComputedStyle(shape);
      const reach = style.stroke === "none" ? 0 : parseFloat(style.strokeWidth) / 2;
      const { left, right, top, bottom } = boxOf(shape);
      const extent = { left: left - reach, right: right + reach, top: top - reach, bottom: bottom + reach };
      const near = new Map(labels.filter(([, box]) => meet(box, extent)));
      const matrix = toDrawing(shape);
      const length = near.size ? shape.getTotalLength() : -1;
      for (let along = 0; along <= length && near.size; ) {
        const { x, y } = DOMPoint.fromPoint(shape.getPointAtLength(along)).matrixTransform(matrix);
        for (const [text, box] of near) {
          if (meet(box, around(x, y, reach)) && near.delete(text)) report(text, `touches ${shape.outerHTML.slice(0, 90)}`);
        }
        const clear = [...near.values()].map((b) => Math.max(b.left - x, x - b.right, b.top - y, y - b.bottom));
        along += Math.max(STEP, Math.min(...clear) - reach);
      }
    }
  }
  return { drawings: drawings.length, faults };
}
