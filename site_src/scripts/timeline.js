// Answers "which edition was the latest approved on this date?" from the lists on the page.
sodb.ready(() => {
  const form = document.querySelector("[data-timeline]");
  if (!form) return;
  const field = form.elements.date;

  function answer(section) {
    const dated = [...section.querySelectorAll("[data-approved]")];
    dated.sort((a, b) => b.dataset.approved.localeCompare(a.dataset.approved));
    const found = field.value ? dated.find((item) => item.dataset.approved <= field.value) : null;
    dated.forEach((item) => item.classList.toggle("chosen", item === found));
    if (!field.value || !dated.length) return [];
    const words = found ? found.querySelector("strong").cloneNode(true) : sodb.t.editions.before_known;
    return [sodb.element("p", {}, `${section.dataset.timelineDocument}: `, words)];
  }

  function update() {
    const sections = [...document.querySelectorAll("[data-timeline-document]")];
    form.querySelector("output").replaceChildren(...sections.flatMap(answer));
  }

  field.value = new URLSearchParams(location.search).get("date") ?? "";
  update();
  form.addEventListener("input", () => {
    sodb.setQuery({ date: field.value });
    update();
  });
  form.addEventListener("submit", (event) => event.preventDefault());
});
