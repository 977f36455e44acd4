// Opens a folded note when a link leads to it, and all of them for printing.
sodb.ready(() => {
  function openTarget() {
    const fold = document.getElementById(sodb.anchor())?.querySelector(":scope.note .fold");
    if (fold) fold.open = true;
  }
  addEventListener("hashchange", openTarget);
  openTarget();

  let opened = [];
  addEventListener("beforeprint", () => {
    opened = [...document.querySelectorAll(".fold:not([open])")];
    opened.forEach((fold) => (fold.open = true));
  });
  addEventListener("afterprint", () => opened.forEach((fold) => (fold.open = false)));
});
