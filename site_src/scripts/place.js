// The reader's place on a page: the address's anchor, and the section being read.
sodb.ready(() => {
  const words = sodb.t.site;
  const SETTLING_FRAMES = 8;

  /** For 7.2-99 the section 7.2, and for 7.2.9 too. */
  function nearest(id) {
    const shorter = id.replace(/[-. ]?[^-. ]*$/, "");
    return shorter ? (document.getElementById(shorter) ?? nearest(shorter)) : null;
  }

  function sayIfUnknown() {
    document.querySelector(".unknown-anchor")?.remove();
    const id = sodb.anchor();
    if (!id || id === "top" || document.getElementById(id)) return;
    const near = nearest(id)?.closest(".section");
    const onward = near
      ? sodb.element("a", { href: `#${near.id}` }, sodb.format(words.go_to_section, near.dataset))
      : sodb.element("a", { href: `${sodb.root}${sodb.edition}/index.html` }, words.contents);
    const message = sodb.format(words.unknown_anchor, { id: id.slice(0, 60) });
    const close = sodb.element("button", { type: "button", class: "quiet" }, words.close);
    const attributes = { class: "unknown-anchor md-typeset", role: "alert" };
    const notice = sodb.element("p", attributes, message, " ", onward, " ", close);
    close.addEventListener("click", () => notice.remove());
    document.body.append(notice);
  }

  /**
   * Sections get their true height only when they come into view, which moves what follows.
   * Not every browser makes up for that, so hold on to the anchor until the page has settled.
   */
  function holdAnchor() {
    const target = document.getElementById(sodb.anchor());
    if (!target?.closest("article")) return;
    const held = new AbortController();
    for (const type of ["wheel", "pointerdown", "keydown"]) {
      addEventListener(type, () => held.abort(), { signal: held.signal, passive: true });
    }
    let frames = SETTLING_FRAMES;
    let height = 0;
    (function hold() {
      if (held.signal.aborted || !frames--) return held.abort();
      if (height !== document.body.scrollHeight) target.scrollIntoView();
      height = document.body.scrollHeight;
      requestAnimationFrame(hold);
    })();
  }

  addEventListener("hashchange", () => {
    sayIfUnknown();
    holdAnchor();
  });
  sayIfUnknown();
  // After Back or a reload, the browser returns to where the reader was.
  if (performance.getEntriesByType("navigation")[0]?.type === "navigate") holdAnchor();

  const label = document.querySelector("[data-current-section]");
  if (!label) return;
  const sections = [...document.querySelectorAll("article .section")];
  const title = label.textContent;
  let current = null;

  function markSection() {
    const line = sodb.readingLine();
    const section = sections.find((each) => each.getBoundingClientRect().bottom > line);
    if (!section || section === current) return;
    current = section;
    let words = title;
    for (const link of document.querySelectorAll("[data-sections] a")) {
      if (link.getAttribute("href") === `#${section.id}`) {
        link.setAttribute("aria-current", "location");
        words = link.textContent;
        sodb.showInMenu(link);
      } else {
        link.removeAttribute("aria-current");
      }
    }
    label.textContent = words;
  }
  addEventListener("scroll", markSection, { passive: true });
  requestAnimationFrame(markSection);
});
