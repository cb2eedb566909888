import { zipSync } from "fflate";

type Cell = string | number | Date;

const SERIAL_OF_1970 = 25_569;

function cellXml(cell: Cell, address: string) {
  if (cell instanceof Date) return `<c r="${address}" s="1"><v>${cell.getTime() / 86_400_000 + SERIAL_OF_1970}</v></c>`;
  if (typeof cell === "number") return `<c r="${address}"><v>${cell}</v></c>`;
  const text = cell.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return cell === "" ? "" : `<c r="${address}" t="inlineStr"><is><t>${text}</t></is></c>`;
}

function rowXml(cells: Cell[], row: number) {
  const letter = (index: number) => String.fromCharCode(65 + (index % 26));
  const letters = (column: number) => (column < 26 ? "" : letter(Math.floor(column / 26) - 1)) + letter(column);
  return `<row r="${row + 1}">${cells.map((cell, column) => cellXml(cell, letters(column) + (row + 1))).join("")}</row>`;
}

/** The smallest .xlsx file that holds these sheets. A sheet is its rows, or the XML of them. */
export function workbookFile(sheets: Record<string, Cell[][] | string>, encoding: "utf8" | "utf16le" = "utf8") {
  const names = Object.keys(sheets);
  const relation = (id: string, type: string, target: string) =>
    `<Relationship Id="${id}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${type}" Target="${target}"/>`;
  const parts: Record<string, string> = {
    "xl/workbook.xml": `<workbook xmlns:r="r"><sheets>${names.map((name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="s${at}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, at) => relation(`s${at}`, "worksheet", `worksheets/sheet${at}.xml`)).join("")}${relation("st", "styles", "styles.xml")}</Relationships>`,
    "xl/styles.xml": '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>',
  };
  for (const [at, rows] of Object.values(sheets).entries()) {
    const xml = typeof rows === "string" ? rows : rows.map(rowXml).join("");
    parts[`xl/worksheets/sheet${at}.xml`] = `<worksheet><sheetData>${xml}</sheetData></worksheet>`;
  }
  const mark = encoding === "utf8" ? "" : "\ufeff";
  const encoded = Object.entries(parts).map(([name, xml]) => [name, Buffer.from(mark + xml, encoding)]);
  return Buffer.from(zipSync(Object.fromEntries(encoded)));
}
