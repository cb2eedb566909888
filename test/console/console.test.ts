// The console, in a real browser. Every test also fails on a console error, or on a request to another host.
import { readFileSync } from "node:fs";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { createGatewayClient } from "../../generated/gateway/client.ts";
import { chromiumPath, launchBrowser } from "../../scripts/support/browser.ts";
import { packagePath } from "../../server/runtime/package-path.ts";
import { MINUTE, newTrader } from "../apis/brokerage/trader.ts";
import { adminToken, ok, type TestUser, useServer } from "../support/server.ts";

const server = useServer({ clock: "2026-03-02T15:00:00Z" });
const HOSTILE = '<img src="x" onerror="alert(1)">';

describe.skipIf(!chromiumPath && !process.env.CI)("the console", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser.close());

  /** `expected` matches the refusals that the test asks for, since a browser logs each as an error. */
  async function open(url: string, expected = /$^/, width = 1300) {
    const page = await browser.newPage({ viewport: { width, height: 900 } });
    page.setDefaultTimeout(30_000);
    const problems: string[] = [];
    page.on(
      "console",
      (message) => message.type() === "error" && !expected.test(message.text()) && problems.push(message.text()),
    );
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("request", (request) => request.url().startsWith(`${server.url}/`) || problems.push(request.url()));
    page.on("dialog", (dialog) => (dialog.type() === "confirm" ? dialog.accept() : problems.push(dialog.message())));
    onTestFinished(async () => {
      await page.close();
      expect(problems).toEqual([]);
    });
    await page.goto(url);
    return page;
  }
  const linkFor = async ({ id }: TestUser) =>
    (await ok(server.admin.POST("/v1/users/{userId}/login-links", { params: { path: { userId: id } } }))).url;
  async function signedIn(user: TestUser, expected?: RegExp, width?: number) {
    const page = await open(await linkFor(user), expected, width);
    await page.getByRole("heading", { name: "Journal" }).waitFor();
    return page;
  }
  const visit = (page: Page, name: string) => page.getByRole("navigation").getByRole("link", { name }).click();
  const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).first().click();
  const row = (page: Page, table: string, text: string | RegExp) =>
    page.getByRole("table", { name: table, exact: true }).getByRole("row").filter({ hasText: text });
  async function unlockWorld(page: Page) {
    await visit(page, "World");
    await page.getByLabel("Admin token").fill(adminToken);
    await press(page, "Unlock");
  }

  test("a file is previewed, imported, and found in the calendar, with its fills and notes", async () => {
    const page = await signedIn(await server.createUser(), /status of 400/);
    await page.getByRole("link", { name: "Import a broker's file" }).click();
    const pick = (text: string | Buffer) =>
      page
        .getByLabel("The broker's file")
        .setInputFiles({ name: "fills.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
    await pick("time,symbol,side,quantity,price\n03/04/2025 10:00,AAPL,buy,1,100\n03/04/2025 11:00,AAPL,sell,1,101");
    expect(await page.getByRole("alert").innerText()).toContain("date_order");
    await page.getByLabel("date_order").selectOption("dmy");
    await row(page, "Preview", "2025-04-03 10:00").waitFor();
    await pick(readFileSync(packagePath("examples/ninjatrader-executions.csv")));
    await row(page, "Still open", "MGCJ5").waitFor();
    await press(page, "Confirm the import");
    await page.getByRole("link", { name: "See the calendar" }).click();

    const days = page.getByRole("table", { name: "March 2025" }).getByRole("link");
    await days.first().waitFor();
    expect(await days.evaluateAll((links) => links.map((link) => link.ariaLabel))).toEqual([
      "2025-03-03: +80.02 USD, 1 trade",
      "2025-03-04: -64.48 USD, 1 trade",
      "2025-03-05: +187.38 USD, 1 trade",
      "2025-03-06: +48.77 USD, 2 trades",
    ]);
    expect(await page.getByRole("definition").first().innerText()).toBe("+251.69 USD");
    // That trade was opened the day before.
    await days.nth(2).press("Enter");
    await row(page, "Trades", "+187.38").getByRole("link").click();
    await row(page, "Fills", "67.21").waitFor();
    await page.getByRole("textbox", { name: "Notes" }).fill(HOSTILE);
    await press(page, "Save notes");
    await page.getByText("Saved.").waitFor();
    await page.reload();
    expect(await page.getByRole("textbox", { name: "Notes" }).inputValue()).toBe(HOSTILE);

    await visit(page, "Trades");
    await page.getByLabel("Symbol").fill("nope");
    await page.keyboard.press("Enter");
    await page.getByText("No trades match these filters").waitFor();
  });

  test("a bot's fill appears during a staged crash, and a snapshot takes it back", async () => {
    const bot = await newTrader(server);
    const { trade } = await ok(
      bot.api.GET("/v2/stocks/{symbol}/trades/latest", { params: { path: { symbol: "SPY" } } }),
    );
    const limit_price = (trade.p * 0.9).toFixed(2);
    await bot.place("SPY", { limit_price });
    const page = await signedIn(bot.user, /status of 503/);
    await unlockWorld(page);
    await page.getByLabel("Snapshot name").fill("calm");
    await press(page, "Save");
    await row(page, "Snapshots", "calm").waitFor();
    await page.getByLabel("Symbol").selectOption("SPY");
    await press(page, "Stage");
    await row(page, "Market events", "Move of -20% over 10 minutes").waitFor();

    await visit(page, "Accounts");
    await row(page, "Orders", `OpenLimit ${limit_price}`).waitFor();
    await page.getByText("No fills yet").waitFor();
    const chart = page.getByRole("img", { name: /^SPY candles/ });
    const before = await chart.screenshot();
    await server.advance(10 * MINUTE);
    await row(page, "Fills", `Buy SPY10${limit_price}`).waitFor();
    await page.getByText("The bar of 2026-03-02 15:09 UTC").waitFor();
    expect((await chart.screenshot()).equals(before)).toBe(false);

    await visit(page, "World");
    await press(page, "Restore calm");
    await page.getByText("2026-03-02 15:00:00").waitFor();
    await page.getByText("Nothing is staged").waitFor();
    await visit(page, "Accounts");
    await page.getByText("No fills yet").waitFor();
    await press(page, "Cancel the buy of SPY");
    await row(page, "Orders", "Cancelled").waitFor();
    expect(await bot.events()).toEqual(["new limit", "canceled limit"]);
  });

  test("the admin sets terms and drills and moves the clock, and the log shows what a bot got wrong", async () => {
    const bot = await newTrader(server);
    const page = await signedIn(bot.user);
    await unlockWorld(page);
    await page.getByLabel("Set the cash to").fill("5000");
    await press(page, "Save terms");
    await page.getByText("Saved.").waitFor();
    await page.getByLabel("Fault").selectOption("halted");
    await press(page, "Add drill");
    await row(page, "Drills", "Reject an order: halted").waitFor();
    await press(page, "+1 hour");
    await page.getByText("2026-03-02 16:00:00").waitFor();
    expect([(await bot.account()).cash, (await bot.place("SPY")).status]).toEqual(["5000", "rejected"]);

    await visit(page, "Requests");
    await bot.send("SPY", { [HOSTILE]: 1 });
    await page.locator("summary", { hasText: "422" }).press("Enter");
    expect(await row(page, "Refused fields", "is not a known field").innerText()).toContain(HOSTILE);
    expect(await page.locator("pre").innerText()).toContain('\n  "qty": 10,\n');
    expect(await page.locator("summary").count(), "the console's own reads are not logged").toBe(3);
  });

  test("on a phone: a password signs in, a key is made and revoked, a backtest is read, and no page is too wide", async () => {
    const user = await server.createUser({ password: "a long passphrase" });
    const gateway = createGatewayClient(user.on("gateway"));
    const code = 'output = {"signal": EMA(close, 5) > EMA(close, 20)}';
    const body = {
      code,
      symbol: "ETH/USDT",
      timeframe: "1D",
      start_date: "2025-01-01",
      end_date: "2025-06-30",
    } as const;
    await ok(gateway.POST("/api/agent/v1/backtests", { body }));
    const trading_config = { symbol: "ETH/USDT", timeframe: "1D" } as const;
    const strategy = { strategy_name: HOSTILE, strategy_code: code, trading_config };
    const { strategy_id } = (await ok(gateway.POST("/api/agent/v1/strategies", { body: strategy }))).data;
    await ok(
      gateway.PATCH("/api/agent/v1/strategies/{strategy_id}", {
        params: { path: { strategy_id } },
        body: { status: "running" },
      }),
    );

    const page = await open(`${server.url}/console`, /status of 401/, 390);
    await page.getByLabel("Email").fill(user.email);
    await page.getByLabel("Password").fill("wrong");
    await page.keyboard.press("Enter");
    await page.getByRole("alert").waitFor();
    await page.getByLabel("Password").fill("a long passphrase");
    await page.keyboard.press("Enter");
    await page.getByText("No trades yet").waitFor();

    await visit(page, "Keys");
    const card = page.getByRole("region", { name: "Brokerage", exact: true });
    await card.getByRole("textbox").fill("phone");
    await page.keyboard.press("Enter");
    const headers = { "APCA-API-SECRET-KEY": await card.getByRole("status").locator("code").innerText() };
    const status = async () =>
      (await fetch(`${await card.locator("code").first().innerText()}/v2/account`, { headers })).status;
    expect(await status()).toBe(200);
    await press(page, "Revoke phone");
    await row(page, "Brokerage keys", "Revoked").waitFor();
    expect(await status()).toBe(401);

    const overflow = async () => {
      await page.waitForFunction(() => !document.querySelector(".loading"));
      return page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
    };
    await unlockWorld(page);
    for (const name of ["World", "Keys", "Import", "Trades", "Accounts", "Requests", "Strategies"]) {
      await visit(page, name);
      await page.getByRole("heading", { name, level: 1 }).waitFor();
      expect(await overflow(), name).toBe(0);
    }
    await press(page, `Stop ${HOSTILE}`);
    await page.getByText("Nothing is running").waitFor();
    await visit(page, "Backtests");
    await page.getByRole("link", { name: "ETH/USDT, 1d" }).click();
    await row(page, "Monthly returns", "2025").waitFor();
    expect(await overflow()).toBe(0);

    await page.route("**/backtests*", (route) => route.fulfill({ status: 401, json: { detail: "Ended." } }));
    await visit(page, "Backtests");
    await page.getByRole("heading", { name: "Sign in" }).waitFor();
  });

  test("a used link says so, and a view that fails can be tried again", async () => {
    const link = await linkFor(await server.createUser());
    const first = await open(link, /ERR_FAILED/);
    await first.getByText("No trades yet").waitFor();
    expect(first.url()).not.toContain("link");
    const second = await open(link, /status of 401/);
    expect(await second.getByRole("alert").innerText()).toContain("This link has been used");

    await first.route("**/trades*", (route) => route.abort());
    await visit(first, "Trades");
    await first.getByText("The server cannot be reached.").waitFor();
    await first.unrouteAll();
    await press(first, "Try again");
    await first.getByText("No trades yet").waitFor();
  });
});

test("the console is served compressed, under a policy that allows no inline script and no other host", async () => {
  const reply = await fetch(`${server.url}/console/main.js`);
  expect(reply.headers.get("content-encoding")).toBe("gzip");
  expect(reply.headers.get("content-security-policy")).toMatch(
    /^default-src 'none'; script-src 'self'; style-src 'self';/,
  );
  expect((await fetch(`${server.url}/console/..%2Ftradefloor.js`)).status).toBe(404);
});
