// A table that does not fit its column is stacked, one card a row. An imported table does not say
// which of its rows are headings, so it is squeezed instead. A very wide table scrolls, keeps its
// first column in view, and says that there is more.
sodb.ready(() => {
  const MOST_STACKED_COLUMNS = 8;
  const LONG_WORD = /\p{L}{10}/u;
  const widths = new WeakMap();

  /** The table as rows of equal length. A merged cell stands in each place that it covers. */
  function gridOf(table) {
    const grid = [...table.rows].map(() => []);
    [...table.rows].forEach((row, top) => {
      let left = 0;
      for (const cell of row.cells) {
        while (grid[top][left]) left += 1;
        for (const covered of grid.slice(top, top + cell.rowSpan)) {
          for (let step = 0; step < cell.colSpan; step += 1) covered[left + step] = cell;
        }
      }
    });
    return grid;
  }

  const contentOf = (cell) => [...cell.cloneNode(true).childNodes];
  const isFilled = (cell) => cell && (cell.textContent.trim() || cell.querySelector("img, svg"));

  function card(row, headings) {
    const entries = row.flatMap((cell, column) => {
      const titles = [...new Set(headings.map((heading) => heading[column]))].filter(isFilled);
      const title = titles.flatMap((each, place) => [place ? ": " : "", ...contentOf(each)]);
      const value = isFilled(cell) ? contentOf(cell) : ["–"];
      const kind = cell.textContent.length > 18 ? "long" : "short";
      const pair = [sodb.element("dt", {}, ...title), sodb.element("dd", {}, ...value)];
      return sodb.element("div", { class: kind }, ...pair);
    });
    return sodb.element("dl", {}, ...entries);
  }

  function stacked(table, grid) {
    const headings = grid.slice(0, table.tHead.rows.length);
    const caption = table.caption ? [sodb.element("p", {}, ...contentOf(table.caption))] : [];
    const cards = grid.slice(headings.length).map((row) => card(row, headings));
    return sodb.element("div", { class: "stacked" }, ...caption, ...cards);
  }

  function fit(frame) {
    const table = frame.querySelector(":scope > table");
    frame.querySelectorAll(":scope > :is(.stacked, .more-columns)").forEach((old) => old.remove());
    delete frame.dataset.fit;
    const fits = () => frame.scrollWidth <= frame.clientWidth + 1;
    if (!table || fits()) return;
    const grid = gridOf(table);
    const count = Math.max(...grid.map((row) => row.length));
    if (count <= MOST_STACKED_COLUMNS && table.tHead && grid.length > table.tHead.rows.length) {
      frame.dataset.fit = "stacked";
      frame.append(stacked(table, grid));
      return;
    }
    for (const cell of grid.flat()) cell.classList.toggle("long-words", LONG_WORD.test(cell.textContent));
    frame.dataset.fit = "squeezed";
    if (fits()) return;
    frame.dataset.fit = "wide";
    grid.forEach(([cell]) => cell?.classList.toggle("first-column", cell.colSpan === 1));
    const more = sodb.format(sodb.t.site.more_columns, { count });
    frame.prepend(sodb.element("p", { class: "more-columns" }, more));
  }

  // It reports a table when it is first laid out, so those far down the page cost nothing yet.
  const observer = new ResizeObserver((entries) => {
    for (const { target, contentRect: { width } } of entries) {
      if (!width || width === widths.get(target)) continue;
      widths.set(target, width);
      requestAnimationFrame(() => fit(target));
    }
  });

  /** Keep the tables inside `part` fitted. Call it for tables that a script adds. */
  sodb.fitTables = (part) => part.querySelectorAll(".scroll").forEach((each) => observer.observe(each));
  sodb.fitTables(document);
});
