// Saves rows of text as an XLSX file. Each cell is typed as text, so a spreadsheet takes none
// for a date, a number or a formula.
(() => {
  const SCHEMAS = "http://schemas.openxmlformats.org";
  const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
  const RELATION = `${SCHEMAS}/officeDocument/2006/relationships`;
  const TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";
  const CELL_CHARACTERS = 32767; // Excel's limit.

  const escaped = (text) => text
    .replace(/[^\P{Cc}\n\t]/gu, " ")
    .replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_")
    .replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

  function worksheet({ rows, widths }) {
    const columns = widths.map((width, n) => `<col min="${n + 1}" max="${n + 1}" width="${width}" customWidth="1"/>`);
    const lines = rows.map((row, number) => {
      const cells = row.map((text) => {
        const fitted = text.length > CELL_CHARACTERS ? `${text.slice(0, CELL_CHARACTERS - 4)} […]` : text;
        return `<c t="inlineStr" s="${number ? 1 : 2}"><is><t xml:space="preserve">${escaped(fitted)}</t></is></c>`;
      });
      return `<row>${cells.join("")}</row>`;
    });
    return `<worksheet ${MAIN}><cols>${columns.join("")}</cols><sheetData>${lines.join("")}</sheetData></worksheet>`;
  }

  /** Style 1 is wrapped text, and style 2 the same in bold. */
  function styles() {
    const text = (font) => `<xf numFmtId="49" fontId="${font}" applyNumberFormat="1" applyAlignment="1">`
      + '<alignment vertical="top" wrapText="1"/></xf>';
    const face = '<sz val="11"/><name val="Calibri"/>';
    return `<styleSheet ${MAIN}><fonts><font>${face}</font><font><b/>${face}</font></fonts>`
      + '<fills><fill><patternFill patternType="none"/></fill></fills><borders><border/></borders>'
      + `<cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf/>${text(0)}${text(1)}</cellXfs>`
      + '<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>';
  }

  function relations(parts) {
    const each = parts.map(([path, kind], n) => `<Relationship Id="r${n}" Type="${RELATION}/${kind}" Target="${path}"/>`);
    return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join("")}</Relationships>`;
  }

  function files(sheets) {
    const parts = sheets.map((sheet, n) => [`sheet${n}.xml`, "worksheet", worksheet(sheet)]);
    parts.push(["styles.xml", "styles", styles()]);
    const names = sheets.map(({ name }, n) => `<sheet name="${escaped(name)}" sheetId="${n + 1}" r:id="r${n}"/>`);
    const types = [["workbook.xml", "sheet.main"], ...parts]
      .map(([path, kind]) => `<Override PartName="/xl/${path}" ContentType="${TYPE}.${kind}+xml"/>`);
    return [
      ["[Content_Types].xml", `<Types xmlns="${SCHEMAS}/package/2006/content-types">`
        + '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        + `${types.join("")}</Types>`],
      ["_rels/.rels", relations([["xl/workbook.xml", "officeDocument"]])],
      ["xl/workbook.xml", `<workbook ${MAIN} xmlns:r="${RELATION}"><sheets>${names.join("")}</sheets></workbook>`],
      ["xl/_rels/workbook.xml.rels", relations(parts)],
      ...parts.map(([path, , content]) => [`xl/${path}`, content]),
    ];
  }

  function crc32(bytes) {
    let crc = ~0;
    for (const byte of bytes) {
      crc ^= byte;
      for (let bit = 0; bit < 8; bit += 1) crc = (crc >>> 1) ^ (0xedb88320 & -(crc & 1));
    }
    return ~crc;
  }

  /** An uncompressed ZIP archive. Its headers are runs of little-endian 16-bit words. */
  function zip(entries) {
    const long = (number) => [number & 0xffff, number >>> 16];
    const words = (...values) => Uint8Array.from(values.flatMap((word) => [word & 0xff, word >>> 8]));
    const size = (parts) => parts.reduce((sum, part) => sum + part.length, 0);
    const [VERSION, FIRST_DAY] = [20, 0x21];
    const [body, directory] = [[], []];
    for (const entry of entries) {
      const [name, data] = entry.map((text) => new TextEncoder().encode(text));
      const sizes = [...long(crc32(data)), ...long(data.length), ...long(data.length), name.length, 0];
      const header = [VERSION, 0, 0, 0, FIRST_DAY, ...sizes];
      directory.push(words(...long(0x02014b50), VERSION, ...header, 0, 0, 0, 0, 0, ...long(size(body))), name);
      body.push(words(...long(0x04034b50), ...header), name, data);
    }
    const count = entries.length;
    const end = words(...long(0x06054b50), 0, 0, count, count, ...long(size(directory)), ...long(size(body)), 0);
    return [...body, ...directory, end];
  }

  /** Each sheet is {name, rows, widths}, and its first row is set in bold. */
  sodb.saveWorkbook = (fileName, sheets) => {
    const href = URL.createObjectURL(new Blob(zip(files(sheets)), { type: `${TYPE}.sheet` }));
    sodb.element("a", { href, download: fileName }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
  };
})();
