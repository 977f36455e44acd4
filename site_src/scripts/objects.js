// An object's page: keeps the situation in the address, and the answers and tables in step with it.
// The scripts in on-demand/objects/ work out the answers.
sodb.ready(async () => {
  const form = document.querySelector("form.object-check");
  if (!form) return;
  const words = sodb.t.objects;
  const page = form.closest(".object");
  const fields = new Map([...form.querySelectorAll("[data-fact]")].map((field) => [field.dataset.fact, field]));
  const cards = [...form.querySelectorAll("[data-question]")];
  const typed = () => Object.fromEntries([...fields.keys()].map((name) => [name, form.elements[name].value.trim()]));
  const ruleOnPage = (id) => page.querySelector(`[data-rule="${CSS.escape(id)}"]`);
  let edition = null;

  function fill(query) {
    for (const [name, field] of fields) {
      const text = query.get(name) ?? "";
      const options = [...field.querySelectorAll('[type="radio"]')];
      // The last option is "unknown", which also stands for one that does not exist.
      if (options.length) (options.find(({ value }) => value === text) ?? options.at(-1)).checked = true;
      else form.elements[name].value = text;
    }
  }

  /** Marks the row in its table, and in the cards that stand for the table on a narrow screen. */
  function markRow(key) {
    const [rule, table, row] = key.split(" ");
    const figure = ruleOnPage(rule)?.querySelectorAll("figure.table")[table];
    for (const rows of ["tbody > tr", ".stacked > dl"]) {
      const last = figure?.querySelectorAll(rows)[row]?.querySelector("td:last-child, div:last-child > dd");
      last?.append(sodb.element("span", { class: "applies" }, words.applies));
    }
  }

  function showAnswer(card, answer) {
    const verdict = card.querySelector(".verdict");
    const text = words[`verdict_${answer.verdict}`];
    card.dataset.verdict = answer.verdict;
    // A screen reader repeats a status whenever it is set.
    if (verdict.textContent !== text) verdict.textContent = text;
    for (const name of answer.unknown) fields.get(name).hidden = false;
    const reasons = sodb.objects.reasons(edition.data, answer);
    card.querySelector(".reasons").replaceChildren(...reasons.lines);
    return reasons;
  }

  function update() {
    const texts = typed();
    for (const [name, field] of fields) {
      field.dataset.given = texts[name] ? "yes" : "no";
      if (texts[name]) field.hidden = false;
    }
    if (!edition) return;
    const situation = sodb.objects.readSituation(edition.data, texts);
    for (const [name, field] of fields) {
      field.querySelector(".fact-fault").textContent = situation.faults[name] ?? "";
      field.querySelector('[type="text"]')?.setAttribute("aria-invalid", name in situation.faults);
    }
    const context = { ...edition, ...situation, object: page.dataset.object };
    const shown = cards.map((card) => showAnswer(card, sodb.objects.judge(context, card.dataset.question)));
    page.querySelectorAll(".applies").forEach((mark) => mark.remove());
    page.querySelectorAll(".cited").forEach((rule) => rule.classList.remove("cited"));
    new Set(shown.flatMap(({ rows }) => rows)).forEach(markRow);
    shown.flatMap(({ rules }) => rules).forEach((id) => ruleOnPage(id)?.classList.add("cited"));
  }

  function changed() {
    update();
    try {
      sodb.setQuery(typed());
    } catch {
      // Some browsers limit how often the address may change. The next change catches up.
    }
  }

  form.addEventListener("input", changed);
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("click", (event) => {
    const { target } = event;
    if (target.dataset.go) {
      event.preventDefault();
      const field = fields.get(target.dataset.go);
      field.scrollIntoView({ block: "center" });
      field.querySelector('[type="text"], :checked').focus({ preventScroll: true });
    } else if ("printSheet" in target.dataset) print();
    else if ("copyLink" in target.dataset) sodb.copy(location.href);
    else if ("clear" in target.dataset) {
      fill(new URLSearchParams());
      changed();
    }
  });
  // Following a link within the page makes a history entry, which has its own situation.
  for (const type of ["popstate", "pageshow"]) {
    addEventListener(type, () => {
      fill(new URLSearchParams(location.search));
      update();
    });
  }

  fill(new URLSearchParams(location.search));
  try {
    const files = ["object-data.js", "object-engine.js"].map((name) => sodb.load(`${sodb.edition}/${name}`));
    const [programs, data] = await Promise.all([sodb.calc.load(), ...files]);
    edition = { programs, data };
  } catch {
    for (const card of cards) card.querySelector(".verdict").textContent = sodb.t.site.load_failed;
  }
  page.classList.toggle("has-answers", Boolean(edition));
  update();
});
