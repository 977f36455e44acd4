// Filters a register's rows by the form above it. The filter lives in the address.
sodb.ready(() => {
  const form = document.querySelector("[data-filters]");
  if (!form) return;
  const fields = [...form.querySelectorAll("[name]")];
  const rows = [...document.querySelectorAll("[data-row]")];
  const texts = new Map();

  const ownText = (row) => [...row.children].map((part) => (part.matches(".why") ? "" : part.textContent)).join(" ");

  function textOf(row) {
    if (!texts.has(row)) texts.set(row, ownText(row).toLowerCase().replace(/\s+/g, " "));
    return texts.get(row);
  }

  function fits(row, { name, value }) {
    if (name !== "text") return row.dataset[name].split(" ").some((word) => word.split(":")[0] === value);
    return value.toLowerCase().split(/\s+/).every((word) => textOf(row).includes(word));
  }

  function apply() {
    form.dispatchEvent(new CustomEvent("sodb:filtering", { bubbles: true, detail: { rows } }));
    const chosen = fields.filter((field) => field.value && !field.disabled);
    for (const row of rows) row.hidden = !chosen.every((field) => fits(row, field));
    for (const group of document.querySelectorAll("[data-group]")) {
      group.hidden = !group.querySelector("[data-row]:not([hidden])");
    }
    const counts = { shown: rows.filter((row) => !row.hidden).length, total: rows.length };
    form.querySelector("[data-count]").value = sodb.format(sodb.t.site.shown, counts);
  }

  function changed() {
    sodb.setQuery(Object.fromEntries(fields.map((field) => [field.name, field.value])));
    apply();
  }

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
