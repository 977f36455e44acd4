// The reader's controls: the background switch, the menu, and the switches of colours, edition
// and language.
sodb.ready(() => {
  function showBackground(shown) {
    document.documentElement.classList.toggle("hide-background", !shown);
    document.querySelectorAll("[data-show-background]").forEach((box) => (box.checked = shown));
  }
  showBackground(sodb.setting("background") !== "hidden");
  document.addEventListener("change", ({ target }) => {
    if (!target.matches("[data-show-background]")) return;
    sodb.setting("background", target.checked ? "shown" : "hidden");
    showBackground(target.checked);
  });

  const drawer = document.getElementById("__drawer");
  const buttons = document.querySelectorAll("[data-drawer]");
  drawer.addEventListener("change", () => {
    buttons.forEach((button) => button.setAttribute("aria-expanded", drawer.checked));
    const here = [...document.querySelectorAll(".md-sidebar--primary [aria-current]")];
    const link = here.findLast((each) => each.offsetParent);
    if (drawer.checked && link) sodb.showInMenu(link);
  });
  document.addEventListener("click", ({ target }) => {
    if (target.closest("[data-drawer]") || (drawer.checked && target.closest(".menu a"))) drawer.click();
  });

  document.querySelector("[data-scheme]")?.addEventListener("click", () => {
    const colours = document.body.dataset;
    colours.mdColorScheme = colours.mdColorScheme === "slate" ? "default" : "slate";
    sodb.setting("scheme", colours.mdColorScheme);
  });

  /** The address's target while it is in view, or else the section at the top of the window. */
  function placeBeingRead(exact) {
    const readingLine = sodb.readingLine();
    const target = document.getElementById(sodb.anchor());
    const box = target?.getBoundingClientRect();
    if (box && box.bottom > readingLine && box.top < innerHeight) {
      return exact ? target : target.closest(".section");
    }
    const sections = [...document.querySelectorAll("article .section")];
    return sections.find((section) => section.getBoundingClientRect().bottom > readingLine);
  }

  function keepPlace({ target }) {
    const link = target.closest?.("a[data-keep-place]");
    if (!link) return;
    link.search = location.search;
    link.hash = placeBeingRead(link.dataset.keepPlace === "exact")?.id ?? "";
  }
  for (const type of ["pointerdown", "focusin", "click"]) document.addEventListener(type, keepPlace);

  const editions = document.querySelector(".edition-switch");
  document.addEventListener("click", ({ target }) => {
    if (!editions.contains(target)) editions.open = false;
  });
  document.addEventListener("keydown", ({ key }) => {
    if (key !== "Escape") return;
    editions.open = false;
    if (drawer.checked) drawer.click();
  });
});
