import { operationsOf } from "../http/contract/document.ts";
import { loadContract } from "../http/contract/load.ts";
import { escapeHtml } from "../runtime/html.ts";
import { apiLinks, consoleUrl, guidePage, type Site, titleOf } from "./layout.ts";
import { renderPage } from "./manual.ts";

function markdownOf({ manual }: Site, name: string): string {
  return manual.pages.find((page) => page.name === name)?.markdown ?? "";
}

/** The vendor is the one that the table in docs/compatibility.md names. */
function card(site: Site, api: string): string {
  const contract = loadContract(api);
  const vendor = new RegExp(`^\\| \\[\`/${api}\`\\]\\S* \\| (.+?) \\|`, "m").exec(
    markdownOf(site, "compatibility"),
  )?.[1];
  const origin = vendor
    ? `Compatible with <a href="manual/compatibility/${api}.html">${escapeHtml(vendor)}</a>`
    : "Our own";
  return `<section class="card">
<h3><a href="${api}/index.html">${titleOf(api)}</a> <code>/${api}</code></h3>
<p>${escapeHtml(contract.info.summary ?? "")}</p>
<p class="vendor">${origin}</p>
<nav aria-label="${titleOf(api)}">${apiLinks(api)}<span>${operationsOf(contract).length} operations</span></nav>
</section>`;
}

/** The first request is the brokerage guide's own. */
export function landingPage(site: Site): string {
  const [firstRequest] = /^```sh\n.*?^```/ms.exec(markdownOf(site, "apis/brokerage")) ?? [""];
  const keys = site.isMock
    ? "This is [the mock](manual/mock.md): it answers with examples, keeps nothing, and takes any text as a key."
    : `With no shell on the server, sign in to [the console](${consoleUrl(site)}) and make a key under Keys. The console
also shows your orders, trades and requests.`;
  const { html, sections } = renderPage(`# A trading back end that you run yourself

<p class="lead">Tradefloor speaks public trading APIs on one database, one clock and one market. It keeps state, fills
orders on paper, and lets a test stage a crash, skip a month ahead and go back.</p>

## Which API?

- **For a new bot, choose [\`/brokerage\`](manual/apis/brokerage.md).** It has a margin account for stocks and crypto, every
  kind of order, market data and streams.
- **For a program that already calls one of the vendors below**, choose that vendor's API. Change the program's base URL
  and its key, and read [what differs](manual/compatibility.md).
- **To import and review your own trades**, choose [\`/journal\`](manual/apis/journal.md).

All money is paper money. Tradefloor is not affiliated with any of these vendors.

## Install

You need Linux, macOS or WSL, and Node 24 (20.19 or later works). In a checkout, this installs what is missing and starts the server
with a PostgreSQL of its own:

\`\`\`sh
npm start
\`\`\`

In a project that has [installed the package](manual/clients.md), the command is \`npx tradefloor serve\`. The first start
makes a demo user, whose keys are in \`.tradefloor/credentials.json\`.

${keys}

## A first request

Buy $500 of bitcoin on paper, and read the position and the account:

${firstRequest}

## Move the clock in a test

A test starts a throwaway server whose clock stands still until the test moves it. Resting orders fill as the hours pass,
and a seed gives the same prices on every run.

\`\`\`ts
import { startTradefloor } from "tradefloor/testing";

const floor = await startTradefloor({ seed: 7, clock: "2025-01-06T00:00:00Z" });
// Point your bot at \`\${floor.url}/brokerage\`, with the key floor.keys.brokerage.
await floor.clock.advance({ days: 1 });
console.log(await floor.account("brokerage").orders());
await floor.stop();
\`\`\`

[Testing your bot](manual/testing.md) has whole examples in TypeScript and Python.

## The APIs

<div class="cards">${site.apis.map((api) => card(site, api)).join("\n")}</div>
`);
  return guidePage(site, "index.html", "Tradefloor", html, sections);
}
