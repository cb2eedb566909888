import { existsSync, readdirSync, readFileSync } from "node:fs";
import { operationsOf } from "../http/contract/document.ts";
import { loadContract } from "../http/contract/load.ts";
import { packagePath } from "../runtime/package-path.ts";
import { annotate } from "./annotate.ts";
import { headingOf, landingPage, manualPage, referencePage, referenceScript } from "./pages.ts";

/** Each file of the reference site by its path, made when asked for. */
export type SiteFiles = Map<string, () => string | Buffer>;

/** The package carries a copy, because Scalar's own package has hundreds of dependencies that this file does not need. */
function scalarBundle(): Buffer {
  const installed = packagePath("node_modules/@scalar/api-reference/dist/browser/standalone.js");
  return readFileSync(existsSync(installed) ? installed : packagePath("dist/scalar.js"));
}

/** `serverUrl` is the server that "try it" calls; empty for the one that serves the site. */
export function siteFiles(names: readonly string[], serverUrl: string): SiteFiles {
  const files: SiteFiles = new Map();
  const topics = new Map<string, string>();
  for (const name of readdirSync(packagePath("docs"), { recursive: true, encoding: "utf8" }).sort()) {
    const read = (): Buffer => readFileSync(packagePath("docs", name));
    const path = `manual/${name.replace(/\.md$/, ".html")}`;
    if (name.endsWith(".png")) files.set(path, read);
    if (!name.endsWith(".md")) continue;
    files.set(path, () => manualPage(path, read().toString()));
    if (!name.includes("/")) topics.set(path, headingOf(read().toString()));
  }
  const apis = names.map((name) => {
    const contract = loadContract(name);
    files.set(`${name}/index.html`, () => referencePage(name));
    files.set(`${name}/openapi.json`, () => readFileSync(packagePath("generated", name, "openapi.json")));
    files.set(`${name}/reference.json`, () => JSON.stringify(annotate(contract, `${serverUrl}/${name}`)));
    return { name, contract, operationCount: operationsOf(contract).length };
  });
  return files
    .set("index.html", () => landingPage(apis, topics))
    .set("assets/site.css", () => readFileSync(packagePath("server/site/site.css")))
    .set("assets/reference.js", () => referenceScript)
    .set("assets/scalar.js", scalarBundle);
}
