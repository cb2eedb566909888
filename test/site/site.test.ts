import { execFile } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { promisify } from "node:util";
import express from "express";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, inject, it, onTestFinished } from "vitest";
import { apiNames } from "../../generated/api-names.ts";
import { startMock } from "../../mock/start.ts";
import { chromiumPath, launchBrowser } from "../../scripts/support/browser.ts";
import { listen } from "../../server/http/listen.ts";
import { packagePath } from "../../server/runtime/package-path.ts";
import { readdress } from "../../server/site/address.ts";
import { useServer } from "../support/server.ts";

const server = useServer();
const apis = [...apiNames, "platform"];
const folder = join(inject("scratchDir"), "site");
const docs = (...args: string[]) =>
  promisify(execFile)(process.execPath, [packagePath("dist/tradefloor.js"), "docs", ...args]);
const written = (path: string) => readFileSync(join(folder, path), "utf8");

beforeAll(() => docs(folder, "--server", "https://trading.example.com/floor/"));

it("has no broken link, and every page is in the sidebar", () => {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const pages = new Map(files.filter((path) => path.endsWith(".html")).map((path) => [path, written(path)]));
  const broken = [...pages].flatMap(([path, html]) =>
    [...html.matchAll(/(?:href|src)="(?!data:|https?:)([^"#?]*)(?:\?v=[\w-]+)?#?([^"]*)"/g)]
      .filter(([, file, anchor]) => {
        const target = file ? posix.join(posix.dirname(path), file) : path;
        return !files.includes(target) || (anchor !== "" && !pages.get(target)?.includes(`id="${anchor}"`));
      })
      .map(([link]) => `${path}: ${link}`),
  );
  expect(broken).toEqual([]);
  expect([...pages.keys()].filter((path) => !written("index.html").includes(`<li><a href="./${path}"`))).toEqual([]);
});

it("names each vendor on the landing page, and gives a first request", () => {
  expect(written("index.html").match(/Compatible with <a/g)).toHaveLength(apiNames.length);
  expect(written("index.html")).toContain("$API/v2/orders");
  expect(written("index.html")).toContain('href="https://trading.example.com/floor/console/"');
});

it("says in plain words what the pipeline enforces", () => {
  const { description } = JSON.parse(written("journal/reference.json")).paths["/api/v1/trades"].post;
  expect(description).toContain("**Scope:** a key needs `write:trades`.");
  expect(description).toContain("60 requests a minute for each key (300 on the pro plan)");
});

it("will not write over another site, or put anything but an address into the pages", async () => {
  writeFileSync(join(folder, "assets/index.html"), "mine");
  await expect(docs(join(folder, "assets"))).rejects.toThrow("holds another site");
  await expect(docs(folder, "--server", "http://a/$(id)")).rejects.toThrow("--server must be");
  expect(readdress("curl http://127.0.0.1:8080/a", "http://a;id")).toBe("curl http://127.0.0.1:8080/a");
  expect(readdress("ws://127.0.0.1:8080/a", "https://[::1]:9/b")).toBe("wss://[::1]:9/b/a");
});

it("compresses its files, and lets a browser keep one for good under its version", async () => {
  const [asset] = /assets\/site\.css\?v=[\w-]+/.exec(await (await fetch(`${server.url}/docs/`)).text())!;
  const { headers } = await fetch(`${server.url}/docs/${asset}`);
  expect(headers.get("content-encoding")).toBe("gzip");
  expect(headers.get("cache-control")).toContain("immutable");
  const again = await fetch(`${server.url}/docs/${asset}0`, {
    headers: { "if-none-match": headers.get("etag")!, "cache-control": "max-age=0" },
  });
  expect([again.status, again.headers.get("cache-control")]).toEqual([304, "no-cache"]);
});

describe.skipIf(!chromiumPath && !process.env.CI)("in a browser", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser.close());

  /** The test fails if the page logs an error or a warning, or calls another host. */
  async function open(url: string, width = 1400) {
    const page = await browser.newPage({
      viewport: { width, height: 900 },
      permissions: ["clipboard-read", "clipboard-write"],
    });
    page.setDefaultTimeout(60_000);
    const faults: string[] = [];
    await page.route(
      ({ origin }) => origin !== new URL(url).origin,
      (route) => route.abort().then(() => void faults.push(route.request().url())),
    );
    page.on("console", (message) => /error|warning/.test(message.type()) && faults.push(message.text()));
    page.on("pageerror", (error) => faults.push(error.message));
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.goto(url);
    return page;
  }

  it("a guide on the mock fits a phone, is found by keyboard, and copies code with the mock's address", async () => {
    const mock = await startMock({ port: 0 });
    onTestFinished(() => mock.stop());
    const page = await open(mock.url, 390);
    await page.keyboard.press("/");
    await page.keyboard.type("autotrade from key to first trade");
    await page.keyboard.press("Enter");
    await page.waitForURL(/autotrade\.html#from-key-to-first-trade/);
    await page.getByRole("button", { name: "Copy" }).first().press("Enter");
    await page.getByRole("button", { name: "Copied" }).waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(`\nAPI=${mock.url}/autotrade/api/v1\n`);
    expect(await page.locator("pre .hljs-string").count()).toBeGreaterThan(0);
    const cutOff = page
      .locator("html, pre")
      .evaluateAll((all) => all.filter((box) => box.scrollWidth > box.clientWidth).length);
    expect(await cutOff).toBe(0);
    await page.getByRole("button", { name: "Menu" }).click();
    await page.getByRole("navigation", { name: "Pages" }).getByRole("link", { name: "Testing your bot" }).click();
    await page.waitForURL(/testing\.html/);
  });

  it("the written site works from a folder of a plain web server, and its search leads to an operation", async () => {
    const { url, close } = await listen("127.0.0.1", 0, express().use("/any/folder", express.static(folder)));
    onTestFinished(() => close(0));
    const page = await open(`${url}/any/folder/`);
    await page.getByRole("button", { name: "Search" }).click();
    await page.keyboard.type("submitDecision");
    await page.getByRole("link", { name: /\(submitDecision\)/ }).click();
    const operation = page.locator('[id$="/decisions/submit"][id*="POST"]');
    await operation.getByText("submitDecision", { exact: true }).waitFor();
    expect(await operation.textContent()).toContain('baseUrl: "https://trading.example.com/floor/decisions"');
  });

  it("'try it' makes a real call with the key", async () => {
    const user = await server.createUser();
    const page = await open(`${server.url}/docs/journal/`);
    await page
      .getByRole("textbox", { name: /Bearer Token/ })
      .first()
      .fill(user.keys.journal);
    await page
      .getByRole("button", { name: /Test Request.*get \/api\/v1\/accounts\)/ })
      .first()
      .click();
    const [reply] = await Promise.all([
      page.waitForResponse(/\/journal\/api\/v1\/accounts/),
      page.getByRole("button", { name: /^Send/ }).first().click(),
    ]);
    expect((await reply.json()).data.accounts).toMatchObject([{ name: "Main" }]);
    expect(await page.locator(".site-bar nav").isVisible()).toBe(false);
  });

  it.runIf(process.env.SOAK).each(apis)("the reference of %s loads with no complaint", async (api) => {
    const page = await open(`${server.url}/docs/${api}/`);
    await page.locator("#waiting").waitFor({ state: "detached" });
    expect(await page.locator("#content").textContent()).toContain(`${server.url}/${api}`);
  });
});
