// The Markdown pages under docs/: how they are grouped, and how one is read.
import { readdir, readFile } from "node:fs/promises";
import { posix, sep } from "node:path";
import Slugger from "github-slugger";
import { Marked, type Token, type Tokens } from "marked";
import { escapeHtml } from "../runtime/html.ts";
import { packagePath } from "../runtime/package-path.ts";
import { titleOf } from "./layout.ts";

export interface ManualPage {
  /** Below docs/, without `.md`. */
  name: string;
  /** Below the site's root. */
  path: string;
  title: string;
  /** In the sidebar. */
  label: string;
  markdown: string;
}

export interface Manual {
  /** Both in the sidebar's order. */
  pages: ManualPage[];
  groups: Map<string, ManualPage[]>;
  /** Below docs/. */
  pictures: string[];
}

export interface Section {
  depth: number;
  id: string;
  heading: string;
  text: string;
}

/** A name that ends in a slash stands for the rest of that folder. A page that is not listed goes under "More". */
const GROUPS: Record<string, readonly string[]> = {
  Start: ["testing", "worlds", "console", "command-line"],
  APIs: ["apis/brokerage", "apis/brokerage-data", "apis/brokerage-streams", "apis/journal", "apis/", "apis/platform"],
  "Ways to call them": ["clients", "mcp", "mock"],
  "Markets and strategies": [
    "market-data",
    "importing",
    "fill-rules",
    "engine",
    "indicators",
    "signal-graph",
    "scripts",
  ],
  "Running a server": ["operations", "embedded-database", "isolation", "upgrading", "benchmarks"],
  Compatibility: ["compatibility", "compatibility/brokerage", "compatibility/"],
  More: [],
};

/** Any other folder is a group of its own, after these. */
function placeOf(name: string): [group: string, rank: number] {
  const folder = name.includes("/") ? name.split("/")[0] : undefined;
  for (const key of [name, `${folder}/`]) {
    const found = Object.entries(GROUPS).find(([, names]) => names.includes(key));
    if (found) return [found[0], found[1].indexOf(key)];
  }
  return [folder ? titleOf(folder) : "More", 0];
}

async function readPage(file: string): Promise<ManualPage> {
  const name = file.replace(/\.md$/, "");
  const markdown = await readFile(packagePath("docs", file), "utf8");
  const plain = titleOf(posix.basename(name));
  const title = /^# (.*)/m.exec(markdown)?.[1].replaceAll("`", "") ?? plain;
  const label = /^(apis|compatibility)\//.test(name) ? plain : title;
  return { name, path: `manual/${name}.html`, title, label, markdown };
}

export async function readManual(): Promise<Manual> {
  const listed = await readdir(packagePath("docs"), { recursive: true });
  const files = listed.map((file) => file.replaceAll(sep, "/")).sort();
  const pages = await Promise.all(files.filter((file) => file.endsWith(".md")).map(readPage));
  const groups = new Map(Object.keys(GROUPS).map((group): [string, ManualPage[]] => [group, []]));
  for (const page of pages.toSorted((a, b) => placeOf(a.name)[1] - placeOf(b.name)[1])) {
    const [group] = placeOf(page.name);
    groups.set(group, [...(groups.get(group) ?? []), page]);
  }
  return {
    pages: [...groups.values()].flat(),
    groups: new Map([...groups].filter(([, members]) => members.length > 0)),
    pictures: files.filter((file) => /\.(png|svg)$/.test(file)),
  };
}

function textOf(token: Token): string {
  const join = (tokens: Token[], gap: string): string => tokens.map(textOf).join(gap);
  if (token.type === "list") return join(token.items, " ");
  if (token.type === "table") {
    const { header, rows } = token as Tokens.Table;
    return [header, ...rows].map((row) => row.map((cell) => join(cell.tokens, "")).join(" · ")).join("\n");
  }
  if ("tokens" in token && token.tokens) return join(token.tokens, token.type === "list_item" ? " " : "");
  return "text" in token ? token.text : " ";
}

/** The page as HTML, and as plain text under each heading. Headings get the anchors that they have on GitHub. */
export function renderPage(markdown: string): { html: string; sections: Section[] } {
  const marked = new Marked();
  const tokens = marked.lexer(markdown);
  const slugger = new Slugger();
  const sections: Section[] = [];
  const ids = new Map<Token, string>();
  for (const token of tokens) {
    const last = sections.at(-1);
    if (token.type === "heading") {
      const heading = textOf(token);
      const id = slugger.slug(heading);
      ids.set(token, id);
      sections.push({ depth: token.depth, id, heading, text: "" });
    } else if (last) last.text += `${textOf(token)} `;
  }
  marked.walkTokens(tokens, (token) => {
    if (token.type === "link" && !token.href.includes("://")) token.href = token.href.replace(/\.md(?=#|$)/, ".html");
  });
  marked.use({
    renderer: {
      heading(token): string {
        const id = escapeHtml(ids.get(token) ?? "");
        const anchor = token.depth > 1 ? `<a class="anchor" href="#${id}" aria-label="Link to this section"></a>` : "";
        return `<h${token.depth} id="${id}">${this.parser.parseInline(token.tokens)}${anchor}</h${token.depth}>\n`;
      },
    },
  });
  // A table that is wider than a phone scrolls in its own box, which the keyboard must be able to reach.
  // Cells with sentences keep a width that can be read.
  const html = marked
    .parser(tokens)
    .replace(/<td>(.*?)<\/td>/g, (cell, text: string) =>
      text.split(" ").length > 8 ? `<td class="prose">${text}</td>` : cell,
    )
    .replaceAll("<table>", '<div class="table" tabindex="0"><table>')
    .replaceAll("</table>", "</table></div>");
  return { html, sections };
}
