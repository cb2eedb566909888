import MiniSearch from "minisearch";
import type { SearchEntry } from "../search.ts";
import { siteRoot } from "./server-address.ts";

const MAX_RESULTS = 20;
const EXCERPT_CHARS = 150;

async function loadIndex(): Promise<MiniSearch<SearchEntry>> {
  const index = new MiniSearch<SearchEntry>({
    idField: "url",
    fields: ["heading", "page", "text"],
    storeFields: ["heading", "page", "text"],
    tokenize: (text): string[] => text.split(/[^\p{L}\p{N}]+/u),
    searchOptions: {
      boost: { heading: 3, page: 2 },
      // A guide explains what an operation only names.
      boostDocument: (url: string): number => (url.startsWith("manual/") ? 1.5 : 1),
      combineWith: "AND",
      prefix: true,
      fuzzy: (term): number => (term.length > 5 ? 1 : 0),
    },
  });
  await index.addAllAsync(await (await fetch(new URL("search.json", siteRoot))).json(), { chunkSize: 100 });
  return index;
}

function element(tag: string, ...children: (string | Node)[]): HTMLElement {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

/** The text around the first match, with the matches marked. A term holds only letters and digits. */
function excerpt(text: string, terms: string[]): (string | Node)[] {
  const pattern = new RegExp(`(?<![\\p{L}\\p{N}])(${terms.toSorted((a, b) => b.length - a.length).join("|")})`, "iu");
  const start = text.lastIndexOf(" ", text.search(pattern) - EXCERPT_CHARS / 3) + 1;
  const end = start + EXCERPT_CHARS;
  const shown = `${start > 0 ? "…" : ""}${text.slice(start, end)}${end < text.length ? "…" : ""}`;
  return shown.split(pattern).map((part, at) => (at % 2 === 1 ? element("mark", part) : part));
}

export function enableSearch(): void {
  const dialog = document.querySelector("dialog");
  const [input, status, list] = [
    dialog?.querySelector("input"),
    dialog?.querySelector("p"),
    dialog?.querySelector("ul"),
  ];
  if (!dialog || !input || !status || !list) return;
  let index: Promise<MiniSearch<SearchEntry>> | undefined;

  const show = async (): Promise<void> => {
    if (!index) status.textContent = "Loading…";
    index ??= loadIndex();
    const loaded = await index.catch(() => undefined);
    if (!loaded) {
      index = undefined;
      status.textContent = "The search could not be loaded. Type to try again.";
      return;
    }
    const found = loaded.search(input.value);
    const items = found.slice(0, MAX_RESULTS).map(({ id, page, heading, text, terms }) => {
      const link = element(
        "a",
        element("strong", heading),
        element("small", page),
        element("span", ...excerpt(text, terms)),
      );
      link.setAttribute("href", new URL(id, siteRoot).href);
      return element("li", link);
    });
    list.replaceChildren(...items);
    const count = found.length > items.length ? `The best ${items.length} of ${found.length}` : found.length || "No";
    status.textContent = input.value.trim() && `${count} ${found.length === 1 ? "result" : "results"}`;
  };
  const open = (): void => {
    dialog.showModal();
    input.select();
    void show();
  };

  input.addEventListener("input", show);
  document.querySelector(".site-find")?.addEventListener("click", open);
  addEventListener("keydown", (event) => {
    if (dialog.open || (event.key !== "/" && !(event.key === "k" && (event.ctrlKey || event.metaKey)))) return;
    event.preventDefault();
    open();
  });
  dialog.addEventListener("submit", async (event) => {
    event.preventDefault();
    await show();
    list.querySelector("a")?.click();
  });
  // The dialog itself is hit only by a click on its backdrop.
  dialog.addEventListener("click", ({ target }) => {
    if (target === dialog || (target instanceof Element && target.closest("a, button"))) dialog.close();
  });
  dialog.addEventListener("keydown", (event) => {
    if (event.key === "Escape") dialog.close();
    if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
    event.preventDefault();
    const stops = [input, ...list.querySelectorAll("a")];
    const at = stops.findIndex((stop) => stop.matches(":focus"));
    stops.at((at + (event.key === "ArrowDown" ? 1 : -1)) % stops.length)?.focus();
  });
}
