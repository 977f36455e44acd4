// The rule register: says how each rule reaches the chosen object.
document.addEventListener("sodb:filtering", ({ target: form, detail: { rows } }) => {
  const { object, reach } = form.elements;
  if (!reach) return;
  const titles = Object.fromEntries([...object.options].map((option) => [option.value, option.text]));
  reach.disabled = !object.value;
  document.querySelectorAll("[data-row] > .why").forEach((label) => label.remove());
  for (const row of object.value ? rows : []) {
    const bonds = row.dataset.object.split(" ").map((bond) => bond.split(":"));
    const [name, how = "own", via] = bonds.find(([each]) => each === object.value) ?? [];
    row.dataset.reach = name ? how : "";
    if (!name) continue;
    const why = sodb.format(sodb.t.site[`why_${how}`], { object: titles[name], via: titles[via] ?? via });
    row.prepend(sodb.element("p", { class: `why ${how}` }, why));
  }
});
