// Switches between the official wording, our rules and both: for one section or the whole page.
sodb.ready(() => {
  const page = document.documentElement;
  const viewOf = (element) => element.closest("[data-wording]").dataset.wording;
  if (!document.querySelector("[data-choose], [data-whole-document]")) return;
  page.dataset.wording = sodb.setting("wording") ?? "official";

  function markButtons() {
    for (const button of document.querySelectorAll("[data-choose]")) {
      const view = viewOf(button.closest("[data-whole-page]") ? page : button);
      button.setAttribute("aria-pressed", button.dataset.choose === view);
    }
  }

  function choose(button) {
    const view = button.dataset.choose;
    if (button.closest("[data-whole-page]")) {
      document.querySelectorAll(".section[data-wording]").forEach((section) => delete section.dataset.wording);
      page.dataset.wording = sodb.setting("wording", view);
    } else {
      button.closest(".section").dataset.wording = view;
    }
    markButtons();
  }

  /** Show the wording that holds the element which the address names, if it is hidden, and go there. */
  function reveal() {
    const target = document.getElementById(sodb.anchor());
    const side = target?.closest(".wordings > :is(.ours, .official)");
    if (side && !side.offsetParent) {
      side.closest(".section").dataset.wording = side.matches(".ours") ? "ours" : "official";
      markButtons();
      target.scrollIntoView();
    }
  }

  document.addEventListener("click", ({ target }) => {
    const button = target.closest("[data-choose]");
    if (button) choose(button);
    // A link to the address that is already current causes no hashchange.
    const link = target.closest("a[href]");
    if (link?.href === location.href) reveal();
  });
  addEventListener("hashchange", reveal);
  markButtons();
  reveal();
});
