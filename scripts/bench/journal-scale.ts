// Times paging, statistics, export and the console on a journal of 100,000 trades, straight after they are imported.
import { createJournalClient, unwrap } from "../../generated/journal/client.ts";
import { chromiumPath, launchBrowser } from "../support/browser.ts";
import { median } from "../support/median.ts";
import { launchServer, type ServerProcess } from "../support/process.ts";

const TRADES = 100_000;
const PAGE = 50;
const SYMBOLS = ["MESH5", "MNQH5", "MCLJ5", "MGCJ5", "M2KH5", "MYMH5"];
const STATS = ["summary", "equity-curve", "by-symbol", "by-strategy", "by-day", "by-weekday", "by-hour"];

/** Some 55 trades a day for five years, in pairs that share a timestamp. */
function enteredAt(index: number): string {
  return new Date(Date.UTC(2020, 0, 1) + Math.floor(index / 2) * 3_150_000).toISOString();
}

function tradesFile(): File {
  const rows = Array.from({ length: TRADES }, (_, index) => {
    const exitPrice = 5000 + (((index * 7919) % 81) - 40) / 4;
    const position = [SYMBOLS[index % SYMBOLS.length], index % 3 ? "Buy" : "Sell", 1 + (index % 5)];
    return `${position},${enteredAt(index)},5000,${exitPrice},1.24\n`;
  });
  return new File(["Symbol,Side,Quantity,Entry Time,Entry Price,Exit Price,Commission\n", rows.join("")], "trades.csv");
}

async function medianMs(runs: number, url: string, key: string): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < runs; run++) {
    const startMs = performance.now();
    const response = await fetch(url, { headers: { "X-API-Key": key } });
    await response.arrayBuffer();
    if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
    times.push(performance.now() - startMs);
  }
  return Number(median(times).toFixed(1));
}

/** From a click, or from the link, until the view shows its figures. */
async function timeConsole(link: string): Promise<Record<string, number>> {
  const browser = await launchBrowser();
  const page = await browser.newPage();
  const figures: Record<string, number> = {};
  const time = async (name: string, act: () => Promise<unknown>, shown: string): Promise<void> => {
    const startMs = performance.now();
    await act();
    await page.locator(shown).first().waitFor();
    figures[`console: ${name}`] = Math.round(performance.now() - startMs);
  };
  await time("sign in, to the calendar", () => page.goto(link), "a.day");
  await time("the month before", () => page.getByLabel("Earlier month").click(), 'table[aria-label^="November"] a.day');
  await time("a day's trades", () => page.locator("a.day").first().click(), 'table[aria-label="Trades"]');
  await time("one trade", () => page.locator("td a").first().click(), "textarea");
  await browser.close();
  return figures;
}

async function measure({ url, admin }: ServerProcess): Promise<Record<string, number>> {
  const body = { email: "bench@example.com", timezone: "America/New_York", plan: "unlimited" } as const;
  const { id: userId, keys } = await unwrap(admin.POST("/v1/users", { body }));
  const key = keys.journal;
  const journal = createJournalClient({ baseUrl: `${url}/journal`, key });
  const [{ account_id }] = (await unwrap(journal.GET("/api/v1/accounts"))).data.accounts;
  const imported = await unwrap(journal.POST("/api/v1/imports", { body: { file: tradesFile(), account_id } }));
  if (imported.data.import.trades_created !== TRADES) throw new Error(`The import did not create ${TRADES} trades.`);

  const nearTheEnd = await unwrap(
    journal.GET("/api/v1/trades", { params: { query: { to: enteredAt(2 * PAGE - 1) } } }),
  );
  const cursor = nearTheEnd.meta.next_cursor ?? "";
  const last = await unwrap(journal.GET("/api/v1/trades", { params: { query: { cursor } } }));
  if (last.meta.has_more || last.data.count !== PAGE) throw new Error("The cursor does not lead to a full last page.");

  const time = (runs: number, path: string): Promise<number> => medianMs(runs, `${url}/journal/api/v1${path}`, key);
  await time(100, "/trades");
  const figures: Record<string, number> = {
    "first page": await time(101, "/trades"),
    "last page": await time(101, `/trades?cursor=${cursor}`),
  };
  for (const route of STATS) figures[`stats/${route}`] = await time(7, `/stats/${route}?range=all`);
  figures["CSV export"] = await time(1, "/exports");
  if (!chromiumPath) return figures;
  const link = await unwrap(admin.POST("/v1/users/{userId}/login-links", { params: { path: { userId } } }));
  return { ...figures, ...(await timeConsole(link.url)) };
}

const server = await launchServer();
const figures = await measure(server).finally(() => server.stop());
console.table(Object.entries(figures).map(([request, ms]) => ({ trades: TRADES, request, "median ms": ms })));
