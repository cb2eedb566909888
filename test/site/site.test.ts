import { existsSync } from "node:fs";
import { delimiter, join, posix } from "node:path";
import { chromium } from "playwright-core";
import { expect, it, onTestFinished } from "vitest";
import { apis } from "../../server/apis/index.ts";
import { siteFiles } from "../../server/site/files.ts";
import { useServer } from "../support/server.ts";

const server = useServer();
const executablePath = (process.env.PATH ?? "")
  .split(delimiter)
  .map((folder) => join(folder, "chromium"))
  .find(existsSync);

it("has no broken link", () => {
  const files = siteFiles(
    apis.map((api) => api.name),
    "",
  );
  const pages = new Map(
    [...files].filter(([path]) => path.endsWith(".html")).map(([path, make]) => [path, String(make())]),
  );
  const broken = [...pages].flatMap(([path, html]) =>
    [...html.matchAll(/(?:href|src)="(?!data:|https?:)([^"#]*)#?([^"]*)"/g)]
      .filter(([, file, anchor]) => {
        const target = file ? posix.join(posix.dirname(path), file) : path;
        return !files.has(target) || (anchor !== "" && !pages.get(target)?.includes(`id="${anchor}"`));
      })
      .map(([link]) => `${path}: ${link}`),
  );
  expect(broken).toEqual([]);
});

it.skipIf(!executablePath && !process.env.CI)(
  "leads to a reference whose 'try it' makes a real call, with no other host",
  async () => {
    const user = await server.createUser();
    const browser = await chromium.launch({
      executablePath,
      args: ["--disable-background-networking", "--disable-quic"],
    });
    onTestFinished(() => browser.close());
    const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
    page.setDefaultTimeout(60_000);
    const outside: string[] = [];
    await page.route(
      (url) => url.origin !== server.url,
      (route) => route.abort().then(() => void outside.push(route.request().url())),
    );
    page.on("console", (message) => /Refused to load|Loading the/.test(message.text()) && outside.push(message.text()));

    await page.goto(server.url);
    expect(await page.locator(".card").count()).toBe(apis.length);
    await page.getByRole("link", { name: "Journal", exact: true }).click();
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
    expect(await page.locator("body").textContent()).toContain("Scope: read:accounts");
    expect(outside).toEqual([]);
  },
);
