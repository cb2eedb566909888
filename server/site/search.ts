// What the search box looks through: each section of the manual, and each operation.
import { setImmediate } from "node:timers/promises";
import { slug } from "github-slugger";
import { loadContract } from "../http/contract/load.ts";
import { Operation } from "../http/contract/operation.ts";
import { SocketOperation } from "../http/contract/sockets.ts";
import { SOCKETS_TAG } from "./annotate.ts";
import { type Site, titleOf } from "./layout.ts";
import { renderPage } from "./manual.ts";

export interface SearchEntry {
  /** From the site's root. */
  url: string;
  page: string;
  heading: string;
  text: string;
}

function entryOf(api: string, operation: Operation): SearchEntry {
  const { id, method, path, definition } = operation;
  const tag = operation instanceof SocketOperation ? SOCKETS_TAG : (definition.tags?.[0] ?? "");
  return {
    url: `${api}/index.html#tag/${slug(tag)}/${method}${path}`,
    page: `${titleOf(api)} reference`,
    heading: `${definition.summary} (${id})`,
    text: `${method} ${path} · ${definition.description.replaceAll("`", "")}`,
  };
}

export async function searchEntries({ manual, apis }: Site): Promise<SearchEntry[]> {
  const entries: SearchEntry[] = [];
  for (const { path, title, markdown } of manual.pages) {
    // Other requests get their turn between pages.
    await setImmediate();
    for (const { id, heading, text } of renderPage(markdown).sections)
      entries.push({ url: `${path}#${id}`, page: title, heading, text: text.replace(/\s+/g, " ") });
  }
  for (const api of apis) {
    await setImmediate();
    const contract = loadContract(api);
    for (const operation of [...Operation.allOf(contract), ...SocketOperation.allOf(contract)])
      entries.push(entryOf(api, operation));
  }
  return entries;
}
