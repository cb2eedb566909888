// HTML and XML. The parser knows only the standard character references, and never reads a DTD or an external entity.
import { Parser } from "htmlparser2";
import { badLine, MAX_CELLS, MAX_COLUMNS, MAX_DEPTH, TOO_DEEP, TOO_MANY_CELLS, TOO_WIDE } from "./limits.ts";

export interface XmlElement {
  name: string;
  line: number;
  attributes: Record<string, string>;
}

const MAX_COLSPAN = 100;

export function isMarkup(text: string): boolean {
  return /^\s*<(!doctype|html|head|body|meta|table|div|\?xml|!--|flex)/i.test(text);
}

/** Gives the line of each offset, which must be asked for in rising order. */
function lineCounter(text: string): (offset: number) => number {
  let line = 1;
  let lineEnd = text.indexOf("\n");
  return (offset): number => {
    for (; lineEnd >= 0 && lineEnd < offset; line += 1) lineEnd = text.indexOf("\n", lineEnd + 1);
    return line;
  };
}

/** Passes on each row of each table. A cell that spans columns is followed by empty ones. */
export function eachHtmlRow(html: string, take: (line: number, cells: string[]) => void): void {
  const lineAt = lineCounter(html);
  let cells: string[] = [];
  let cell: { text: string; span: number } | undefined;
  let [line, depth, total] = [1, 0, 0];
  const parser = new Parser({
    onopentag(name, attributes): void {
      if (++depth > MAX_DEPTH) throw badLine(lineAt(parser.startIndex), TOO_DEEP);
      if (name === "tr") [line, cells] = [lineAt(parser.startIndex), []];
      // MetaTrader 5 hides cells that have no heading.
      if ((name === "td" || name === "th") && attributes.class !== "hidden") {
        cell = { text: "", span: Math.max(1, Math.min(Number(attributes.colspan) || 1, MAX_COLSPAN)) };
      }
    },
    ontext(text): void {
      if (cell) cell.text += text;
    },
    onclosetag(name): void {
      depth -= 1;
      if ((name === "td" || name === "th") && cell) {
        cells.push(cell.text.replace(/\s+/g, " "));
        for (let column = 1; column < cell.span; column += 1) cells.push("");
        total += cell.span;
        if (cells.length > MAX_COLUMNS) throw badLine(line, TOO_WIDE);
        if (total > MAX_CELLS) throw badLine(line, TOO_MANY_CELLS);
        cell = undefined;
      }
      if (name === "tr") take(line, cells.splice(0));
    },
  });
  parser.end(html);
}

/** Passes on each element as it opens. A document that ends inside an element is refused. */
export function eachXmlElement(xml: string, take: (element: XmlElement) => void): void {
  const lineAt = lineCounter(xml);
  let depth = 0;
  const parser = new Parser(
    {
      onopentag(name, attributes): void {
        const line = lineAt(parser.startIndex);
        if (++depth > MAX_DEPTH) throw badLine(line, TOO_DEEP);
        take({ name, line, attributes });
      },
      onclosetag(): void {
        depth -= 1;
      },
    },
    { xmlMode: true },
  );
  parser.write(xml);
  if (depth > 0) throw badLine(lineAt(xml.length - 1), "the XML ends inside an element, so the file may be cut short");
}
