// Gathers all chapters on the print page. They load on request, to keep the page itself light.
sodb.ready(() => {
  const button = document.querySelector("[data-print]");

  /** A named page lets each chapter have its own title at the top of the paper. */
  function onItsOwnPages(chapter, number) {
    const name = `chapter-${number}`;
    const title = CSS.escape(chapter.querySelector("h1").textContent);
    const style = sodb.element("style", {}, `@page ${name} { @top-right { content: "${title}"; } }`);
    return sodb.element("div", { style: `page: ${name}` }, style, chapter);
  }

  button?.addEventListener("click", async () => {
    button.disabled = true;
    try {
      const chapters = await Promise.all(button.dataset.print.split(" ").map(sodb.pageBody));
      const whole = document.querySelector("[data-whole-document]");
      whole.replaceChildren(...chapters.map(onItsOwnPages));
      sodb.fitTables(whole);
      whole.querySelectorAll(".page-tools, form").forEach((element) => element.remove());
      print();
    } catch {
      sodb.announce(sodb.t.site.load_failed);
    } finally {
      button.disabled = false;
    }
  });
});
