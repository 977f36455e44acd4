// The search field in the header: its keys, and when its results are shown.
sodb.ready(() => {
  const PAGE = 10;
  const form = document.querySelector("[data-search]");
  const field = form.querySelector("input");
  const [panel, status, related, list, more] = ["panel", "status", "related", "results", "more"].map((part) =>
    form.querySelector(`[data-search-${part}]`),
  );
  const cards = form.querySelector(".search-answers");
  let loading = null;
  let view = null;
  let found = null;
  let active = -1;

  /** The engine and the index are fetched when the field is first used. */
  function load() {
    loading ??= Promise.all([sodb.load("search/index.js"), sodb.load("search/engine.js")])
      .then(() => sodb.SearchResults.load())
      .then((loaded) => (view = loaded), () => (loading = null));
    return loading;
  }

  function open(shown) {
    panel.hidden = !shown;
    field.setAttribute("aria-expanded", shown && !list.hidden);
  }

  function select(number) {
    list.children[active]?.removeAttribute("aria-selected");
    const option = list.children[(active = number)];
    if (!option) return field.removeAttribute("aria-activedescendant");
    option.setAttribute("aria-selected", "true");
    field.setAttribute("aria-activedescendant", option.id);
    if (number) option.scrollIntoView({ block: "nearest" });
    else list.scrollTop = 0;
  }

  function showMore() {
    for (const hit of found.sections.slice(list.children.length, list.children.length + PAGE)) {
      const option = view.option(hit, found.ranking);
      option.id = `search-hit-${list.children.length}`;
      list.append(option);
    }
    more.hidden = list.children.length === found.sections.length;
  }

  function show(message, result = { sections: [], related: [], answers: [] }) {
    found = result;
    status.textContent = message;
    list.replaceChildren();
    list.hidden = !found.sections.length;
    related.replaceChildren(...(view?.related(found.related) ?? []));
    cards.replaceChildren(...(view?.cards(found.answers) ?? []));
    showMore();
    select(0);
    open(Boolean(message) && form.contains(document.activeElement));
  }

  async function search() {
    const words = sodb.t.search;
    if (field.value.trim() && !view) {
      show(words.loading);
      if (!(await load())) return show(words.failed);
    }
    if (!field.value.trim()) return show("");
    const result = view.search(field.value);
    const count = result.sections.length;
    show(sodb.format([words.none, words.one][count] ?? words.many, { count }), result);
  }

  /** Keep the open search, or `null`, in this entry of the history, so that Back returns to it. */
  function remember(kept) {
    if (kept || history.state?.search) history.replaceState({ ...history.state, search: kept }, "");
  }

  async function start(query, chosen = 0) {
    field.value = query;
    field.focus();
    await search();
    while (list.children.length <= chosen && !more.hidden) showMore();
    select(chosen);
  }

  function restore() {
    const kept = history.state?.search;
    // A jump to the address's anchor would take the focus, so wait until it is over.
    if (kept) setTimeout(() => start(kept.query, kept.chosen));
    else if (!new URLSearchParams(location.search).has("q")) open(false);
  }

  function close(kept = null) {
    if (!panel.hidden) remember(kept);
    open(false);
    if (new URLSearchParams(location.search).has("q")) sodb.setQuery({ q: "" });
  }

  function focus() {
    field.focus();
    field.select();
  }

  field.addEventListener("focus", () => {
    load();
    if (panel.hidden) search();
  });
  field.addEventListener("input", search);
  field.addEventListener("click", () => panel.hidden && search());
  field.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    if (panel.hidden) return search();
    if (active + step === list.children.length) showMore();
    select(Math.max(0, Math.min(active + step, list.children.length - 1)));
  });
  form.addEventListener("keydown", (event) => {
    if (event.key !== "Escape") return;
    event.preventDefault();
    if (panel.hidden) return field.blur();
    field.focus();
    close();
  });
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (!view || panel.hidden) await search();
    list.children[active]?.click();
  });
  form.addEventListener("focusout", ({ relatedTarget }) => relatedTarget && !form.contains(relatedTarget) && close());
  // The field keeps the focus, and with it its width, until a click in the panel has landed.
  panel.addEventListener("mousedown", (event) => event.preventDefault());
  more.addEventListener("click", () => {
    const next = list.children.length;
    field.focus();
    showMore();
    select(next);
  });

  document.addEventListener("click", (event) => {
    const { target } = event;
    if (target.closest("[data-search-open]")) return focus();
    const leaving = panel.contains(target) && target.closest("a") && !event.ctrlKey && !event.metaKey;
    if (!leaving) return form.contains(target) || close();
    document.activeElement.blur();
    const chosen = Math.max(0, [...list.children].indexOf(target.closest("a")));
    close({ query: field.value, chosen });
  });
  document.addEventListener("keydown", (event) => {
    const writing = event.target.closest?.("input:not([type=checkbox], [type=radio]), textarea, select, [contenteditable]");
    if (event.key !== "/" || writing || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    focus();
  });

  const asked = new URLSearchParams(location.search).get("q");
  if (asked) start(asked);
  addEventListener("pageshow", restore);
  addEventListener("popstate", restore);
});
