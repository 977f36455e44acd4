// Shows what a reference, citation or term leads to: on hover, on focus, or on a first tap.
sodb.ready(() => {
  const LINKS = "article a.ref, article a.term, article a.cite";
  const LEFT_OUT = ".page-tools, .referrers, form, script, button, [data-no-preview]";
  const BLOCKS_SHOWN = 6;
  const pages = new Map();
  let box = null;
  let current = null;
  let timer = 0;
  let touched = false;

  const address = (link) => new URL(link.getAttribute("href"), location.href);

  async function targetOf(link) {
    const url = address(link);
    const id = decodeURIComponent(url.hash.slice(1));
    if (link.getAttribute("href").startsWith("#")) return document.getElementById(id);
    const page = url.pathname.slice(new URL(sodb.root).pathname.length);
    if (!pages.has(page)) pages.set(page, await sodb.pageBody(page));
    return pages.get(page).getElementById(id);
  }

  function excerpt(target) {
    const copy = document.importNode(target, true);
    // A section with only a heading is introduced by its first subsection.
    const following = target.nextElementSibling;
    if (target.matches(".section") && !target.querySelector(".block, figure, .state") && following) {
      copy.append(...document.importNode(following, true).children);
    }
    copy.querySelectorAll(LEFT_OUT).forEach((element) => element.remove());
    if (copy.querySelector(".rule")) copy.querySelectorAll(".background").forEach((e) => e.remove());
    [...copy.querySelectorAll(".block")].slice(BLOCKS_SHOWN).forEach((block) => block.remove());
    if (copy.matches(".note, .register-group")) copy.querySelectorAll("details").forEach((e) => (e.open = true));
    for (const element of [copy, ...copy.querySelectorAll("[id]:not(svg *)")]) element.removeAttribute("id");
    return copy;
  }

  function hide() {
    clearTimeout(timer);
    box?.remove();
    current?.removeAttribute("aria-describedby");
    box = current = null;
  }

  async function show(link) {
    if (link === current) return;
    hide();
    current = link;
    const target = await targetOf(link).catch(() => null);
    if (link !== current || !target) return;
    const onward = sodb.element("a", { class: "onward", href: address(link).href }, sodb.t.site.go_there);
    const attributes = { id: "preview", class: "floating preview md-typeset", role: "dialog" };
    box = sodb.element("div", { ...attributes, "aria-label": sodb.t.site.preview }, onward, excerpt(target));
    document.body.append(box);
    sodb.fitTables(box);
    link.setAttribute("aria-describedby", box.id);
    sodb.place(box, link);
  }

  document.addEventListener("pointerdown", (event) => (touched = event.pointerType === "touch"));
  document.addEventListener("pointerover", (event) => {
    if (event.pointerType === "touch") return;
    const link = event.target.closest(LINKS);
    clearTimeout(timer);
    if (link) timer = setTimeout(show, 250, link);
    else if (current && !box?.contains(event.target)) timer = setTimeout(hide, 250);
  });
  document.addEventListener("focusin", (event) => {
    if (event.target.matches(LINKS) && event.target.matches(":focus-visible")) show(event.target);
    else if (event.target !== current && !box?.contains(event.target)) hide();
  });
  document.addEventListener("click", (event) => {
    const link = event.target.closest(LINKS);
    if (link && touched && link !== current) {
      event.preventDefault();
      show(link);
    } else if (!box?.contains(event.target) || event.target.closest("a")) {
      timer = setTimeout(hide);
    }
  });
  document.addEventListener("keydown", (event) => event.key === "Escape" && hide());
});
