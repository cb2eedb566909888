// What is around every page of the site: the head, the top bar, and for a guide the sidebar and the contents.
import { escapeHtml } from "../runtime/html.ts";
import type { Manual, Section } from "./manual.ts";

export interface SiteOptions {
  /** The server that the pages name and "try it" calls. Default: the one that serves the site. */
  server?: string;
  /** The mock has no console. */
  isMock?: boolean;
}

export interface Site extends SiteOptions {
  apis: readonly string[];
  manual: Manual;
  /** Each asset's path with its version, by its file name. */
  assets: Record<string, string>;
}

interface Page {
  path: string;
  title: string;
  /** HTML, as are `bar` and `body`. */
  head: string;
  bar: string;
  body: string;
}

const policy = "default-src 'self' data: blob:; style-src 'self' 'unsafe-inline'; connect-src * blob: data:";

export function titleOf(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1).replaceAll("-", " ");
}

/** Leads from a page back to the site's root, so that the site works from any folder. */
function rootOf(path: string): string {
  return "../".repeat(path.split("/").length - 1) || "./";
}

export function consoleUrl({ server }: Site, root = "./"): string {
  return escapeHtml(server ? `${server}/console/` : `${root}../console/`);
}

export function apiLinks(api: string, root = "./"): string {
  return `<a href="${root}manual/apis/${api}.html">Guide</a><a href="${root}${api}/index.html">Reference</a><a href="${root}${api}/openapi.json" download="${api}.openapi.json">Contract</a>`;
}

function document({ server = "", assets }: Site, { path, title, head, bar, body }: Page): string {
  const root = rootOf(path);
  return `<!doctype html>
<html lang="en" data-root="${root}" data-server="${escapeHtml(server)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="${root}${assets["icon.svg"]}">
<link rel="stylesheet" href="${root}${assets["site.css"]}">
${head}
</head>
<body>
<header class="site-bar">
<a class="site-skip" href="#content">Skip to the content</a>
<a class="site-name" href="${root}index.html"><img src="${root}${assets["icon.svg"]}" alt="" width="22" height="22">Tradefloor</a>
${bar}
</header>
${body}
</body>
</html>
`;
}

function sidebar({ manual, apis }: Site, current: string): string {
  const link = (path: string, label: string): string =>
    `<li><a href="${rootOf(current)}${path}"${path === current ? ' aria-current="page"' : ""}>${escapeHtml(label)}</a></li>`;
  const group = (name: string, links: string[]): string => `<h2>${escapeHtml(name)}</h2><ul>${links.join("")}</ul>`;
  const groups = [...manual.groups].map(([name, pages], at) => {
    const links = pages.map(({ path, label }) => link(path, label));
    return group(name, at === 0 ? [link("index.html", "Overview"), ...links] : links);
  });
  const references = apis.map((api) => link(`${api}/index.html`, titleOf(api)));
  groups.splice(2, 0, group("References", references));
  return `<nav id="site-menu" class="site-menu" aria-label="Pages" popover>${groups.join("\n")}</nav>`;
}

function contents(sections: readonly Section[]): string {
  const links = sections
    .filter(({ depth }) => depth === 2 || depth === 3)
    .map(
      ({ depth, id, heading }) =>
        `<li class="depth-${depth}"><a href="#${escapeHtml(id)}">${escapeHtml(heading)}</a></li>`,
    );
  if (links.length < 2) return "";
  return `<details class="site-contents"><summary>On this page</summary><ul>${links.join("")}</ul></details>`;
}

const search = `<dialog class="site-search" aria-label="Search">
<form method="dialog"><input type="search" placeholder="Search guides and operations" aria-label="Search" autocomplete="off" maxlength="200"><button type="button">Close</button></form>
<p role="status"></p>
<ul></ul>
</dialog>`;

export function guidePage(site: Site, path: string, title: string, html: string, sections: readonly Section[]): string {
  const root = rootOf(path);
  const api = site.apis.find((name) => new RegExp(`^manual/(apis|compatibility)/${name}[.-]`).test(path));
  return document(site, {
    path,
    title,
    head: `<script defer src="${root}${site.assets["guide.js"]}"></script>`,
    bar: `${site.isMock ? "" : `<nav aria-label="Product"><a href="${consoleUrl(site, root)}">Console</a></nav>`}
<button class="site-find" type="button" aria-keyshortcuts="/">Search<kbd aria-hidden="true">/</kbd></button>
<button class="site-open" type="button" popovertarget="site-menu">Menu</button>`,
    body: `<div class="site-columns">
${sidebar(site, path)}
${contents(sections)}
<main id="content" class="site-page">${api ? `<nav class="api-links" aria-label="This API">${apiLinks(api, root)}</nav>` : ""}${html}</main>
</div>
${search}`,
  });
}

/** The heading and the summary stand in until Scalar, which is large, has drawn the page. */
export function referencePage(site: Site, api: string, summary: string): string {
  return document(site, {
    path: `${api}/index.html`,
    title: `${titleOf(api)} reference · Tradefloor`,
    head: `<script defer src="../${site.assets["reference.js"]}"></script>
<link rel="preload" as="script" id="scalar" href="../${site.assets["scalar.js"]}">`,
    bar: `<nav aria-label="This API">${apiLinks(api, "../")}</nav>`,
    body: `<div id="waiting" class="site-page">
<h1>${titleOf(api)} reference</h1>
<p class="lead">${escapeHtml(summary)}</p>
<p role="status">Loading the operations…</p>
<noscript><p>The reference needs JavaScript. The guide and the contract do not.</p></noscript>
</div>
<div id="content"></div>`,
  });
}
