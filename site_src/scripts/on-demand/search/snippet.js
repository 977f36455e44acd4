// A few lines of a passage: where the query's words are, and the figure that the passage sets.
sodb.SearchSnippet = class {
  static LENGTH = 190;
  static LEAD = 45;
  static ROWS = 3;

  /** `marks` are the places to mark, and `figures` those of the figures with a unit. */
  constructor(text, marks, figures = []) {
    Object.assign(this, { text, marks, figures });
  }

  /** The text from `from` to `to` as nodes, with its marks. */
  marked(from = 0, to = this.text.length) {
    const pieces = [];
    let at = from;
    for (const { start, end } of this.marks.filter((mark) => mark.end <= to)) {
      if (end <= at) continue;
      const begin = Math.max(at, start);
      pieces.push(this.text.slice(at, begin), sodb.element("mark", {}, this.text.slice(begin, end)));
      at = end;
    }
    return [...pieces, this.text.slice(at, to)];
  }

  nodes() {
    const lines = Array.from(this.text.matchAll(/.+/g), ({ 0: line, index: start }) => {
      const end = start + line.length;
      const marks = this.marks.filter((mark) => mark.start >= start && mark.start < end);
      return { start, end, marks, isRow: line.includes(" | ") };
    });
    if (!lines.length) return [];
    const rows = lines.filter((line) => line.isRow);
    const shown = rows.length > 1 ? this.table(lines[0], rows) : this.prose(lines);
    const nodes = shown.flatMap(({ start, end }, n) => {
      const skipped = this.text.slice(shown[n - 1]?.end ?? 0, start);
      const gap = `${skipped.trim() ? "… " : ""}${n && skipped.includes("\n") ? "\n" : ""}`;
      return [n ? ` ${gap}` : gap, ...this.marked(start, end)];
    });
    return [...nodes, shown.at(-1).end < this.text.length ? " …" : ""];
  }

  /** Whole rows under their heading, since a row that is cut or unnamed would mislead. */
  table(first, [heading, ...rows]) {
    const most = Math.max(...rows.map((row) => row.marks.length));
    const chosen = rows.filter((row) => row.marks.length === most).slice(0, sodb.SearchSnippet.ROWS);
    const lead = first.isRow ? [] : [this.around(first.start, first, sodb.SearchSnippet.LENGTH / 2)];
    return [...lead, heading, ...chosen];
  }

  /** The line with most marks, and the next figure if that line shows none. */
  prose(lines) {
    const { LENGTH, LEAD } = sodb.SearchSnippet;
    const line = lines.reduce((best, each) => (each.marks.length > best.marks.length ? each : best));
    const main = this.around(line.marks[0]?.start ?? line.start, { start: line.start, end: this.text.length }, LENGTH);
    const figure = this.figures.find(({ start }) => start >= main.start) ?? this.figures[0];
    if (!figure || (figure.start >= main.start && figure.end <= main.end)) return [main];
    const extra = this.around(figure.start, lines.find(({ end }) => end >= figure.end), 3 * LEAD);
    const [first, second] = [main, extra].sort((a, b) => a.start - b.start);
    return first.end < second.start ? [first, second] : [{ start: first.start, end: Math.max(first.end, second.end) }];
  }

  /** About `length` characters of `line`, from a little before `at`. It cuts no word and no figure. */
  around(at, line, length) {
    const { LEAD } = sodb.SearchSnippet;
    const start = at - line.start < 2 * LEAD ? line.start : Math.max(line.start, this.text.lastIndexOf(" ", at - LEAD) + 1);
    const gap = this.text.indexOf(" ", start + length);
    const end = Math.min(line.end, gap < 0 ? Infinity : gap);
    return { start, end: this.figures.find((figure) => figure.start < end && end < figure.end)?.end ?? end };
  }
};
