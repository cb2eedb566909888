import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { loadContract } from "../http/contract/load.ts";
import { packagePath } from "../runtime/package-path.ts";
import { annotate } from "./annotate.ts";
import { landingPage } from "./landing.ts";
import { guidePage, referencePage, type Site, type SiteOptions } from "./layout.ts";
import { readManual, renderPage } from "./manual.ts";
import { searchEntries } from "./search.ts";
import { type MakeFile, type StaticFiles, versionOf } from "./static.ts";

/** Where each asset is, by its name. */
function assetPaths(): Record<string, string> {
  const scalar = packagePath("node_modules/@scalar/api-reference/dist/browser/standalone.js");
  return {
    ...Object.fromEntries(
      ["site.css", "guide.js", "reference.js"].map((name) => [name, packagePath("dist/site", name)]),
    ),
    "icon.svg": packagePath("dist/console/icon.svg"),
    // The package carries a copy, because Scalar's own package has hundreds of dependencies that this file does not need.
    "scalar.js": existsSync(scalar) ? scalar : packagePath("dist/scalar.js"),
  };
}

/** Each file of the docs site by its path. */
export async function siteFiles(names: readonly string[], options: SiteOptions = {}): Promise<StaticFiles> {
  const rank = (api: string): number => (["brokerage", "journal"].includes(api) ? -1 : Number(api === "platform"));
  const apis = names.toSorted((a, b) => rank(a) - rank(b) || a.localeCompare(b));
  const site: Site = { ...options, apis, manual: await readManual(), assets: {} };
  const files = new Map<string, MakeFile>();
  for (const [name, path] of Object.entries(assetPaths())) {
    const content = await readFile(path);
    files.set(`assets/${name}`, () => content);
    site.assets[name] = `assets/${name}?v=${await versionOf(content)}`;
  }
  for (const name of site.manual.pictures) files.set(`manual/${name}`, () => readFile(packagePath("docs", name)));
  for (const { path, title, markdown } of site.manual.pages) {
    files.set(path, () => {
      const { html, sections } = renderPage(markdown);
      return guidePage(site, path, `${title} · Tradefloor`, html, sections);
    });
  }
  for (const api of apis) {
    files.set(`${api}/index.html`, () => referencePage(site, api, loadContract(api).info.summary ?? ""));
    files.set(`${api}/openapi.json`, () => readFile(packagePath("generated", api, "openapi.json")));
    files.set(`${api}/reference.json`, () => JSON.stringify(annotate(api, loadContract(api))));
  }
  return files
    .set("index.html", () => landingPage(site))
    .set("search.json", async () => JSON.stringify(await searchEntries(site)));
}
