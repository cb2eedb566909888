import { Marked, type Token } from "marked";
import type { Contract } from "../http/contract/document.ts";
import { escapeHtml } from "../runtime/html.ts";

export interface SiteApi {
  name: string;
  contract: Contract;
  operationCount: number;
}

const policy = "default-src 'self' data: blob:; style-src 'self' 'unsafe-inline'; connect-src * blob: data:";

function titleOf(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** `root` leads from the page back to the site's root, so the site works from any folder. */
function page(title: string, root: string, links: string, body: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${root}assets/site.css">
</head>
<body>
<header class="site-bar"><a class="site-name" href="${root}index.html">Tradefloor</a><nav>${links}</nav></header>
${body}
</body>
</html>
`;
}

function linksOf(name: string, root: string): string {
  return `<a href="${root}${name}/index.html">Reference</a><a href="${root}manual/apis/${name}.html">Guide</a><a href="${root}${name}/openapi.json" download="${name}.openapi.json">Contract</a>`;
}

function card({ name, contract, operationCount }: SiteApi): string {
  return `<section class="card">
<h3><a href="${name}/index.html">${titleOf(name)}</a> <code>/${name}</code></h3>
<p>${escapeHtml(contract.info.summary ?? "")}</p>
<nav>${linksOf(name, "")}<span>${operationCount} operations</span></nav>
</section>`;
}

/** `topics` maps each manual page's path to its title. */
export function landingPage(apis: readonly SiteApi[], topics: Map<string, string>): string {
  const manual = [...topics].map(([path, title]) => `<li><a href="${path}">${escapeHtml(title)}</a></li>`);
  const body = `<main class="site-page wide">
<h1>A trading back end that you run yourself</h1>
<p class="lead">Tradefloor speaks these public trading APIs on one database, one clock, one market and one fill
simulator. A bot written for one of them runs against it with only its base URL changed. All money is paper money.</p>
<h2>Get a key</h2>
<p>The first start makes a demo user, whose keys are in <code>.tradefloor/credentials.json</code>. To make another user:</p>
<pre><code>npx tradefloor users create you@example.com</code></pre>
<h2>The APIs</h2>
<div class="cards">${apis.map(card).join("\n")}</div>
<h2>The manual</h2>
<ul class="topics">${manual.join("")}</ul>
<footer>Tradefloor is not affiliated with the vendors whose APIs it is compatible with.</footer>
</main>`;
  return page("Tradefloor", "", '<a href="manual/compatibility.html">Compatibility</a>', body);
}

export function referencePage(name: string): string {
  const body = `<div id="reference"></div>
<script src="../assets/scalar.js"></script>
<script src="../assets/reference.js"></script>`;
  return page(`${titleOf(name)} reference · Tradefloor`, "../", linksOf(name, "../"), body);
}

/** Scalar's fonts, agent and telemetry would each call another host. */
export const referenceScript: string = `Scalar.createApiReference("#reference", ${JSON.stringify({
  url: "reference.json",
  withDefaultFonts: false,
  telemetry: false,
  agent: { disabled: true },
  mcp: { disabled: true },
  showDeveloperTools: "never",
  hideClientButton: true,
  hideDarkModeToggle: true,
  documentDownloadType: "none",
})});\n`;

function linkToPages(token: Token): void {
  if (token.type === "link" && !token.href.includes("://")) token.href = token.href.replace(/\.md(?=#|$)/, ".html");
}

export function headingOf(markdown: string): string {
  return /^# (.*)/m.exec(markdown)?.[1].replaceAll("`", "") ?? "Manual";
}

/** `path` is the page's own, below the site's root. Headings get the anchors that Markdown links expect. */
export function manualPage(path: string, markdown: string): string {
  const root = "../".repeat(path.split("/").length - 1);
  const html = new Marked({ walkTokens: linkToPages }).parse(markdown, { async: false }).replace(
    /<h([2-4])>(.*?)<\/h/g,
    (_, level: string, text: string) =>
      `<h${level} id="${text
        .toLowerCase()
        .replace(/<.*?>|&.*?;|[^\w -]/g, "")
        .replaceAll(" ", "-")}">${text}</h`,
  );
  const api = /^manual\/apis\/(\w+)\.html$/.exec(path)?.[1];
  return page(
    `${headingOf(markdown)} · Tradefloor`,
    root,
    api ? linksOf(api, root) : "",
    `<main class="site-page">${html}</main>`,
  );
}
