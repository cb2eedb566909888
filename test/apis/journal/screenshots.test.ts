import sharp from "sharp";
import { expect, test } from "vitest";
import { ok, useServer } from "../../support/server.ts";
import { at, fileForm, journalUser, NOW, onTrade, refused } from "./journal-user.ts";

const server = useServer({ clock: NOW });
const MB = 1024 * 1024;
const canvas = (width = 320, height = 200) => sharp({ create: { width, height, channels: 3, background: "teal" } });
const png = await canvas().png({ compressionLevel: 0 }).toBuffer();
const pdf = (size = 64, fields = {}) => fileForm("%PDF-1.7\n".padEnd(size), "plan.pdf", "application/pdf", fields);

async function story(plan: "free" | "pro" = "pro") {
  const me = await journalUser(server, { plan });
  await me.log();
  const remove = (screenshot_id: number) =>
    me.api.DELETE("/api/v1/trades/{trade_number}/screenshots/{screenshot_id}", at({ trade_number: 1, screenshot_id }));
  return { me, remove };
}

test("an image is compressed without loss, and comes back as a download that cannot run", async () => {
  const { me } = await story();
  const { data } = await ok(me.upload(1, fileForm(png, "Chart.PNG", "image/png", { label: "Entry" })));
  expect(data).toMatchObject({
    width: 320,
    height: 200,
    label: "Entry",
    sort_order: 0,
    optimized: true,
    original_size: png.length,
  });
  const response = await fetch(data.download_url, { headers: { "X-API-Key": me.user.keys.journal } });
  const stored = Buffer.from(await response.arrayBuffer());
  expect([stored.length, data.savings_bytes]).toEqual([data.file_size, png.length - data.file_size]);
  expect((await sharp(stored).raw().toBuffer()).equals(await sharp(png).raw().toBuffer())).toBe(true);
  expect(Object.fromEntries(response.headers)).toMatchObject({
    "content-type": "image/png",
    "cache-control": "private, max-age=300",
    "content-disposition": expect.stringMatching(/^attachment/),
    "content-security-policy": expect.stringContaining("sandbox"),
    "x-content-type-options": "nosniff",
  });
});

test("files are ordered, capped per trade, and free their place when deleted", async () => {
  const { me, remove } = await story();
  const jpeg = await canvas().jpeg({ quality: 100 }).withMetadata({ orientation: 6 }).toBuffer();
  const first = (await ok(me.upload(1, pdf(64, { sort_order: 7 })))).data;
  expect([first.file_size, first.width, first.optimized]).toEqual([64, null, undefined]);
  await ok(me.upload(1, fileForm(jpeg, "phone.jpg", "")));
  await ok(me.upload(1, pdf(64, { sort_order: 1 })));
  const { screenshots } = (await ok(me.api.GET("/api/v1/trades/{trade_number}/screenshots", onTrade(1)))).data;
  expect(screenshots).toMatchObject([{ sort_order: 1 }, { sort_order: 7 }, { sort_order: 8, width: 200, height: 320 }]);

  const { details } = await refused(me.upload(1, pdf()), 413, "limit_reached");
  expect(details).toEqual({ cap: "screenshots_per_trade", limit: 3, used: 3 });
  await ok(remove(first.screenshot_id));
  await refused(remove(first.screenshot_id), 404, "not_found");
  const racing = await Promise.all([me.upload(1, pdf()), me.upload(1, pdf())]);
  expect(racing.map(({ response }) => response.status).sort()).toEqual([201, 413]);
});

test("name, declared type and content must agree, within the size and pixel limits", async () => {
  const { me } = await story();
  const huge = await canvas(8000, 6300).toColourspace("b-w").png({ compressionLevel: 1 }).toBuffer();
  const cases: [FormData, RegExp][] = [
    [fileForm("<html></html>", "chart.png", "image/png"), /none of these/],
    [fileForm(png, "chart.jpg", "image/png"), /name must end in .png/],
    [fileForm(png, "chart.png", "text/html"), /Content-Type/],
    [fileForm(png.subarray(0, 5000), "chart.png", "image/png"), /damaged/],
    [fileForm(huge, "chart.png", "image/png"), /pixels/],
    [pdf(64, { label: "x".repeat(101) }), /label/],
    [new FormData(), /file|multipart/],
  ];
  for (const [form, message] of cases) expect((await refused(me.upload(1, form))).message).toMatch(message);
  await refused(me.upload(1, pdf(10 * MB + 1)), 413, "request_too_large");
});

test("the free plan holds one file a trade and 50 MB in all", async () => {
  const { me, remove } = await story("free");
  const { screenshot_id } = (await ok(me.upload(1, pdf(10 * MB)))).data;
  expect((await refused(me.upload(1, pdf()), 413, "limit_reached")).details.limit).toBe(1);
  for (let n = 0; n < 4; n++) await ok(me.upload((await me.log()).trade_number, pdf(10 * MB)));
  await me.log();
  expect((await refused(me.upload(6, pdf()), 413, "limit_reached")).details.cap).toBe("storage_bytes");
  await ok(remove(screenshot_id));
  await ok(me.upload(6, pdf()));
  expect((await ok(me.api.GET("/api/v1/me"))).data.storage).toEqual({ used_bytes: 40 * MB + 64, limit_bytes: 50 * MB });
});

test("a retry is recognised by the file's bytes and its label", async () => {
  const { me } = await story();
  const send = (form: FormData) => me.upload(1, form, { "Idempotency-Key": "upload-1" });
  expect(await ok(send(pdf()))).toEqual(await ok(send(pdf())));
  for (const other of [pdf(65), pdf(64, { label: "Other" })]) await refused(send(other), 409, "idempotency_conflict");
});
