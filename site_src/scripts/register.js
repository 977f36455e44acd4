// What the lists of rules add to filters.js: why a rule reaches the chosen object, a warning about
// the rules without a mark, the selection's notes, and its download.
(() => {
  const ADVISED_REACH = { advised: "carried", advised_narrower: "narrower" };
  const form = document.querySelector("[data-register] [data-filters]");
  if (!form) return;
  const words = sodb.t.site;
  const { object, reach, level, mark } = form.elements;
  const warning = document.querySelector("[data-unmarked]");
  const families = JSON.parse(form.closest("[data-register]").dataset.families);
  const shownRows = () => [...document.querySelectorAll("[data-row]:not([hidden])")];

  /** `data-object` has `name` for a rule's own objects, and `name:reason:via` for the others. */
  function explainReach(rows) {
    const titles = Object.fromEntries([...object.options].map((option) => [option.value, option.text]));
    reach.disabled = !object.value;
    document.querySelectorAll("[data-row] > .why").forEach((label) => label.remove());
    for (const row of object.value ? rows : []) {
      const bonds = row.dataset.object.split(" ").map((bond) => bond.split(":"));
      const [name, how = "own", via] = bonds.find(([each]) => each === object.value) ?? [];
      const isAdvised = how in ADVISED_REACH;
      row.dataset.reach = name ? (ADVISED_REACH[how] ?? how) : "";
      if (!name) continue;
      const why = sodb.format(words[`why_${how}`], { object: titles[name], via: titles[via] ?? via });
      const subject = isAdvised || families[row.dataset.subject] === families[name] ? "" : titles[row.dataset.subject];
      const line = subject ? `${why}. ${sodb.format(sodb.t.objects.subject_own, { subject })}` : why;
      row.prepend(sodb.element("p", { class: `why ${isAdvised ? "advised" : how}` }, line));
    }
  }

  /** Puts the notes themselves in place of the links to them. */
  async function showNotes() {
    const notes = await sodb.load(`${sodb.edition}/notes.js`);
    for (const links of document.querySelectorAll("[data-row]:not([hidden]) .note-links")) {
      const ids = [...links.children].map((link) => decodeURIComponent(link.hash.slice(1)));
      const folds = sodb.fragment(ids.map((id) => notes[id]).join(""));
      const body = links.parentElement;
      links.replaceWith(folds);
      sodb.fitTables(body);
    }
  }

  async function download(button) {
    const [data] = await Promise.all([button.dataset.download, "assets/workbook.js"].map(sodb.load));
    const { file, matrix, about, filter, caution, reason } = data;
    const [heading, ...all] = matrix.rows;
    const byId = new Map(all.map((row) => [row[0], row]));
    const last = (text) => (object.value ? [text] : []);
    const rows = shownRows().map((row) => [...byId.get(row.querySelector(".id").textContent), ...last(row.querySelector(".why")?.textContent)]);
    const facts = [[filter, document.querySelector("[data-filter-summary]").textContent]];
    if (warning && !warning.hidden) facts.push([caution, warning.firstElementChild.textContent]);
    sodb.saveWorkbook(file, [
      { ...matrix, rows: [[...heading, ...last(reason)], ...rows], widths: [...matrix.widths, ...last(36)] },
      { ...about, rows: [...about.rows, ...facts] },
    ]);
  }

  form.addEventListener("sodb:filtering", ({ detail }) => explainReach(detail.rows));
  form.addEventListener("sodb:filtered", ({ detail }) => {
    if (warning) warning.hidden = !mark.value && (!level.value || level.value.split(",").includes("none"));
    // Without them the links remain, so a failure to load loses nothing.
    if (detail.chosen.length) showNotes().catch(() => {});
  });
  warning?.querySelector("button").addEventListener("click", () => {
    const widened = [...level.options].find(({ value }) => value === `${level.value},none`);
    level.value = widened && !mark.value ? widened.value : "none";
    mark.value = "";
    form.dispatchEvent(new Event("input"));
    level.focus();
  });
  form.querySelector("[data-download]")?.addEventListener("click", ({ target }) => {
    download(target).catch(() => sodb.announce(words.load_failed));
  });
})();
