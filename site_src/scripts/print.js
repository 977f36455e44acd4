// Gathers all chapters on the print page. They load on request, to keep the page itself light.
sodb.ready(() => {
  const button = document.querySelector("[data-print]");
  button?.addEventListener("click", async () => {
    button.disabled = true;
    try {
      const chapters = await Promise.all(button.dataset.print.split(" ").map(sodb.pageBody));
      const whole = document.querySelector("[data-whole-document]");
      whole.replaceChildren(...chapters);
      whole.querySelectorAll(".page-tools, form").forEach((element) => element.remove());
      print();
    } catch {
      sodb.announce(sodb.t.site.load_failed);
    } finally {
      button.disabled = false;
    }
  });
});
