// Filters a register's rows by the form above it. The filter lives in the address.
// The form gets `sodb:filtering` before the rows are chosen, and `sodb:filtered` after.
sodb.ready(() => {
  const form = document.querySelector("[data-filters]");
  if (!form) return;
  const words = sodb.t.site;
  const fields = [...form.querySelectorAll("[name]")];
  const rows = [...document.querySelectorAll("[data-row]")];
  const texts = new Map();

  /** Without what comes and goes with the filter itself. */
  function textOf(row) {
    if (!texts.has(row)) {
      const own = row.cloneNode(true);
      own.querySelectorAll(".why, .fold, .note-links, .stacked").forEach((part) => part.remove());
      const heading = row.closest("[data-group]")?.firstElementChild.textContent ?? "";
      texts.set(row, `${heading} ${own.textContent}`.toLowerCase().replace(/\s+/g, " "));
    }
    return texts.get(row);
  }

  /** A choice may name several values, with commas. A row's word counts up to its first colon. */
  function fits(row, { name, value }) {
    if (name === "text") return value.toLowerCase().split(/\s+/).every((word) => textOf(row).includes(word));
    return row.dataset[name].split(" ").some((word) => value.split(",").includes(word.split(":")[0]));
  }

  function describe(field) {
    const label = field.labels[0].firstChild.textContent.trim();
    return `${label}: ${field.selectedOptions?.[0].text ?? field.value}`;
  }

  function apply() {
    form.dispatchEvent(new CustomEvent("sodb:filtering", { detail: { rows } }));
    const chosen = fields.filter((field) => field.value && !field.disabled);
    for (const row of rows) row.hidden = !chosen.every((field) => fits(row, field));
    for (const group of document.querySelectorAll("[data-group]")) {
      group.hidden = !group.querySelector("[data-row]:not([hidden])");
    }
    const count = sodb.format(words.shown, { shown: rows.filter((row) => !row.hidden).length, total: rows.length });
    form.querySelector("[data-count]").value = count;
    summary.textContent = `${chosen.map(describe).join("; ") || words.no_filter}. ${count}.`;
    const runningHead = chosen.length ? `"${CSS.escape(`${title}, ${words.selection}`)}"` : "";
    document.documentElement.style.setProperty("--print-title", runningHead);
    form.dispatchEvent(new CustomEvent("sodb:filtered", { detail: { chosen } }));
  }

  function changed() {
    sodb.setQuery(Object.fromEntries(fields.map((field) => [field.name, field.value])));
    apply();
  }

  // Paper has no form, so it says in words what was chosen.
  const title = document.querySelector("h1").textContent;
  const summary = sodb.element("p", { class: "filter-summary", "data-filter-summary": "" });
  form.after(summary);

  const query = new URLSearchParams(location.search);
  for (const field of fields) {
    field.value = query.get(field.name) ?? "";
    if (field.selectedIndex === -1) field.value = "";
  }
  apply();
  form.addEventListener("input", changed);
  form.addEventListener("reset", () => setTimeout(changed));
  form.addEventListener("submit", (event) => event.preventDefault());
});
