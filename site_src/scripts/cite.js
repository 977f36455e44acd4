// A click on a section's or rule's number offers its link and its citation.
sodb.ready(() => {
  const words = sodb.t.site;
  let menu = null;
  let opener = null;

  function close() {
    menu?.remove();
    menu = null;
  }

  function citation(link, url) {
    const number = link.closest(".section").dataset.number;
    const word = /^\w{3} \d\d \d\d/.test(number) ? words.cite_plan : words.cite_section;
    // An annex has its word in its number.
    const parts = [sodb.meta("citation"), /^\w+ [IVX]+$/.test(number) ? number : `${word} ${number}`];
    const rule = link.closest(".rule");
    const status = rule?.matches(".superseded") ? ` (${words.superseded})` : "";
    if (rule) parts.push(`${words.cite_rule} ${link.textContent}${status}`);
    return `${parts.join(", ")}. ${url}\n${sodb.provenance(Boolean(rule))}`.trim();
  }

  function open(link) {
    const url = new URL(link.href);
    url.search = "";
    const choices = [[words.copy_link, url.href], [words.copy_citation, citation(link, url.href)]];
    const buttons = choices.map(([label, text]) => {
      const button = sodb.element("button", { type: "button" }, label);
      button.addEventListener("click", () => sodb.copy(text).then(() => link.focus()));
      return button;
    });
    opener = link;
    menu = sodb.element("div", { class: "floating cite-menu" }, ...buttons);
    document.body.append(menu);
    sodb.place(menu, link);
    history.replaceState(history.state, "", link.hash);
    buttons[0].focus({ preventScroll: true });
  }

  document.addEventListener("click", (event) => {
    close();
    const link = event.target.closest("article .section a.id");
    if (link && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      open(link);
    }
  });
  document.addEventListener("keydown", (event) => {
    if (menu && event.key === "Escape") {
      close();
      opener.focus();
    }
  });
});
