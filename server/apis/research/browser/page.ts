// Plain HTML for the links that an agent shows its user. It has no script, and loads nothing.
import { escapeHtml } from "../../../runtime/html.ts";

export interface Page {
  status: 200;
  headers: Record<string, string>;
  contentType: "text/html";
  content: string;
}

const STYLE = `:root{color-scheme:light dark}body{font:16px/1.5 system-ui,sans-serif;max-width:56rem;margin:2rem auto;padding:0 1rem}
table{border-collapse:collapse;width:100%}td,th{padding:.3rem .6rem;border-bottom:1px solid #8884;text-align:left}
svg{width:100%;border:1px solid #8884}polyline{fill:none;stroke:#2a7de1;stroke-width:2}`;

export const paragraph = (text: string): string => `<p>${escapeHtml(text)}</p>`;

export function table(head: string[], rows: string[][]): string {
  const line = (tag: string, cells: string[]): string =>
    `<tr>${cells.map((cell) => `<${tag}>${escapeHtml(cell)}</${tag}>`).join("")}</tr>`;
  return `<table>${line("th", head)}${rows.map((row) => line("td", row)).join("")}</table>`;
}

/** `parts` are HTML. */
export function page(title: string, parts: string[]): Page {
  const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width"><style>${STYLE}</style>`;
  const name = escapeHtml(title);
  return {
    status: 200,
    headers: {
      "Content-Security-Policy": "default-src 'none'; style-src 'unsafe-inline'",
      "Referrer-Policy": "no-referrer",
    },
    contentType: "text/html",
    content: `<!doctype html><html lang="en">${head}<title>${name}</title><h1>${name}</h1>${parts.join("\n")}</html>`,
  };
}
